package org.phasebench.io.drawing;

/** A rectangle on a surface, with y downward. */
public record Box(double left, double top, double right, double bottom) {
    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public boolean contains(double x, double y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }

    public double[] corners() {
        return new double[] {left, top, right, top, right, bottom, left, bottom};
    }
}
