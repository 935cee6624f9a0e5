package org.phasebench.units;

/** A unit as it was typed, with its conversion to SI. */
public final class Unit {
    /** What a unit says about the zero of its scale. */
    public enum Zero {
        /** Nothing: K, bar, mm. */
        UNSTATED,
        /** A Celsius or Fahrenheit temperature. */
        SHIFTED,
        /** A pressure over the atmosphere. */
        GAUGE,
        /** A pressure marked as absolute. */
        ABSOLUTE,
        /** A difference, such as delta_degF or psid. */
        DIFFERENCE
    }

    private final String text;
    private final Measure measure;
    private final Zero zero;
    private final double offset;
    private final double divisor;

    /** @param offset how far the scale's zero lies above absolute zero, in this unit */
    Unit(String text, Measure measure, Zero zero, double offset) {
        this.text = text;
        this.measure = measure;
        this.zero = zero;
        this.offset = offset;
        // Dividing by 1000 rounds once, where multiplying by 0.001 rounds twice.
        double inverse = Math.rint(1 / measure.factor());
        this.divisor = Math.abs(inverse * measure.factor() - 1) < 1e-15 ? inverse : 0;
    }

    /** As it was typed; empty for none. */
    public String text() {
        return text;
    }

    /** As it is printed, such as kW/m²; empty for none. */
    public String symbol() {
        return text.equals("-") ? "" : Typography.pretty(text);
    }

    public Dimension dimension() {
        return measure.dimension();
    }

    public Zero zero() {
        return zero;
    }

    /** The SI size of a step of one in this unit. */
    public double factor() {
        return measure.factor();
    }

    /** Gauge is taken over the standard atmosphere. */
    public double toSi(double value) {
        return toSi(value, Quantities.STANDARD_ATMOSPHERE);
    }

    public double toSi(double value, double atmosphere) {
        double scaled = differenceToSi(value + offset);
        return zero == Zero.GAUGE ? scaled + atmosphere : scaled;
    }

    /** The SI value of a difference between two values in this unit. */
    public double differenceToSi(double difference) {
        return divisor == 0 ? difference * measure.factor() : difference / divisor;
    }

    /** Gauge is taken over the standard atmosphere. */
    public double fromSi(double value) {
        return fromSi(value, Quantities.STANDARD_ATMOSPHERE);
    }

    public double fromSi(double value, double atmosphere) {
        double above = zero == Zero.GAUGE ? value - atmosphere : value;
        double shown = (divisor == 0 ? above / measure.factor() : above * divisor) - offset;
        // Without this, rounding would show 0 °F as 6e-14 °F.
        return Math.abs(shown) < 1e-14 * offset ? 0 : shown;
    }

    Unit asDifference() {
        return new Unit(text, measure, Zero.DIFFERENCE, 0);
    }

    /** Units are equal when they convert alike, however they were spelt. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Unit that
                && dimension().equals(that.dimension())
                && Float.compare((float) factor(), (float) that.factor()) == 0
                && Double.compare(toSi(0), that.toSi(0)) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * dimension().hashCode() + Float.hashCode((float) factor());
    }

    @Override
    public String toString() {
        return text;
    }
}
