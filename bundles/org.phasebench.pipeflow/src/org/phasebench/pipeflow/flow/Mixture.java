package org.phasebench.pipeflow.flow;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import org.phasebench.physics.Phases;

/** What follows from the two phases, the quality and the void fraction alone. */
public final class Mixture {
    public static final String RISE_SCALE = "U = (g σ Δρ/ρ_l^2)^(1/4)";

    private Mixture() {}

    public static double riseScale(Phases phases) {
        return fourthRoot(GRAVITY
                * phases.surfaceTension()
                * phases.densityDifference()
                / square(phases.liquid().density()));
    }

    public static double density(Phases phases, double voidFraction) {
        return phases.liquid().density() - voidFraction * phases.densityDifference();
    }

    /** The specific volume with no slip, over that of the liquid. */
    public static double expansion(Phases phases, double quality) {
        return 1 + quality * (phases.densityRatio() - 1);
    }

    /** The momentum flux over that of the same mass flux of liquid. */
    public static double momentumRatio(Phases phases, double quality, double voidFraction) {
        return voidFraction > 0 && voidFraction < 1
                ? square(quality) * phases.densityRatio() / voidFraction + square(1 - quality) / (1 - voidFraction)
                : expansion(phases, quality);
    }
}
