package org.phasebench.units;

/** Numbers to and from text, whatever the locale. */
public final class Numbers {
    private static final int SHOWN_DIGITS = 4;
    private static final int TYPED_DIGITS = 6;
    private static final int DIGITS_ABOVE_NOISE = 13;
    private static final int MILLION_POWER = 6;
    private static final int SMALLEST_PLAIN_POWER = -4;
    private static final int LARGEST_PLAIN_POWER = 8;

    private Numbers() {}

    /** Four significant digits. */
    public static String format(double value) {
        return format(value, SHOWN_DIGITS);
    }

    /** Rounded to significant digits, with no trailing zeros, and no exponent from 0.0001 to below 1e9. */
    public static String format(double value, int digits) {
        return Double.isFinite(value) ? write(Decimal.of(value).rounded(digits)) : Double.toString(value);
    }

    /**
     * Four digits, unless a few more give it exactly: such a value was typed or is a stated limit, and rounding it
     * would have a message say that 1 is above 1.
     *
     * @param pure whether it has no unit, and so takes an exponent from a million up, as a Rayleigh number does
     */
    static String forReading(double value, boolean pure) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "−∞";
        }
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        Decimal full = Decimal.of(value);
        Decimal exact = full.rounded(DIGITS_ABOVE_NOISE);
        Decimal shown = exact.digits().length() <= TYPED_DIGITS ? exact : full.rounded(SHOWN_DIGITS);
        boolean manyZeros = shown.power() >= MILLION_POWER && shown.digits().length() <= SHOWN_DIGITS;
        return pure && manyZeros ? shown.scientific() : write(shown);
    }

    /** The shortest text that reads back as exactly this value. A finite one is also a JSON number. */
    public static String shortest(double value) {
        String text = Double.toString(value);
        if (text.indexOf('E') >= 0 || value == 0) {
            return write(Decimal.of(value));
        }
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /**
     * A number with no unit, as in a table cell.
     *
     * @param decimalMark a point or a comma; the other may only set off thousands
     * @throws QuantityException if the text is anything else
     */
    public static double parse(String text, char decimalMark) {
        NumberReader reader = new NumberReader(text, decimalMark);
        double value = reader.read();
        if (!reader.rest().isEmpty()) {
            throw new QuantityException(
                    text, "only a number is expected; remove " + QuantityException.quote(reader.rest()));
        }
        return value;
    }

    private static String write(Decimal value) {
        boolean plain = value.power() >= SMALLEST_PLAIN_POWER && value.power() <= LARGEST_PLAIN_POWER;
        return plain ? value.plain() : value.scientific();
    }
}
