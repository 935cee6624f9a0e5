package org.phasebench.physics;

/** A tridiagonal system, solved by the Thomas algorithm. Hipparchus has only dense solvers, which cost n² more. */
public final class Tridiagonal {
    private final double[] upper;
    private final double[] right;

    public Tridiagonal(int size) {
        upper = new double[size];
        right = new double[size];
    }

    /** Gives row i: below x[i-1] + diagonal x[i] + above x[i+1] = value. Rows must be given in order from 0. */
    public void row(int i, double below, double diagonal, double above, double value) {
        double inverse = 1 / (i == 0 ? diagonal : diagonal - below * upper[i - 1]);
        upper[i] = above * inverse;
        right[i] = (i == 0 ? value : value - below * right[i - 1]) * inverse;
    }

    public void solveInto(double[] x) {
        int last = right.length - 1;
        x[last] = right[last];
        for (int i = last - 1; i >= 0; i--) {
            x[i] = right[i] - upper[i] * x[i + 1];
        }
    }
}
