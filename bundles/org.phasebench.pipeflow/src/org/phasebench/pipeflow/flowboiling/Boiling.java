package org.phasebench.pipeflow.flowboiling;

import java.util.function.ToDoubleFunction;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.pipeflow.flow.Flow;
import org.phasebench.pipeflow.model.BoilingInputs;
import org.phasebench.pipeflow.model.BoilingOutputs;

/** One section of a boiling tube. The accessors that give a group also note it. */
record Boiling(BoilingInputs in, Saturation saturation, Context context) {
    static final String CONVECTION = "h_lo = 0.023 Re_lo^0.8 Pr^0.4 k_l/D";
    static final String LIQUID_CONVECTION = "h_l = h_lo (1 − x)^0.8\n" + CONVECTION;
    static final String BOILING_NUMBER = "Bo = q/(G r)";
    static final Variable ENHANCEMENT = Variable.number("E", "Enhancement of convection");
    static final Variable SUPPRESSION = Variable.number("S", "Suppression of nucleate boiling");

    private static final Variable BOILING = Variable.number("Bo", "Boiling number");
    private static final Variable LIQUID_ONLY =
            new Variable("h_lo", "Liquid-only coefficient", Kind.HEAT_TRANSFER_COEFFICIENT);

    static Method<BoilingInputs, BoilingOutputs> method(
            Method.Builder description, ToDoubleFunction<Boiling> coefficient) {
        return description
                .equations(
                        "Re_lo = G D/μ_l\nR = ρ_l/ρ_g\nΔT = q/h -- all properties at saturation; r is the latent heat")
                .formula((in, out, context) -> {
                    Saturation saturation = context.saturation(in.getFluid(), in.getPressure());
                    if (in.getQuality() == 1) {
                        throw new NoResult("At a quality of 1 no liquid is left to boil.");
                    }
                    double found = coefficient.applyAsDouble(new Boiling(in, saturation, context));
                    out.setHeatTransferCoefficient(found);
                    out.setWallSuperheat(in.getHeatFlux() == 0 ? 0 : in.getHeatFlux() / found);
                    out.setWallTemperature(saturation.temperature() + out.getWallSuperheat());
                });
    }

    State liquid() {
        return saturation.liquid();
    }

    double quality() {
        return in.getQuality();
    }

    double densityRatio() {
        return context.note(
                Flow.DENSITY_RATIO, liquid().density() / saturation.vapour().density());
    }

    double liquidOnlyReynolds() {
        return context.note(Flow.LIQUID_ONLY_REYNOLDS, in.getMassFlux() * in.getDiameter() / liquid().viscosity());
    }

    double liquidReynolds() {
        return context.note(Flow.LIQUID_REYNOLDS, liquidOnlyReynolds() * (1 - quality()));
    }

    double boilingNumber() {
        if (in.getMassFlux() == 0) {
            throw new NoResult(
                    "With no flow the boiling number, on which this method rests, has no value. See boiling.nucleate.");
        }
        return context.note(BOILING, in.getHeatFlux() / (in.getMassFlux() * saturation.latentHeat()));
    }

    double coefficient(double nusselt) {
        return nusselt * liquid().conductivity() / in.getDiameter();
    }

    double liquidOnlyCoefficient() {
        return context.note(
                LIQUID_ONLY,
                coefficient(0.023 * Math.pow(liquidOnlyReynolds(), 0.8) * Math.pow(liquid().prandtlNumber(), 0.4)));
    }

    double liquidCoefficient() {
        return liquidOnlyCoefficient() * Math.pow(1 - quality(), 0.8);
    }
}
