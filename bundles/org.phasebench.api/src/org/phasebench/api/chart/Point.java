package org.phasebench.api.chart;

/** A point in SI. NaN leaves a gap in a line, and a line is dashed where it is not in range. */
public record Point(double x, double y, boolean inRange) {
    public static Point at(double x, double y) {
        return new Point(x, y, true);
    }
}
