package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasebench.api.Amount;
import org.phasebench.api.Field;
import org.phasebench.units.Numbers;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;
import org.phasebench.units.Unit;
import org.phasebench.units.UnitSet;
import org.phasebench.units.Units;

/** Writes a value as a user would have typed it. */
final class TypedText {
    private static final int ROUND_DIGITS = 6;
    private static final int FULL_DIGITS = 15;

    private TypedText() {}

    /** In the set's unit, unless another makes a round number of it where that does not. Never gauge. */
    static String of(Amount amount, UnitSet units) {
        List<Unit> offered = new ArrayList<>(List.of(units.unit(amount.kind())));
        offered.addAll(Units.choices(amount.kind()));
        offered.removeIf(unit -> unit.zero() == Unit.Zero.GAUGE);
        for (Unit unit : offered) {
            String number = Numbers.format(unit.fromSi(amount.value()), ROUND_DIGITS);
            double error = unit.toSi(Double.parseDouble(number)) - amount.value();
            if (Math.abs(error) <= 4 * Math.ulp(amount.value())) {
                return (number + " " + unit.symbol()).strip();
            }
        }
        Unit unit = offered.get(0);
        return (Numbers.format(unit.fromSi(amount.value()), FULL_DIGITS) + " " + unit.symbol()).strip();
    }

    static String ofDefault(Field input, UnitSet units) {
        return inUnits(input, input.defaultText(), units);
    }

    static String ofOpening(Field input, UnitSet units) {
        return inUnits(input, input.openingText(), units);
    }

    private static String inUnits(Field input, Optional<String> siText, UnitSet units) {
        return siText.map(text -> input.isNumeric() ? of(input.kind().of(Double.parseDouble(text)), units) : text)
                .orElse(Field.NONE);
    }

    /** Adds the unit to a bare number, which would otherwise be read as SI. */
    static String withUnit(String text, String bareUnit) {
        try {
            return Quantities.split(text).unit().isEmpty() ? (text.strip() + " " + bareUnit).strip() : text.strip();
        } catch (QuantityException notANumber) {
            return text.strip();
        }
    }
}
