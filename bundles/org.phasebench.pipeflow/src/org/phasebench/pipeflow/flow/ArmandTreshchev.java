package org.phasebench.pipeflow.flow;

import org.phasebench.physics.Constants;

/** The void fraction of steam and water by Armand and Treshchev, on which their friction also rests. */
public final class ArmandTreshchev {
    public static final String EQUATION = "α = (0.833 + 0.05 log_10(p/98066.5)) β -- p in Pa";

    private ArmandTreshchev() {}

    public static double voidFraction(Flow flow) {
        return (0.833 + 0.05 * Math.log10(flow.in().getPressure() / Constants.TECHNICAL_ATMOSPHERE))
                * flow.volumetricQuality();
    }
}
