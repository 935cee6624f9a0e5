package org.phasebench.engine.project;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.common.util.Enumerator;
import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.FieldValues;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;
import org.phasebench.units.Unit;
import org.phasebench.units.Units;

/**
 * A place that takes a value: an input, a parameter or the limit of a criterion.
 *
 * @param name what its faults are attached to; empty for a parameter
 * @param field the input, or what the criterion tests; empty for a parameter
 * @param kind empty for a word, and for a parameter that states none
 */
record Slot(
        Catalogue catalogue,
        double atmosphere,
        Key key,
        String ownerName,
        String name,
        Optional<Field> field,
        Optional<Kind> kind) {

    private static final Value BLANK = new Value.Word(Field.NONE, List.of());

    Value fault(Cause.Type type, Message reason) {
        return new Value.Missing(new Cause(type, key.ownerId(), ownerName, name, reason));
    }

    Value invalid(String template, Object... arguments) {
        return fault(Cause.Type.INVALID, Message.of(template, arguments));
    }

    /** As it stands in the path of a loop. */
    String label() {
        return name.isEmpty() ? ownerName : "[" + ownerName + "]." + name;
    }

    Value read(String text) {
        if (FieldValues.isBlank(text) || field.isPresent() && kind.isEmpty()) {
            return admit(new Value.Word(text.isBlank() ? Field.NONE : text.strip(), List.of()));
        }
        try {
            return admit(
                    kind.isPresent()
                            ? new Value.Quantity(
                                    kind.get().of(Quantities.parse(text, kind.get(), "", atmosphere)), List.of())
                            : readByUnit(text.strip()));
        } catch (QuantityException e) {
            return invalid("{}", e.getMessage());
        }
    }

    private Value readByUnit(String text) {
        if (Character.isLetter(text.charAt(0)) || text.matches("[0-9]-\\p{L}.*")) {
            boolean yesOrNo = text.equalsIgnoreCase("yes") || text.equalsIgnoreCase("no");
            return new Value.Word(yesOrNo ? text.toLowerCase(Locale.ROOT) : text, List.of());
        }
        Quantities.Parts parts = Quantities.split(text);
        Unit unit = Units.parse(parts.unit());
        return new Value.Quantity(Kinds.of(unit).of(unit.toSi(parts.number(), atmosphere)), List.of());
    }

    /** Refuses what is impossible here, and spells a word as the field does. */
    Value admit(Value value) {
        try {
            return switch (value) {
                case Value.Quantity quantity -> admitNumber(quantity);
                case Value.Word word -> admitWord(word);
                case Value.Missing missing -> missing;
            };
        } catch (InvalidInput e) {
            return fault(Cause.Type.INVALID, e.reason());
        }
    }

    private Value admitNumber(Value.Quantity quantity) {
        if (!Double.isFinite(quantity.number())) {
            return invalid("it does not come to a finite number.");
        } else if (field.isPresent() && kind.isEmpty()) {
            return invalid("{} is a number, but a word is needed here.", quantity.amount());
        } else if (key.role() == Key.Role.INPUT) {
            FieldValues.ofNumber(field.orElseThrow(), quantity.number());
        }
        return quantity;
    }

    private Value admitWord(Value.Word word) {
        boolean blank = FieldValues.isBlank(word.word());
        if (blank
                && field.map(input -> key.role() == Key.Role.INPUT && input.isOptional())
                        .orElse(kind.isEmpty())) {
            return BLANK;
        } else if (kind.isPresent()) {
            return blank
                    ? invalid("it needs a value.")
                    : invalid("'{}' is a word, but a number is needed.", word.word());
        } else if (field.isEmpty()) {
            return word;
        }
        String spelt = switch (FieldValues.parse(catalogue, field.get(), word.word(), atmosphere)) {
            case Fluid fluid -> fluid.name();
            case Enumerator choice -> choice.getLiteral();
            case Boolean yes -> yes ? "yes" : "no";
            case Object method -> method.toString();
        };
        return new Value.Word(spelt, word.causes());
    }
}
