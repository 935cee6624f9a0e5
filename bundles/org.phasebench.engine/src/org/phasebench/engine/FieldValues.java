package org.phasebench.engine;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;

/** Turns what was typed for one field into a value of the field's Java type, or throws {@link InvalidInput}. */
public final class FieldValues {
    private static final List<String> YES = List.of("yes", "true", "1", "y");
    private static final List<String> NO = List.of("no", "false", "0", "n");

    private FieldValues() {}

    /** Whether the text stands for an input that is left out. */
    public static boolean isBlank(String text) {
        return text.isBlank() || text.strip().equalsIgnoreCase(Field.NONE);
    }

    /** @param atmosphere what a gauge pressure is measured over */
    public static Object parse(Catalogue catalogue, Field field, String text, double atmosphere) {
        String typed = text.strip();
        try {
            return switch (field.type()) {
                case NUMBER, WHOLE_NUMBER -> ofNumber(field, Quantities.parse(typed, field.kind(), "", atmosphere));
                case YES_NO -> yesOrNo(field, typed);
                case CHOICE -> choice(field, typed);
                case FLUID -> catalogue.fluids().get(typed);
                case METHOD ->
                    catalogue
                            .task(field.methodOf().orElseThrow())
                            .method(typed.toLowerCase(Locale.ROOT))
                            .id();
            };
        } catch (QuantityException e) {
            throw new InvalidInput(field.name(), "{}", e.getMessage());
        } catch (InvalidInput e) {
            throw new InvalidInput(field.name(), "{}", e.reason());
        }
    }

    public static Object ofNumber(Field field, double value) {
        if (field.type() == Field.Type.YES_NO && (value == 0 || value == 1)) {
            return value == 1;
        }
        if (!field.isNumeric()) {
            throw new InvalidInput(field.name(), "{} is a number, but a word is needed here.", value);
        }
        requirePossible(field, value);
        // A stated limit that a change of units has pushed over by a last digit is put back on the limit.
        double inside = Math.clamp(value, field.bounds().min(), field.bounds().max());
        if (field.type() == Field.Type.NUMBER) {
            return inside;
        }
        if (inside != (int) inside) {
            throw new InvalidInput(field.name(), "{} is not allowed: it must be a whole number below 2e9.", value);
        }
        return (int) inside;
    }

    static void requirePossible(Field field, double value) {
        if (!field.bounds().contains(value)) {
            throw new InvalidInput(
                    field.name(),
                    "{} is not allowed: it must be {}.",
                    field.kind().of(value),
                    field.bounds().describe(field.kind()));
        }
    }

    /** A default method is not looked up: its task may be in a bundle that is absent, or still being built. */
    static Object ofDefault(Catalogue catalogue, Field field, String text) {
        if (field.isNumeric()) {
            return ofNumber(field, Double.parseDouble(text));
        }
        return field.type() == Field.Type.METHOD ? text : parse(catalogue, field, text, InputReader.ATMOSPHERE);
    }

    private static boolean yesOrNo(Field field, String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new InvalidInput(field.name(), "'{}' is not allowed: it must be yes or no.", text);
        }
        return YES.contains(word);
    }

    private static Object choice(Field field, String text) {
        Function<String, String> plain = word -> word.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
        String typed = plain.apply(text);
        for (Field.Choice choice : field.choices()) {
            if (typed.equals(plain.apply(choice.word())) || typed.equals(plain.apply(choice.label()))) {
                return choice.value();
            }
        }
        List<String> words = field.choices().stream().map(Field.Choice::word).toList();
        throw new InvalidInput(
                field.name(), "'{}' is not allowed: it must be one of {}.", text, String.join(", ", words));
    }

    /** As {@link Field#word}, but with the property that a fluid has overridden, so that it reads back the same. */
    public static String word(Field field, EObject values) {
        return field.isSet(values) && field.get(values) instanceof OverriddenFluid fluid
                ? fluid.text()
                : field.word(values);
    }
}
