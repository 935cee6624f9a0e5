package org.phasebench.fluids;

/**
 * The cubic B-splines on a row of knots, clamped at both ends. In each cell four of them are not zero, and these are
 * kept as polynomials in the distance from the start of the cell.
 *
 * <p>Hipparchus has no B-splines, and its interpolators search for the cell afresh for each property.
 */
final class Basis {
    /** The number of coefficients of a cubic, and of splines that reach into a cell. */
    static final int ORDER = 4;

    private final Cells cells;
    private final double[] polynomials;

    Basis(double[] knots) {
        cells = new Cells(knots);
        polynomials = new double[cells.count() * ORDER * ORDER];
        for (int cell = 0; cell < cells.count(); cell++) {
            System.arraycopy(expand(knots, cell), 0, polynomials, cell * ORDER * ORDER, ORDER * ORDER);
        }
    }

    /** The recurrence of Cox and de Boor, carried out on polynomials. */
    private static double[] expand(double[] knots, int cell) {
        double[] splines = new double[ORDER * ORDER];
        splines[0] = 1;
        for (int degree = 1; degree < ORDER; degree++) {
            double[] raised = new double[ORDER * ORDER];
            for (int spline = 0; spline < degree; spline++) {
                double left = knots[Math.max(cell + spline + 1 - degree, 0)] - knots[cell];
                double right = knots[Math.min(cell + spline + 1, knots.length - 1)] - knots[cell];
                for (int at = spline * ORDER; at < spline * ORDER + degree; at++) {
                    double share = splines[at] / (right - left);
                    raised[at] += right * share;
                    raised[at + 1] -= share;
                    raised[at + ORDER] -= left * share;
                    raised[at + ORDER + 1] += share;
                }
            }
            splines = raised;
        }
        return splines;
    }

    /** The cubic whose coefficients, lowest power first, begin at this index. */
    static double cubic(double[] coefficients, int at, double x) {
        return coefficients[at] + x * coefficients[at + 1] + x * x * (coefficients[at + 2] + x * coefficients[at + 3]);
    }

    Cells cells() {
        return cells;
    }

    double weight(int cell, int spline, double offset) {
        return cubic(polynomials, (cell * ORDER + spline) * ORDER, offset);
    }

    double coefficient(int cell, int spline, int power) {
        return polynomials[(cell * ORDER + spline) * ORDER + power];
    }
}
