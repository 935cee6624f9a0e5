package org.phasebench.io.drawing;

/** The symbol at a point. */
public enum Marker {
    NONE(),
    CIRCLE(),
    TRIANGLE(0, -1.25, 1.15, 0.85, -1.15, 0.85),
    SQUARE(-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9),
    WEDGE(0, 1.25, 1.15, -0.85, -1.15, -0.85),
    HOURGLASS(-1, -1, 1, -1, -1, 1, 1, 1),
    BOW(-1, -1, -1, 1, 1, -1, 1, 1),
    DIAMOND(0, -1.25, 1.25, 0, 0, 1.25, -1.25, 0);

    private final double[] corners;

    Marker(double... corners) {
        this.corners = corners;
    }

    /** Any but the diamond, which is kept for the case at hand. */
    static Marker number(int index) {
        return values()[1 + index % (values().length - 2)];
    }

    void paint(Surface surface, double x, double y, double radius, int fill, Surface.Pen outline) {
        if (this == CIRCLE) {
            surface.circle(x, y, radius, fill, outline);
        } else if (this != NONE) {
            double[] xy = new double[corners.length];
            for (int i = 0; i < xy.length; i++) {
                xy[i] = (i % 2 == 0 ? x : y) + radius * corners[i];
            }
            surface.polygon(fill, outline, xy);
        }
    }
}
