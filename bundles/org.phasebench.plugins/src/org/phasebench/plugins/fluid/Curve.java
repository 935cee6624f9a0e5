package org.phasebench.plugins.fluid;

import java.util.Arrays;

/** Straight lines between points. Unlike a spline's, they cannot overshoot on the few rows that a handbook gives. */
record Curve(double[] x, double[] y) {
    /** The first point of the piece that holds this x. */
    int piece(double at) {
        int found = Arrays.binarySearch(x, at);
        return Math.clamp(found < 0 ? -found - 2 : found, 0, x.length - 2);
    }

    double at(double at) {
        int i = piece(at);
        return y[i] + (y[i + 1] - y[i]) * (at - x[i]) / (x[i + 1] - x[i]);
    }

    /** How far the true curve may be from the line here, going by its bend at the piece's two ends. */
    double error(double at) {
        int i = piece(at);
        return Math.max(bend(i), bend(i + 1)) * Math.abs((at - x[i]) * (x[i + 1] - at));
    }

    private double bend(int i) {
        if (i == 0 || i == x.length - 1) {
            return 0;
        }
        double change = (y[i + 1] - y[i]) / (x[i + 1] - x[i]) - (y[i] - y[i - 1]) / (x[i] - x[i - 1]);
        return Math.abs(change) / (x[i + 1] - x[i - 1]);
    }
}
