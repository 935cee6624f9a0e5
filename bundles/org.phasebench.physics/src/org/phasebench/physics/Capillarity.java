package org.phasebench.physics;

import static org.phasebench.physics.Constants.GRAVITY;

import org.phasebench.api.Saturation;

/** The balance of surface tension and buoyancy. */
public final class Capillarity {
    private Capillarity() {}

    /** The Laplace length. */
    public static double length(double surfaceTension, double densityDifference) {
        return Math.sqrt(surfaceTension / (GRAVITY * densityDifference));
    }

    public static double length(Saturation saturation) {
        return length(saturation.surfaceTension(), saturation.densityDifference());
    }
}
