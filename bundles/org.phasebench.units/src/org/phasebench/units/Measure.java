package org.phasebench.units;

/** A multiple of an SI unit, with no zero point of its own. */
record Measure(double factor, Dimension dimension) {
    static final Measure ONE = new Measure(1, Dimension.NONE);

    Measure times(double multiple) {
        return new Measure(factor * multiple, dimension);
    }

    Measure times(Measure other) {
        return new Measure(factor * other.factor, dimension.times(other.dimension));
    }

    Measure over(Measure other) {
        return new Measure(factor / other.factor, dimension.over(other.dimension));
    }

    Measure power(double exponent) {
        return exponent == 1 ? this : new Measure(Math.pow(factor, exponent), dimension.power(exponent));
    }
}
