package org.phasebench.pipeflow.flowboiling;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.physics.Capillarity;
import org.phasebench.physics.Roots;
import org.phasebench.pipeflow.model.BoilingInputs;
import org.phasebench.pipeflow.model.BoilingOutputs;

/** Chen's sum of enhanced convection and suppressed nucleate boiling, which is implicit in the wall superheat. */
final class ChenMethods {
    private static final Variable MARTINELLI = Variable.number("X_tt", "Martinelli parameter");
    private static final Variable CONVECTIVE = new Variable("E h_l", "Convective part", Kind.HEAT_TRANSFER_COEFFICIENT);

    private ChenMethods() {}

    static List<Method<BoilingInputs, BoilingOutputs>> all() {
        return List.of(chen(), bennett());
    }

    private static Method<BoilingInputs, BoilingOutputs> chen() {
        return method(
                Method.named("chen", "Chen")
                        .source("Chen 1966, with the fits of Edelstein, Pérez and Chen 1984", Provenance.CHECKED),
                "E = E_0\nS = 0.9622 − 0.5822 atan(Re_lo (1 − x) E^1.25/61800)",
                flow -> {
                    double e = enhancement(flow);
                    return coefficient(
                            flow, e, 0.9622 - 0.5822 * Math.atan(flow.liquidReynolds() * Math.pow(e, 1.25) / 61_800));
                });
    }

    private static Method<BoilingInputs, BoilingOutputs> bennett() {
        return method(
                Method.named("chen-bennett", "Chen-Bennett").source("Bennett and Chen 1980", Provenance.CHECKED),
                "E = E_0 ((Pr + 1)/2)^0.444\nS = (1 − exp(−z))/z\nz = 0.041 (E h_l/k_l) sqrt(σ/(g Δρ))",
                flow -> {
                    double e = enhancement(flow) * Math.pow((flow.liquid().prandtlNumber() + 1) / 2, 0.444);
                    double z = 0.041
                            * e
                            * flow.liquidCoefficient()
                            / flow.liquid().conductivity()
                            * Capillarity.length(flow.saturation());
                    return coefficient(flow, e, z == 0 ? 1 : -Math.expm1(-z) / z);
                });
    }

    private static Method<BoilingInputs, BoilingOutputs> method(
            Method.Builder description, String factors, ToDoubleFunction<Boiling> model) {
        return Boiling.method(
                description
                        .equations("h = E h_l + S h_FZ")
                        .equations(factors)
                        .equations("""
                        E_0 = (1 + X_tt^(−0.5))^1.78
                        X_tt = ((1 − x)/x)^0.9 R^(−0.5) (μ_l/μ_g)^0.1
                        h_FZ = 0.00122 k_l^0.79 c_p^0.45 ρ_l^0.49 ΔT^0.24 (p_sat(T_w) − p)^0.75/(σ^0.5 μ_l^0.29 r^0.24 ρ_g^0.24)
                        """)
                        .equations(Boiling.LIQUID_CONVECTION)
                        .range(
                                Limit.between("pressure", 0.055e6, 3.5e6),
                                Limit.between("quality", 0.01, 0.71),
                                Limit.above("massFlux", 0))
                        .rangeNote("Vertical tubes."),
                model);
    }

    private static double enhancement(Boiling flow) {
        double x = flow.quality();
        double viscosities =
                flow.liquid().viscosity() / flow.saturation().vapour().viscosity();
        double martinelli = flow.context()
                .note(
                        MARTINELLI,
                        Math.pow((1 - x) / x, 0.9) * Math.pow(viscosities, 0.1) / Math.sqrt(flow.densityRatio()));
        return Math.pow(1 + 1 / Math.sqrt(martinelli), 1.78);
    }

    private static double coefficient(Boiling flow, double enhancement, double suppression) {
        Context context = flow.context();
        Saturation saturation = flow.saturation();
        Fluid fluid = flow.in().getFluid();
        double flux = flow.in().getHeatFlux();
        double convective =
                context.note(CONVECTIVE, context.note(Boiling.ENHANCEMENT, enhancement) * flow.liquidCoefficient());
        double nucleate = context.note(Boiling.SUPPRESSION, suppression) * forsterZuber(saturation);
        if (flux == 0) {
            return convective;
        }
        DoubleUnaryOperator excess = superheat -> {
            double rise = Math.max(0, vapourPressure(fluid, saturation, superheat) - saturation.pressure());
            return (convective + nucleate * Math.pow(superheat, 0.24) * Math.pow(rise, 0.75)) * superheat - flux;
        };
        double most = Math.min(2 * flux / convective, fluid.criticalTemperature() - saturation.temperature());
        double atMost = excess.applyAsDouble(most);
        if (atMost < 0) {
            throw new NoResult(
                    "The wall would pass the critical temperature, {}, before it carried this heat flux.",
                    Kind.TEMPERATURE.of(fluid.criticalTemperature()));
        }
        return flux / Roots.between("the wall superheat", excess, 0, -flux, most, atMost);
    }

    private static double forsterZuber(Saturation saturation) {
        State liquid = saturation.liquid();
        return 0.00122
                * Math.pow(liquid.conductivity(), 0.79)
                * Math.pow(liquid.specificHeat(), 0.45)
                * Math.pow(liquid.density(), 0.49)
                / (Math.sqrt(saturation.surfaceTension())
                        * Math.pow(liquid.viscosity(), 0.29)
                        * Math.pow(saturation.latentHeat() * saturation.vapour().density(), 0.24));
    }

    private static double vapourPressure(Fluid fluid, Saturation bulk, double superheat) {
        double wall = bulk.temperature() + superheat;
        try {
            return fluid.saturationAtTemperature(wall).pressure();
        } catch (NoResult beyondTable) {
            // A table stops short of the critical point, towards which ln p runs straight in 1/T.
            double share =
                    (1 / bulk.temperature() - 1 / wall) / (1 / bulk.temperature() - 1 / fluid.criticalTemperature());
            return bulk.pressure() * Math.pow(fluid.criticalPressure() / bulk.pressure(), share);
        }
    }
}
