package org.phasebench.pipeflow.flowboiling;

import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.physics.Capillarity;
import org.phasebench.pipeflow.flow.Ranges;
import org.phasebench.pipeflow.model.BoilingInputs;
import org.phasebench.pipeflow.model.BoilingOutputs;

/** The flow-boiling correlations that are explicit in the heat flux. */
final class BoilingMethods {
    private static final Variable POOL =
            new Variable("h_C", "Cooper's pool-boiling coefficient", Kind.HEAT_TRANSFER_COEFFICIENT);
    private static final Limit WINTERTON_BORES = Limit.between("diameter", 2.95e-3, 32e-3);

    private static final Limit HEATED = Limit.above("heatFlux", 0)
            .advising("It leaves out convection, which is all that remains with no heat flux.");

    private BoilingMethods() {}

    static List<Method<BoilingInputs, BoilingOutputs>> all() {
        return List.of(gungorWinterton(), liuWinterton(), lazarekBlack(), sunMishima(), liWu());
    }

    private static Method<BoilingInputs, BoilingOutputs> gungorWinterton() {
        return Boiling.method(
                Method.named("gungor-winterton", "Gungor-Winterton")
                        .source("Gungor and Winterton 1987", Provenance.CHECKED)
                        .equations("h = h_l (1 + 3000 Bo^0.86 + 1.12 (x/(1 − x))^0.75 R^0.41)")
                        .equations(Boiling.LIQUID_CONVECTION)
                        .equations(Boiling.BOILING_NUMBER)
                        .range(WINTERTON_BORES)
                        .accuracy("The mean deviation is about 17 % (Shah 2006)."),
                flow -> flow.liquidCoefficient()
                        * (1
                                + 3000 * Math.pow(flow.boilingNumber(), 0.86)
                                + 1.12
                                        * Math.pow(flow.quality() / (1 - flow.quality()), 0.75)
                                        * Math.pow(flow.densityRatio(), 0.41)));
    }

    private static Method<BoilingInputs, BoilingOutputs> liuWinterton() {
        return Boiling.method(
                Method.named("liu-winterton", "Liu-Winterton")
                        .source("Liu and Winterton 1991", Provenance.CHECKED)
                        .equations("""
                                h = sqrt((E h_lo)^2 + (S h_C)^2)
                                E = (1 + x Pr (R − 1))^0.35
                                S = 1/(1 + 0.055 E^0.1 Re_lo^0.16)
                                h_C = 55 p_r^0.12 (−log_10(p_r))^(−0.55) M^(−0.5) q^0.67 -- M in kg/kmol, q in W/m²
                                """)
                        .equations(Boiling.CONVECTION)
                        .range(
                                WINTERTON_BORES,
                                Limit.between("massFlux", 12, 8180),
                                Limit.between(Ranges.REDUCED_PRESSURE, 0.0023, 0.895),
                                Limit.atMost("quality", 0.95))
                        .note("Cooper's term takes the total heat flux. The Python package ht takes it at the wall "
                                + "superheat instead, which moves h by −9 to +24 % at ordinary design points."),
                flow -> {
                    BoilingInputs in = flow.in();
                    Context context = flow.context();
                    double reduced = context.note(
                            Ranges.REDUCED_PRESSURE,
                            in.getPressure() / in.getFluid().criticalPressure());
                    double pool = context.note(
                            POOL,
                            55
                                    * Math.pow(reduced, 0.12)
                                    * Math.pow(-Math.log10(reduced), -0.55)
                                    * Math.pow(in.getHeatFlux(), 0.67)
                                    / Math.sqrt(1000 * in.getFluid().molarMass()));
                    double e = context.note(
                            Boiling.ENHANCEMENT,
                            Math.pow(
                                    1 + flow.quality() * flow.liquid().prandtlNumber() * (flow.densityRatio() - 1),
                                    0.35));
                    double s = context.note(
                            Boiling.SUPPRESSION,
                            1 / (1 + 0.055 * Math.pow(e, 0.1) * Math.pow(flow.liquidOnlyReynolds(), 0.16)));
                    return Math.sqrt(square(e * flow.liquidOnlyCoefficient()) + square(s * pool));
                });
    }

    private static Method<BoilingInputs, BoilingOutputs> lazarekBlack() {
        return Boiling.method(
                Method.named("lazarek-black", "Lazarek-Black")
                        .source("Lazarek and Black 1982", Provenance.CHECKED)
                        .equations("h = 30 Re_lo^0.857 Bo^0.714 k_l/D")
                        .equations(Boiling.BOILING_NUMBER)
                        .range(
                                Limit.oneOf("fluid", "R113"),
                                Limit.between("diameter", 3e-3, 3.2e-3),
                                Limit.between("massFlux", 125, 750),
                                Limit.between("heatFlux", 14e3, 380e3),
                                Limit.atMost("quality", 0.6))
                        .rangeNote("The tests were in one tube, of 3.1 mm."),
                flow -> flow.coefficient(
                        30 * Math.pow(flow.liquidOnlyReynolds(), 0.857) * Math.pow(flow.boilingNumber(), 0.714)));
    }

    private static Method<BoilingInputs, BoilingOutputs> sunMishima() {
        return Boiling.method(
                Method.named("sun-mishima", "Sun-Mishima")
                        .source("Sun and Mishima 2009", Provenance.CHECKED)
                        .equations("h = 6 Re_lo^1.05 Bo^0.54 (G^2 D/(ρ_l σ))^(−0.191) R^(−0.142) k_l/D")
                        .equations(Boiling.BOILING_NUMBER)
                        .range(Limit.between("diameter", 0.21e-3, 6.05e-3), HEATED),
                flow -> {
                    double weber = square(flow.in().getMassFlux())
                            * flow.in().getDiameter()
                            / (flow.liquid().density() * flow.saturation().surfaceTension());
                    return flow.coefficient(6
                            * Math.pow(flow.liquidOnlyReynolds(), 1.05)
                            * Math.pow(flow.boilingNumber(), 0.54)
                            * Math.pow(weber, -0.191)
                            * Math.pow(flow.densityRatio(), -0.142));
                });
    }

    private static Method<BoilingInputs, BoilingOutputs> liWu() {
        return Boiling.method(
                Method.named("li-wu", "Li-Wu")
                        .source("Li and Wu 2010", Provenance.CHECKED)
                        .equations("h = 334 Bo^0.3 ((g Δρ D^2/σ) (Re_lo (1 − x))^0.36)^0.4 k_l/D")
                        .equations(Boiling.BOILING_NUMBER)
                        .range(Limit.between("diameter", 0.19e-3, 3.1e-3), HEATED),
                flow -> {
                    double bond = square(flow.in().getDiameter() / Capillarity.length(flow.saturation()));
                    return flow.coefficient(334
                            * Math.pow(flow.boilingNumber(), 0.3)
                            * Math.pow(bond * Math.pow(flow.liquidReynolds(), 0.36), 0.4));
                });
    }
}
