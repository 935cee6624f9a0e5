package org.phasebench.units;

import org.phasebench.api.Kind;

/** Reads quantities as people type them, into SI. Each method throws {@link QuantityException} on bad text. */
public final class Quantities {
    /** In pascals. */
    public static final double STANDARD_ATMOSPHERE = 101_325;

    static final int LONGEST_TEXT = 200;

    /**
     * A quantity's two parts.
     *
     * @param unit in plain characters, and not yet checked; empty for a bare number
     */
    public record Parts(double number, String unit) {}

    private Quantities() {}

    /** A bare number is SI, and gauge is over the standard atmosphere. */
    public static double parse(String text, Kind kind) {
        return parse(text, kind, "", STANDARD_ATMOSPHERE);
    }

    /**
     * @param bareUnit the unit of a bare number; empty for SI
     * @param atmosphere the zero of gauge pressures, in pascals
     */
    public static double parse(String text, Kind kind, String bareUnit, double atmosphere) {
        return parse(text, kind, bareUnit, atmosphere, NumberReader.EITHER_MARK);
    }

    /** For a table cell, whose decimal mark is known. */
    public static double parse(String text, Kind kind, String bareUnit, double atmosphere, char decimalMark) {
        NumberReader reader = new NumberReader(text, decimalMark);
        double value = reader.read();
        String typedUnit = reader.rest();
        String unit = typedUnit.isEmpty() ? bareUnit : typedUnit;
        if (unit.isEmpty()) {
            return value;
        }
        try {
            value = Units.parse(unit, kind).toSi(value, atmosphere);
        } catch (QuantityException e) {
            throw new QuantityException(typedUnit.isEmpty() ? text + " " + unit : text, e.reason());
        }
        if (!Double.isFinite(value)) {
            throw new QuantityException(text, "the number is too large; check its exponent");
        }
        return value;
    }

    /** The number and the unit apart, as an editor shows them. */
    public static Parts split(String text) {
        NumberReader reader = new NumberReader(text, NumberReader.EITHER_MARK);
        return new Parts(reader.read(), reader.rest());
    }
}
