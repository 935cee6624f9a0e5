package org.phasebench.engine.project;

import java.util.List;
import org.phasebench.api.Amount;
import org.phasebench.engine.Status;
import org.phasebench.units.UnitSet;

/** What an input, output, parameter or link comes to. */
public sealed interface Value extends Cell {
    /** Why it is missing, or which results that it rests on are doubtful. */
    List<Cause> causes();

    /** In SI; NaN unless it is a {@link Quantity}. */
    default double number() {
        return this instanceof Quantity quantity ? quantity.amount().value() : Double.NaN;
    }

    default Status status() {
        if (this instanceof Missing missing) {
            return missing.cause().type() == Cause.Type.INVALID ? Status.INVALID : Status.NO_RESULT;
        }
        return causes().stream().anyMatch(cause -> cause.type() == Cause.Type.OUT_OF_RANGE)
                ? Status.OUT_OF_RANGE
                : Status.OK;
    }

    /** Rounded, for showing; empty if it is missing. */
    default String show(UnitSet units) {
        return switch (this) {
            case Quantity quantity -> units.format(quantity.amount());
            case Word word -> word.word();
            case Missing missing -> "";
        };
    }

    /** Text that can be typed in its place without moving a result; empty if it is missing. */
    default String typed(UnitSet units) {
        return this instanceof Quantity quantity ? TypedText.of(quantity.amount(), units) : show(units);
    }

    record Quantity(Amount amount, List<Cause> causes) implements Value {}

    /** A fluid's name, a choice, a method's id, yes or no; or {@link Field#NONE} for a blank input. */
    record Word(String word, List<Cause> causes) implements Value {}

    record Missing(Cause cause) implements Value {
        @Override
        public List<Cause> causes() {
            return List.of(cause);
        }
    }
}
