package org.phasebench.physics;

import static org.phasebench.physics.Powers.square;

/** The Darcy friction factor of a round tube, which is four times Fanning's. */
public final class Darcy {
    /** The Reynolds number from which turbulence in a pipe sustains itself (Avila et al. 2011). */
    public static final double TRANSITION = 2040;

    private static final double LN_10 = Math.log(10);
    private static final double ROUGHNESS_SCALE = LN_10 / (2 * 2.51 * 3.7);
    private static final double REYNOLDS_SHIFT = Math.log(LN_10 / (2 * 2.51));

    private Darcy() {}

    /** 64/Re below {@link #TRANSITION}, and Colebrook's from there on. The roughness is over the bore. */
    public static double factor(double reynolds, double relativeRoughness) {
        return reynolds < TRANSITION ? 64 / reynolds : colebrook(reynolds, relativeRoughness);
    }

    /**
     * Solves 1/√f = −2 log10(e/(3.7 D) + 2.51/(Re √f)) to round-off by the two fourth-order steps of Clamond (2009).
     * A general root finder takes ten times as long, and a march needs this at every node.
     */
    public static double colebrook(double reynolds, double relativeRoughness) {
        double rough = ROUGHNESS_SCALE * relativeRoughness * reynolds;
        double smooth = Math.log(reynolds) + REYNOLDS_SHIFT;
        return square(LN_10 / 2 / improve(improve(smooth - 0.2, rough, smooth), rough, smooth));
    }

    /** One step towards the root of z + ln(rough + z) = smooth. */
    private static double improve(double z, double rough, double smooth) {
        double sum = rough + z;
        double error = (Math.log(sum) + z - smooth) / (1 + sum);
        return z - (1 + sum + error / 2) * error * sum / (1 + sum + error * (1 + error * (1.0 / 3)));
    }

    /** The frictional pressure gradient of one phase that fills the bore; 0 at rest. */
    public static double gradient(
            double massFlux, double density, double viscosity, double diameter, double roughness) {
        double reynolds = massFlux * diameter / viscosity;
        return reynolds < TRANSITION
                ? 32 * viscosity * massFlux / (density * diameter * diameter)
                : colebrook(reynolds, roughness / diameter) * massFlux * massFlux / (2 * density * diameter);
    }
}
