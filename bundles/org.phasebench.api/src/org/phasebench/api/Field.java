package org.phasebench.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.impl.BasicEObjectImpl;

/**
 * One input or output: an Ecore attribute and its {@code phasebench} annotation, whose keys are named at the accessors
 * here. A subclass restates keys of an inherited attribute in a class annotation {@code phasebench/NAME}.
 */
public final class Field {
    /** The word for an input that is left blank. */
    public static final String NONE = "none";

    /** Follows from the attribute's type. Later releases may add to these. */
    public enum Type {
        /** {@code EDouble}. */
        NUMBER,
        /** {@code EInt}. */
        WHOLE_NUMBER,
        /** {@code EBoolean}. */
        YES_NO,
        /** An {@code EEnum}, whose literals are the words. */
        CHOICE,
        /** An {@code EDataType} for {@link Fluid}. */
        FLUID,
        /** An {@code EString} with the key {@code methodOf}: the id of a method of that task. */
        METHOD
    }

    /** One word of a choice, with the {@code label} of its literal. */
    public record Choice(String word, String label, Enumerator value) {}

    /**
     * Holds when another input has one of these words or, with no words, when it is not blank.
     */
    public record Condition(String input, List<String> words) {}

    private final EAttribute attribute;
    private final Annotations annotations;
    private final int featureId;
    private final Type type;
    private final Kind kind;
    private final Interval bounds;
    private final boolean optional;
    private final boolean unsettable;
    private final List<EAttribute> alternatives = new ArrayList<>();

    Field(EClass owner, EAttribute attribute) {
        this.attribute = attribute;
        annotations = new Annotations(owner, attribute);
        featureId = owner.getFeatureID(attribute);
        unsettable = attribute.isUnsettable();
        type = readType();
        kind = readKind();
        bounds = annotations.bounds();
        Optional<String> either = either();
        optional = either.isPresent() || blankMeans().isPresent();
        if (optional && !unsettable) {
            throw new IllegalArgumentException(name() + " may be blank, so it must be unsettable");
        }
        if (either.isPresent()) {
            for (EAttribute other : owner.getEAllAttributes()) {
                if (other != attribute && either.equals(new Annotations(owner, other).get("either"))) {
                    alternatives.add(other);
                }
            }
        }
    }

    private Type readType() {
        Class<?> javaType = attribute.getEAttributeType().getInstanceClass();
        if (javaType == double.class) {
            return Type.NUMBER;
        } else if (javaType == int.class) {
            return Type.WHOLE_NUMBER;
        } else if (javaType == boolean.class) {
            return Type.YES_NO;
        } else if (javaType == Fluid.class) {
            return Type.FLUID;
        } else if (attribute.getEAttributeType() instanceof EEnum) {
            return Type.CHOICE;
        } else if (javaType == String.class && methodOf().isPresent()) {
            return Type.METHOD;
        }
        throw new IllegalArgumentException(name() + " has a type that no task can use");
    }

    private Kind readKind() {
        Optional<String> id = annotations.get("kind");
        if (id.isPresent()) {
            return Kind.find(id.get())
                    .orElseThrow(() -> new IllegalArgumentException(name() + " has the unknown kind " + id.get()));
        }
        Optional<String> unit = annotations.get("unit");
        if (unit.isEmpty() && type == Type.NUMBER) {
            throw new IllegalArgumentException(name() + " needs a kind or a unit");
        }
        return unit.isEmpty() ? Kind.NUMBER : Kind.ofUnit(unit.get());
    }

    public EAttribute attribute() {
        return attribute;
    }

    public String name() {
        return attribute.getName();
    }

    public Type type() {
        return type;
    }

    public boolean isNumeric() {
        return type == Type.NUMBER || type == Type.WHOLE_NUMBER;
    }

    /** {@code label}. */
    public String label() {
        return annotations.get("label").orElse(name());
    }

    /** {@code symbol}, as in the equations and the sketch; may be empty. */
    public String symbol() {
        return annotations.get("symbol").orElse("");
    }

    /** {@code help}. */
    public String help() {
        return annotations.get("help").orElse("");
    }

    /** {@code group}: the heading that it stands under in the editor. */
    public String group() {
        return annotations.get("group").orElse("");
    }

    /** {@code kind}, the id of a {@link Kind}; or {@code unit}, an SI unit. */
    public Kind kind() {
        return kind;
    }

