package org.phasebench.physics;

import org.phasebench.api.Saturation;

/** The tangent to the saturation line, which gives the limits of laws that are driven by a fall in vapour pressure. */
public final class Clapeyron {
    private Clapeyron() {}

    /** dp/dT. */
    public static double slope(Saturation saturation) {
        double expansion =
                1 / saturation.vapour().density() - 1 / saturation.liquid().density();
        return saturation.latentHeat() / (saturation.temperature() * expansion);
    }
}
