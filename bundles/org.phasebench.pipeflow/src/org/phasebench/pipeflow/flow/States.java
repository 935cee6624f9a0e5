package org.phasebench.pipeflow.flow;

import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.NoResult;
import org.phasebench.physics.Phases;
import org.phasebench.pipeflow.model.FlowInputs;
import org.phasebench.pipeflow.model.FluidInputs;
import org.phasebench.pipeflow.model.StateInputs;

/** The two phases of a case, and the checks and warnings that go with them. */
public final class States {
    /** The vapour pressure, as a share of the pressure, from which a dry gas is a poor assumption. */
    private static final double HUMID = 0.1;

    private States() {}

    public static Phases of(StateInputs in, Context context) {
        return buoyant(Phases.of(context, in.getFluid(), in.getPressure(), in.getGas(), in.getTemperature()));
    }

    public static Phases buoyant(Phases phases) {
        if (!(phases.densityDifference() > 0)) {
            throw new NoResult(
                    "The gas, at {}, is no lighter than the liquid.",
                    Kind.DENSITY.of(phases.gas().density()));
        }
        return phases;
    }

    public static void check(StateInputs in, Context context) {
        Phases.check(in.getFluid(), in.getPressure(), in.getGas(), in.getTemperature());
    }

    public static void checkFlow(FlowInputs in, Context context) {
        check(in, context);
        checkRoughness(in.getRoughness(), in.getDiameter());
    }

    public static void checkRoughness(double roughness, double diameter) {
        if (roughness > diameter / 2) {
            throw new InvalidInput(
                    "roughness",
                    "{} would close the tube: it must be at most half the bore, {}.",
                    Kind.SIZE.of(roughness),
                    Kind.SIZE.of(diameter / 2));
        }
    }

    public static void advise(StateInputs in, Context context) {
        if (in.getGas() != null) {
            adviseOnHumidity(in, in.getTemperature(), context);
        }
    }

    public static void adviseOnHumidity(FluidInputs in, double temperature, Context context) {
        double share = vapourPressure(in.getFluid(), temperature) / in.getPressure();
        if (share > HUMID) {
            context.warn(
                    "The gas is taken as dry, but the vapour pressure of the liquid is {} of the pressure: "
                            + "evaporation will swell the gas flow.",
                    Kind.PERCENTAGE.of(share));
        }
    }

    public static double vapourPressure(Fluid fluid, double temperature) {
        return fluid.saturationAtTemperature(Math.max(temperature, fluid.tripleTemperature()))
                .pressure();
    }
}