    /** What is physically possible, in SI: {@code min} or {@code above}, and {@code max} or {@code below}. */
    public Interval bounds() {
        return bounds;
    }

    /** {@code default}: an SI number, a word, a fluid's name or a method's id. */
    public Optional<String> defaultText() {
        return annotations.get("default");
    }

    /** {@code opening}: what a new case shows in place of the default, which stays what an omitted input means. */
    public Optional<String> openingText() {
        return annotations.get("opening").or(this::defaultText);
    }

    /** {@code blank}: makes the input optional, and says what is taken in its place, such as "saturated". */
    public Optional<String> blankMeans() {
        return annotations.get("blank");
    }

    /** {@code either}: of the inputs that share this word, exactly one is given, and one has a default. */
    public Optional<String> either() {
        return annotations.get("either");
    }

    public boolean isOptional() {
        return optional;
    }

    /** {@code readBy}: the ids of the only built-in methods that read this input; empty if all do. */
    public List<String> readBy() {
        return annotations.words("readBy");
    }

    /** {@code when}: the input matters only then. Written as the other input's name, then its words, if any. */
    public Optional<Condition> condition() {
        List<String> words = annotations.words("when");
        return words.isEmpty()
                ? Optional.empty()
                : Optional.of(new Condition(words.get(0), words.subList(1, words.size())));
    }

    /** {@code methodOf}: the task whose method this input names. */
    public Optional<String> methodOf() {
        return annotations.get("methodOf");
    }

    public List<Choice> choices() {
        List<Choice> choices = new ArrayList<>();
        if (attribute.getEAttributeType() instanceof EEnum words) {
            for (EEnumLiteral literal : words.getELiterals()) {
                String word = literal.getLiteral();
                choices.add(new Choice(word, Annotations.of(literal, "label").orElse(word), literal.getInstance()));
            }
        }
        return choices;
    }

    /** The root of all that EMF generates. Calls through its interface cost more, and a sweep makes dozens a point. */
    private static BasicEObjectImpl generated(EObject values) {
        return (BasicEObjectImpl) values;
    }

    public boolean isSet(EObject values) {
        return !unsettable || generated(values).eIsSet(featureId);
    }

    public Object get(EObject values) {
        return generated(values).eGet(featureId, false, false);
    }

    /** A number, or 1 and 0 for yes and no. NaN if the field is not set or holds a word. */
    public double number(EObject values) {
        Object value = isSet(values) ? get(values) : null;
        if (value instanceof Double number) {
            return number;
        } else if (value instanceof Integer whole) {
            return whole;
        } else if (value instanceof Boolean yes) {
            return yes ? 1 : 0;
        }
        return Double.NaN;
    }

    /** The value as it is typed in SI: a number, a word, a fluid's name, yes or no, or {@link #NONE}. */
    public String word(EObject values) {
        Object value = isSet(values) ? get(values) : null;
        if (value == null) {
            return NONE;
        }
        return switch (type) {
            case FLUID -> ((Fluid) value).name();
            case CHOICE -> ((Enumerator) value).getLiteral();
            case YES_NO -> (Boolean) value ? "yes" : "no";
            case NUMBER, WHOLE_NUMBER, METHOD -> value.toString();
        };
    }

    /** Sets a value of the attribute's Java type, and clears the inputs that this one is an alternative to. */
    public void set(EObject values, Object value) {
        for (int i = 0; i < alternatives.size(); i++) {
            values.eUnset(alternatives.get(i));
        }
        generated(values).eSet(featureId, value);
    }

    /** Sets a numeric field; a whole number is rounded. */
    public void setNumber(EObject values, double value) {
        if (type == Type.WHOLE_NUMBER) {
            set(values, Math.clamp(Math.round(value), Integer.MIN_VALUE, Integer.MAX_VALUE));
        } else {
            set(values, value);
        }
    }

    /** Sets a choice by its word. */
    public void setWord(EObject values, String word) {
        EEnumLiteral literal = ((EEnum) attribute.getEAttributeType()).getEEnumLiteralByLiteral(word);
        if (literal == null) {
            throw new IllegalArgumentException(name() + " has no choice " + word);
        }
        set(values, literal.getInstance());
    }

    public void unset(EObject values) {
        generated(values).eUnset(featureId);
    }

    @Override
    public String toString() {
        return name();
    }
}
