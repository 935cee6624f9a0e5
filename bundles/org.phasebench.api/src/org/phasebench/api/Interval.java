package org.phasebench.api;

/** A span of values. An end that is absent is infinite. */
public record Interval(double min, boolean minIncluded, double max, boolean maxIncluded) {
    /** Lets a stated limit pass although a change of units has moved its last digits. */
    private static final double ROUNDING = 1e-12;

    public static Interval between(double min, double max) {
        return new Interval(min, true, max, true);
    }

    /** False for NaN and for the infinities. */
    public boolean contains(double value) {
        return value > min && value < max || isOnEdge(value);
    }

    private boolean isOnEdge(double value) {
        return Double.isFinite(value)
                && (minIncluded ? value >= min - ROUNDING * Math.abs(min) : value > min)
                && (maxIncluded ? value <= max + ROUNDING * Math.abs(max) : value < max);
    }

    /** What is allowed, such as "above 0 K" or "3.2 mm to 13 mm". */
    public Message describe(Kind kind) {
        Message lower = Message.of(minIncluded ? "at least {}" : "above {}", kind.of(min));
        Message upper = Message.of(maxIncluded ? "at most {}" : "below {}", kind.of(max));
        if (Double.isInfinite(min)) {
            return Double.isInfinite(max) ? Message.of("a finite number") : upper;
        }
        if (Double.isInfinite(max)) {
            return lower;
        }
        if (minIncluded && maxIncluded && min == max) {
            return Message.of("exactly {}", kind.of(min));
        }
        return minIncluded && maxIncluded
                ? Message.of("{} to {}", kind.of(min), kind.of(max))
                : Message.of("{} and {}", lower, upper);
    }
}
