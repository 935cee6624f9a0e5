package org.phasebench.condensation.coolant;

import static org.phasebench.physics.Constants.ICE_POINT;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Context;
import org.phasebench.api.Interval;
import org.phasebench.api.Limit;
import org.phasebench.api.State;
import org.phasebench.api.Variable;

/** Cooling water in one tube. */
public record WaterFlow(State water, double massFlow, double bore) {
    public static final Variable REYNOLDS = Variable.number("Re_c", "Reynolds number of the water");
    public static final Limit TURBULENT = Limit.above(REYNOLDS, 1e4);
    /** The mean water temperatures of McAdams's formula. */
    public static final Interval TEMPERATURES = Interval.between(277.6, 377.6);

    public static WaterFlow of(double temperature, double massFlow, double bore, Context context) {
        return new WaterFlow(
                context.saturationAtTemperature(context.fluid("Water"), temperature)
                        .liquid(),
                massFlow,
                bore);
    }

    public double velocity() {
        return massFlow / (water.density() * Math.PI * square(bore) / 4);
    }

    public double reynolds() {
        return velocity() * bore / water.kinematicViscosity();
    }

    /** McAdams's formula for turbulent water in a long tube, in SI. */
    public double coefficient(double meanTemperature) {
        return 1057 * (1.352 + 0.0198 * (meanTemperature - ICE_POINT)) * velocity() / Math.pow(velocity() * bore, 0.2);
    }
}
