package org.phasebench.physics;

import org.phasebench.api.Interval;

/** The spans of charts that follow the case. */
public final class Spans {
    private Spans() {}

    /** From one multiple of the case's value to another. No multiple of 0 is a span, so there a usual value stands in. */
    public static Interval around(double value, double usual, double from, double to) {
        double centre = value > 0 ? value : usual;
        return Interval.between(from * centre, to * centre);
    }
}
