package org.phasebench.boiling.pool;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.fourthRoot;

import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.Part;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.boiling.model.BoilingInputs;
import org.phasebench.boiling.model.NucleateInputs;
import org.phasebench.boiling.model.NucleateOutputs;
import org.phasebench.physics.Capillarity;
import org.phasebench.physics.Require;

/** A boiling liquid. Every property of this phenomenon is taken at saturation, even in a subcooled pool. */
public record Pool(Fluid fluid, Context context, Saturation saturation, double reducedPressure) {
    public static final Variable REDUCED_PRESSURE = Variable.number("p_r", "Reduced pressure");
    public static final String LENGTH_EQUATION = "L = sqrt(σ / (g Δρ)) -- all properties at saturation";
    public static final String SCALE_EQUATION = "q_0 = r sqrt(ρ_v) (g σ Δρ)^(1/4)";
    public static final String GROWTH_EQUATION = "W = 0.00036 p_r^(−1.4) -- in m/s, unless it is given";
    /** Kutateladze's constant of the first crisis. */
    public static final double USUAL_CRISIS_CONSTANT = 0.14;

    private static final Variable CAPILLARY_LENGTH = new Variable("L", "Capillary length", Kind.SIZE);
    private static final Variable GROWTH_RATE = new Variable("W", "Bubble growth rate", Kind.VELOCITY);

    public static void check(BoilingInputs in, Context context) {
        Require.saturationPressure(in.getFluid(), in.getPressure());
    }

    public static Pool of(BoilingInputs in, Context context) {
        Fluid fluid = in.getFluid();
        return new Pool(
                fluid,
                context,
                context.saturation(fluid, in.getPressure()),
                context.note(REDUCED_PRESSURE, in.getPressure() / fluid.criticalPressure()));
    }

    /** The hydrodynamic scale of the critical flux. */
    public static double fluxScale(Saturation saturation) {
        return saturation.latentHeat()
                * Math.sqrt(saturation.vapour().density())
                * fourthRoot(GRAVITY * saturation.surfaceTension() * saturation.densityDifference());
    }

    public static double usualCriticalFlux(Saturation saturation) {
        return USUAL_CRISIS_CONSTANT * fluxScale(saturation);
    }

    public State liquid() {
        return saturation.liquid();
    }

    public double vapourDensity() {
        return saturation.vapour().density();
    }

    public double latentHeat() {
        return saturation.latentHeat();
    }

    public double surfaceTension() {
        return saturation.surfaceTension();
    }

    public boolean isWater() {
        return "Water".equals(fluid.name());
    }

    /** In g/mol, as the correlations want it. */
    public double molecularWeight() {
        return 1000 * fluid.molarMass();
    }

    public double capillaryLength() {
        return context.note(CAPILLARY_LENGTH, Capillarity.length(saturation));
    }

    /** The coefficient at which the Nusselt number on the capillary length is 1. */
    public double conductance() {
        return liquid().conductivity() / capillaryLength();
    }

    /** The flux that vapour carries off at Tolubinsky's bubble growth rate, given or estimated. */
    public double growthFlux(boolean rateIsGiven, double givenRate) {
        double rate = rateIsGiven ? givenRate : 0.36e-3 * Math.pow(reducedPressure, -1.4);
        return latentHeat() * vapourDensity() * context.note(GROWTH_RATE, rate);
    }

    /** The coefficient of Cooper's method on a surface of his standard roughness. */
    public double cooperCoefficient(double heatFlux) {
        Part<NucleateInputs, NucleateOutputs> cooper =
                context.part("boiling.nucleate", "cooper", NucleateInputs.class, NucleateOutputs.class);
        NucleateInputs inputs = cooper.newInputs();
        inputs.setFluid(fluid);
        inputs.setPressure(saturation.pressure());
        inputs.setHeatFlux(heatFlux);
        return cooper.result(inputs).getHeatTransferCoefficient();
    }
}
