package org.phasebench.units;

/**
 * Reads most typed numbers without the general algorithm, which is the greater part of the cost of a quantity. Up to 15
 * digits and 1e22 are both exact doubles, so their product or quotient is correctly rounded (Clinger, 1990).
 */
final class ShortDecimal {
    private static final int MOST_DIGITS = 15;
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private ShortDecimal() {}

    /**
     * NaN if the number is too long for this way.
     *
     * @param mantissa digits, with at most one point
     * @param exponent a whole number, or empty
     */
    static double value(String mantissa, String exponent) {
        if (mantissa.length() > MOST_DIGITS || exponent.length() > "-99".length()) {
            return Double.NaN;
        }
        int power = exponent.isEmpty() ? 0 : Integer.parseInt(exponent);
        long digits = 0;
        for (int i = 0; i < mantissa.length(); i++) {
            if (mantissa.charAt(i) == '.') {
                power -= mantissa.length() - 1 - i;
            } else {
                digits = 10 * digits + mantissa.charAt(i) - '0';
            }
        }
        if (Math.abs(power) >= POWERS.length) {
            return Double.NaN;
        }
        return power < 0 ? digits / POWERS[-power] : digits * POWERS[power];
    }
}
