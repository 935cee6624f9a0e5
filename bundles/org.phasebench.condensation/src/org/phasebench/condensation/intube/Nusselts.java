package org.phasebench.condensation.intube;

import java.util.function.DoubleUnaryOperator;

/**
 * The Nusselt number at the case's quality, and its mean over the length in which the vapour condenses.
 *
 * @param mean harmonic in the quality, because on a uniform wall each step of quality takes a length in 1/h
 */
record Nusselts(double local, double mean) {
    static final int STEPS = 100;

    static double midpoint(int step) {
        return (step + 0.5) / STEPS;
    }

    /** @param shape the Nusselt number over {@code scale}, as a function of the quality */
    static Nusselts of(double scale, DoubleUnaryOperator shape, double quality) {
        double sum = 0;
        for (int i = 0; i < STEPS; i++) {
            sum += 1 / shape.applyAsDouble(midpoint(i));
        }
        return new Nusselts(scale * shape.applyAsDouble(quality), scale * STEPS / sum);
    }
}
