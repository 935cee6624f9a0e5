package org.phasebench.pipeflow.friction;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourth;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.physics.Darcy;
import org.phasebench.pipeflow.flow.BeggsBrill;
import org.phasebench.pipeflow.flow.Flow;
import org.phasebench.pipeflow.flow.Mixture;
import org.phasebench.pipeflow.flow.Ranges;
import org.phasebench.pipeflow.model.FlowInputs;
import org.phasebench.pipeflow.model.FrictionOutputs;

/** The friction methods that start from the whole mass flow as one fluid. */
final class WholeFlowMethods {
    private static final Variable GRADIENT_RATIO = Variable.number("P_go/P_lo", "Gas-only over liquid-only gradient");
    private static final Variable WEBER = Variable.number("We", "Mixture Weber number");
    private static final Variable CHISHOLM_B = Variable.number("B", "Chisholm's coefficient");
    private static final Variable LIQUID_FROUDE = Variable.number("Fr_l", "Liquid-only Froude number");
    private static final Variable EXPONENT = Variable.number("S", "Exponent of the friction ratio");
    private static final Variable CRITICAL_TEMPERATURE = new Variable("T_c", "Critical temperature", Kind.TEMPERATURE);

    private WholeFlowMethods() {}

    static List<Method<FlowInputs, FrictionOutputs>> all() {
        return List.of(
                mullerSteinhagenHeck(), friedel(), chisholm(), gronnerud(), homogeneous(), kutateladze(), beggsBrill());
    }

    private static Method<FlowInputs, FrictionOutputs> mullerSteinhagenHeck() {
        return Gradients.method(
                Method.named("muller-steinhagen-heck", "Müller-Steinhagen-Heck")
                        .source("Müller-Steinhagen and Heck 1986", Provenance.CHECKED)
                        .equations("F = (P_lo + 2 x (P_go − P_lo)) (1 − x)^(1/3) + P_go x^3")
                        .range(
                                Limit.between("diameter", 0.004, 0.392),
                                Limit.above(Flow.LIQUID_ONLY_REYNOLDS, 100),
                                Limit.above(GRADIENT_RATIO, 1)),
                (flow, liquidOnly) -> {
                    double x = flow.quality();
                    double gasOnly = flow.gasOnlyGradient();
                    flow.liquidOnlyReynolds();
                    flow.context().note(GRADIENT_RATIO, gasOnly / liquidOnly);
                    return (liquidOnly + 2 * x * (gasOnly - liquidOnly)) * Math.cbrt(1 - x) + gasOnly * cube(x);
                });
    }

    private static Method<FlowInputs, FrictionOutputs> friedel() {
        return Gradients.method(
                Method.named("friedel", "Friedel")
                        .source("Friedel 1979", Provenance.CHECKED)
                        .equations("""
                                F = (1 − x)^2 P_lo + x^2 P_go + 3.24 P_lo x^0.78 (1 − x)^0.224 H/(Fr^0.0454 We^0.035)
                                H = R^0.91 (μ_g/μ_l)^0.19 (1 − μ_g/μ_l)^0.7
                                Fr = j^2/(g D)
                                We = G j D/σ
                                """)
                        .range(
                                Limit.atLeast("inclination", 0),
                                Limit.atLeast("diameter", 0.004),
                                Limit.below(Flow.VISCOSITY_RATIO, 1000))
                        .accuracy("The scatter is about 40 %.")
                        .note("Most books round the Froude exponent to 0.045, which moves F by under 0.5 %. Friedel's "
                                + "form for downflow is not included."),
                WholeFlowMethods::friedel);
    }

