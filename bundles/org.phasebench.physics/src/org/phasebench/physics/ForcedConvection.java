package org.phasebench.physics;

/** Nusselt numbers of single-phase forced convection. */
public final class ForcedConvection {
    private ForcedConvection() {}

    /** Gnielinski 1976, for developed flow in a smooth tube at Re from 3000 to 5e6. It reaches 0 at Re = 1000. */
    public static double gnielinski(double reynolds, double prandtl) {
        double eighth = 1 / (8 * Powers.square(0.79 * Math.log(reynolds) - 1.64));
        return eighth
                * (reynolds - 1000)
                * prandtl
                / (1 + 12.7 * Math.sqrt(eighth) * (Powers.square(Math.cbrt(prandtl)) - 1));
    }
}
