package org.phasebench.units;

import java.util.Arrays;

/** Exact rational powers of the base units. The angle counts as one, so that a per cent is never an angle. */
public final class Dimension {
    private static final String[] BASES = {"kg", "m", "s", "K", "mol", "rad"};
    private static final int ANGLE_INDEX = 5;
    private static final long LARGEST_DENOMINATOR = 100_000;
    private static final double LARGEST_EXPONENT = 1000;

    public static final Dimension NONE = new Dimension(new long[BASES.length], 1);
    public static final Dimension TEMPERATURE = base(3);
    static final Dimension MASS = base(0);
    static final Dimension LENGTH = base(1);
    static final Dimension TIME = base(2);
    static final Dimension AMOUNT = base(4);
    static final Dimension ANGLE = base(ANGLE_INDEX);
    static final Dimension FORCE = MASS.times(LENGTH).over(TIME.power(2));
    public static final Dimension PRESSURE = FORCE.over(LENGTH.power(2));

    private final long[] numerators;
    private final long denominator;

    private Dimension(long[] numerators, long denominator) {
        long common = denominator;
        for (long numerator : numerators) {
            common = greatestCommonDivisor(common, numerator);
        }
        for (int i = 0; i < numerators.length; i++) {
            numerators[i] /= common;
        }
        this.numerators = numerators;
        this.denominator = denominator / common;
    }

    private static Dimension base(int index) {
        long[] powers = new long[BASES.length];
        powers[index] = 1;
        return new Dimension(powers, 1);
    }

    private static long greatestCommonDivisor(long a, long b) {
        return b == 0 ? Math.absExact(a) : greatestCommonDivisor(b, a % b);
    }

    /** @throws ArithmeticException if an exponent overflows */
    public Dimension times(Dimension other) {
        long[] sum = new long[BASES.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = Math.addExact(
                    Math.multiplyExact(numerators[i], other.denominator),
                    Math.multiplyExact(other.numerators[i], denominator));
        }
        return new Dimension(sum, Math.multiplyExact(denominator, other.denominator));
    }

    public Dimension over(Dimension other) {
        return times(other.power(-1, 1));
    }

    /** @throws ArithmeticException if the exponent is no simple fraction, or overflows */
    public Dimension power(double exponent) {
        if (isNone()) {
            return this;
        }
        for (long below = 1; below <= LARGEST_DENOMINATOR && Math.abs(exponent) <= LARGEST_EXPONENT; below++) {
            long above = Math.round(exponent * below);
            if (Math.abs(exponent * below - above) < 1e-13 * below) {
                return power(above, below);
            }
        }
        throw new ArithmeticException("not a simple fraction");
    }

    private Dimension power(long above, long below) {
        long[] product = new long[BASES.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = Math.multiplyExact(numerators[i], above);
        }
        return new Dimension(product, Math.multiplyExact(denominator, below));
    }

    /** For arithmetic, in which a radian is the number one. */
    public Dimension withoutAngle() {
        long[] powers = numerators.clone();
        powers[ANGLE_INDEX] = 0;
        return new Dimension(powers, denominator);
    }

    public boolean isNone() {
        return equals(NONE);
    }

    /** In words for a message, such as "a pressure" or "a quantity in kg*m". */
    public String describe() {
        return KindNames.describe(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Dimension that
                && denominator == that.denominator
                && Arrays.equals(numerators, that.numerators);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(numerators) + Long.hashCode(denominator);
    }

    /** The SI unit in base units, as it is typed; empty for a pure number. */
    @Override
    public String toString() {
        String above = side(1);
        String below = side(-1);
        if (below.isEmpty()) {
            return above;
        }
        return (above.isEmpty() ? "1" : above) + "/" + (below.contains("*") ? "(" + below + ")" : below);
    }

    private String side(int sign) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < BASES.length; i++) {
            long numerator = sign * numerators[i];
            if (numerator <= 0) {
                continue;
            }
            text.append(text.isEmpty() ? "" : "*").append(BASES[i]);
            long common = greatestCommonDivisor(numerator, denominator);
            if (common != denominator) {
                text.append("^(" + numerator / common + "/" + denominator / common + ")");
            } else if (numerator != denominator) {
                text.append(numerator / denominator);
            }
        }
        return text.toString();
    }
}