    private static double friedel(Flow flow, double liquidOnly) {
        double x = flow.quality();
        double gasOnly = flow.gasOnlyGradient();
        double viscosities = 1 / flow.viscosityRatio();
        if (viscosities > 1) {
            throw new NoResult("The correlation needs a liquid that is more viscous than the gas.");
        }
        double weber = flow.context()
                .note(
                        WEBER,
                        flow.massFlux()
                                * flow.velocity()
                                * flow.diameter()
                                / flow.phases().surfaceTension());
        // Powers cost most of the time, so the seven are gathered under five logarithms and one exponential.
        double ratio = flow.densityRatio();
        double viscous = fourth(1 - viscosities);
        double product = Math.exp(0.13 * Math.log(ratio * square(cube(x * ratio))) // x^0.78 R^0.91
                + 0.035 * Math.log(viscous * fourth(viscous) / weber) // (1 − μg/μl)^0.7 / We^0.035
                + 0.224 * Math.log(1 - x)
                + 0.19 * Math.log(viscosities)
                - 0.0454 * Math.log(flow.froude()));
        return square(1 - x) * liquidOnly + square(x) * gasOnly + 3.24 * liquidOnly * product;
    }

    private static Method<FlowInputs, FrictionOutputs> chisholm() {
        return Gradients.method(
                Method.named("chisholm", "Chisholm")
                        .source("Chisholm 1973", Provenance.CHECKED)
                        .equations("""
                                F = P_lo + (P_go − P_lo) (B (x (1 − x))^0.875 + x^1.75)
                                Y = sqrt(P_go/P_lo)
                                B = 4.8 -- Y up to 9.5 and G up to 500 kg/(m² s)
                                B = 2400/G -- Y up to 9.5 and G from 500 to 1900
                                B = 55/sqrt(G) -- Y up to 9.5 and G from 1900
                                B = 520/(Y sqrt(G)) -- Y from 9.5 to 28 and G up to 600
                                B = 21/Y -- Y from 9.5 to 28 and G above 600
                                B = 15000/(Y^2 sqrt(G)) -- Y above 28
                                """)
                        .range(Limit.above("massFlux", 100), Limit.atLeast(Flow.LIQUID_ONLY_REYNOLDS, Darcy.TRANSITION))
                        .note("Chisholm's correction of B for rough tubes is not applied."),
                (flow, liquidOnly) -> {
                    double x = flow.quality();
                    double gasOnly = flow.gasOnlyGradient();
                    flow.liquidOnlyReynolds();
                    double b = flow.context()
                            .note(CHISHOLM_B, chisholmB(Math.sqrt(gasOnly / liquidOnly), flow.massFlux()));
                    return liquidOnly + (gasOnly - liquidOnly) * (b * Math.pow(x * (1 - x), 0.875) + Math.pow(x, 1.75));
                });
    }

    private static double chisholmB(double y, double flux) {
        if (y <= 9.5) {
            return flux <= 500 ? 4.8 : flux < 1900 ? 2400 / flux : 55 / Math.sqrt(flux);
        }
        if (y <= 28) {
            return flux <= 600 ? 520 / (y * Math.sqrt(flux)) : 21 / y;
        }
        return 15_000 / (square(y) * Math.sqrt(flux));
    }

    private static Method<FlowInputs, FrictionOutputs> gronnerud() {
        return Gradients.method(
                Method.named("gronnerud", "Grønnerud")
                        .source("Grønnerud 1972", Provenance.CHECKED)
                        .equations("""
                                F = P_lo (1 + K (x + 4 (x^1.8 − x^10 sqrt(K))) (R (μ_g/μ_l)^(1/4) − 1))
                                K = Fr_l^0.3 + 0.0055 (ln Fr_l)^2 -- K = 1 from Fr_l = 1
                                Fr_l = G^2/(g D ρ_l^2)
                                """)
                        .range(
                                Ranges.HORIZONTAL,
                                Ranges.OWN_VAPOUR,
                                Limit.between(CRITICAL_TEMPERATURE, 280, 500)
                                        .advising("The method was fitted to refrigerants."))
                        .rangeNote("Refrigerants in evaporators. The limit on the critical temperature is not the "
                                + "author's: it keeps out water, alcohols and cryogens."),
                (flow, liquidOnly) -> {
                    double x = flow.quality();
                    flow.context()
                            .note(CRITICAL_TEMPERATURE, flow.in().getFluid().criticalTemperature());
                    double froude = flow.context()
                            .note(
                                    LIQUID_FROUDE,
                                    square(flow.massFlux()
                                                    / flow.phases().liquid().density())
                                            / (GRAVITY * flow.diameter()));
                    double k = froude >= 1 ? 1 : Math.pow(froude, 0.3) + 0.0055 * square(Math.log(froude));
                    double shape = k * (x + 4 * (Math.pow(x, 1.8) - Math.pow(x, 10) * Math.sqrt(k)));
                    return liquidOnly * (1 + shape * (flow.densityRatio() / fourthRoot(flow.viscosityRatio()) - 1));
                });
    }

    private static Method<FlowInputs, FrictionOutputs> homogeneous() {
        return Gradients.method(
                Method.named("homogeneous", "Homogeneous")
                        .source("McAdams, Woods and Heroman 1942", Provenance.CHECKED)
                        .equations("F = P(G, G/j, μ_h)\n1/μ_h = x/μ_g + (1 − x)/μ_l")
                        .range(Ranges.LITTLE_SLIP),
                (flow, liquidOnly) -> {
                    double x = flow.quality();
                    flow.densityRatio();
                    return flow.homogeneousGradient(
                            flow.phases().liquid().viscosity() / (x * flow.viscosityRatio() + 1 - x));
                });
    }

    private static Method<FlowInputs, FrictionOutputs> kutateladze() {
        return Gradients.method(
                Method.named("kutateladze", "Kutateladze")
                        .source(Ranges.BOOK + "eq. 6-43", Provenance.RESTORED)
                        .equations("F = P_lo (1 + x (R − 1))")
                        .range(Ranges.STEAM_WATER)
                        .range(Limit.above(Flow.LIQUID_ONLY_REYNOLDS, 4000))
                        .rangeNote("Boiler tubes; the authors compare it with tests at 6.1 MPa.")
                        .accuracy(
                                "0.57 to 1.03 times Friedel for steam at 3 to 10 MPa, 500 to 2000 kg/(m² s) and x from 0.02 to 0.6.")
                        .note(
                                "The bracket is restored from eq. 6-47. The authors' correction factor, of order one, is taken as 1."),
                (flow, liquidOnly) -> {
                    flow.liquidOnlyReynolds();
                    return liquidOnly * Mixture.expansion(flow.phases(), flow.quality());
                });
    }

    private static Method<FlowInputs, FrictionOutputs> beggsBrill() {
        return Gradients.method(
                BeggsBrill.description()
                        .equations("""
                                F = P(G, G/j, λ μ_l + (1 − λ) μ_g) exp(min(S, 7))
                                y = λ/H^2 -- H is not held within 0 to 1 here
                                S = ln(2.2 y − 1.2) -- for y between 1 and 1.2
                                S = ln y/(−0.0523 + 3.182 ln y − 0.8725 (ln y)^2 + 0.01853 (ln y)^4) -- otherwise
                                """)
                        .note("The cap on S is that of the Python package fluids, not the authors'."),
                (flow, liquidOnly) -> {
                    double share = flow.liquidVelocity() / flow.velocity();
                    double y = share / square(BeggsBrill.holdup(flow));
                    double t = Math.log(y);
                    double s = y > 1 && y < 1.2
                            ? Math.log(2.2 * y - 1.2)
                            : t / (-0.0523 + 3.182 * t - 0.8725 * square(t) + 0.01853 * fourth(t));
                    double viscosity = share * flow.phases().liquid().viscosity()
                            + (1 - share) * flow.phases().gas().viscosity();
                    return flow.homogeneousGradient(viscosity)
                            * Math.exp(Math.min(flow.context().note(EXPONENT, s), 7));
                });
    }
}
