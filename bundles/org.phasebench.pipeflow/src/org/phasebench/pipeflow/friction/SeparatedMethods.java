package org.phasebench.pipeflow.friction;

import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.pipeflow.flow.AnnularFilm;
import org.phasebench.pipeflow.flow.ArmandTreshchev;
import org.phasebench.pipeflow.flow.Flow;
import org.phasebench.pipeflow.flow.Ranges;
import org.phasebench.pipeflow.model.FlowInputs;
import org.phasebench.pipeflow.model.FrictionOutputs;

/** The friction methods that start from each phase flowing alone. */
final class SeparatedMethods {
    private static final Variable INTERACTION = Variable.number("C", "Chisholm's interaction constant");
    private static final Variable SURATMAN = Variable.number("Su", "Suratman number of the gas");
    private static final Variable VOID = Variable.number("α", "Void fraction");
    private static final String CHISHOLM_FORM = "F = P_l + C sqrt(P_l P_g) + P_g";
    private static final double LAMINAR = 2000;

    private SeparatedMethods() {}

    static List<Method<FlowInputs, FrictionOutputs>> all() {
        return List.of(lockhartMartinelli(), mishimaHibiki(), kimMudawar(), armandTreshchev(), annular());
    }

    private static Method<FlowInputs, FrictionOutputs> lockhartMartinelli() {
        return Gradients.method(
                Method.named("lockhart-martinelli", "Lockhart-Martinelli")
                        .source("Lockhart and Martinelli 1949, with C of Chisholm 1967", Provenance.CHECKED)
                        .equations(CHISHOLM_FORM)
                        .equations("""
                                f = 0.184 Re^(−0.2) -- in P_l and P_g; 64/Re below Re = 2000, where a phase is laminar
                                -- C = 20 with both phases turbulent, 12 with only the liquid laminar, 10 with only the gas laminar, 5 with both laminar.
                                """)
                        .range(Ranges.LOCKHART_MARTINELLI)
                        .note(
                                "The authors call a phase laminar below Re = 1000 and leave 1000 to 2000 open; here the gradient jumps at 2000."),
                (flow, liquidOnly) -> {
                    boolean turbulentGas = flow.gasReynolds() >= LAMINAR;
                    double c = flow.liquidReynolds() >= LAMINAR ? (turbulentGas ? 20 : 10) : (turbulentGas ? 12 : 5);
                    return inSmoothTube(flow, c, re -> re < LAMINAR ? 64 / re : 0.184 * Math.pow(re, -0.2));
                });
    }

    private static Method<FlowInputs, FrictionOutputs> mishimaHibiki() {
        return Gradients.method(
                Method.named("mishima-hibiki", "Mishima-Hibiki")
                        .source("Mishima and Hibiki 1996", Provenance.CHECKED)
                        .equations(CHISHOLM_FORM)
                        .equations("C = 21 (1 − exp(−319 D)) -- D in m")
                        .range(Ranges.AIR_WATER)
                        .range(Limit.between("diameter", 0.001, 0.004)),
                (flow, liquidOnly) -> combined(
                        flow, flow.liquidGradient(), flow.gasGradient(), -21 * Math.expm1(-319 * flow.diameter())));
    }

    private static Method<FlowInputs, FrictionOutputs> kimMudawar() {
        return Gradients.method(
                Method.named("kim-mudawar", "Kim-Mudawar")
                        .source("Kim and Mudawar 2012", Provenance.CHECKED)
                        .equations(CHISHOLM_FORM)
                        .equations("""
                                f = 0.184 Re^(−0.2) -- in P_l and P_g from Re = 20000
                                f = 0.316 Re^(−0.25) -- from Re = 2000; below that a phase is laminar, with 64/Re
                                C = 0.39 Re_lo^0.03 Su^0.1 R^0.35 -- both phases turbulent
                                C = 0.00087 Re_lo^0.17 Su^0.5 R^0.14 -- only the gas laminar
                                C = 0.0015 Re_lo^0.59 Su^0.19 R^0.36 -- only the liquid laminar
                                C = 0.000035 Re_lo^0.44 Su^0.5 R^0.48 -- both laminar
                                Su = ρ_g σ D/μ_g^2
                                """)
                        .range(
                                Limit.between("diameter", 0.07e-3, 6.22e-3),
                                Limit.between("massFlux", 4, 8528),
                                Limit.between(Ranges.REDUCED_PRESSURE, 0.0052, 0.91))
                        .rangeNote("Adiabatic and condensing flow, not boiling."),
                (flow, liquidOnly) -> {
                    flow.context()
                            .note(
                                    Ranges.REDUCED_PRESSURE,
                                    flow.in().getPressure()
                                            / flow.in().getFluid().criticalPressure());
                    return inSmoothTube(
                            flow,
                            kimMudawarC(flow),
                            re -> re < LAMINAR
                                    ? 64 / re
                                    : re < 20_000 ? 0.316 / fourthRoot(re) : 0.184 * Math.pow(re, -0.2));
                });
    }

    private static double kimMudawarC(Flow flow) {
        boolean turbulentGas = flow.gasReynolds() >= LAMINAR;
        if (flow.liquidReynolds() >= LAMINAR) {
            return turbulentGas ? 0.39 * groups(flow, 0.03, 0.10, 0.35) : 8.7e-4 * groups(flow, 0.17, 0.50, 0.14);
        }
        return turbulentGas ? 0.0015 * groups(flow, 0.59, 0.19, 0.36) : 3.5e-5 * groups(flow, 0.44, 0.50, 0.48);
    }

    private static double groups(Flow flow, double a, double b, double c) {
        State gas = flow.phases().gas();
        double suratman = flow.context()
                .note(
                        SURATMAN,
                        gas.density() * flow.phases().surfaceTension() * flow.diameter() / square(gas.viscosity()));
        return Math.pow(flow.liquidOnlyReynolds(), a) * Math.pow(suratman, b) * Math.pow(flow.densityRatio(), c);
    }

    private static Method<FlowInputs, FrictionOutputs> armandTreshchev() {
        return Gradients.method(
                Method.named("armand-treshchev", "Armand-Treshchev")
                        .source("Armand and Treshchev 1947, as in " + Ranges.BOOK + "eq. 6-37", Provenance.UNCONFIRMED)
                        .equations("""
                                F = P_l (1 − α)^(−1.2) -- α up to 0.5
                                F = 0.48 P_l (1 − α)^(−(1.9 + 2.5/R)) -- α above 0.5
                                """)
                        .equations(ArmandTreshchev.EQUATION)
                        .range(Ranges.STEAM_WATER)
                        .range(
                                Limit.between("pressure", 3.1e6, 10.8e6),
                                Ranges.NOT_ANNULAR.advising("Beyond it the gradient is far too low."))
                        .accuracy("0.58 to 1.25 times Friedel in range.")
                        .note("The gradient falls by 9 to 19 % as α passes 0.5."),
                (flow, liquidOnly) -> {
                    double alpha = flow.context().note(VOID, ArmandTreshchev.voidFraction(flow));
                    if (alpha <= 0.5) {
                        return flow.liquidGradient() * Math.pow(1 - alpha, -1.2);
                    }
                    flow.context()
                            .warn("The branch for a void fraction above 0.5 is uncertain: its exponent is partly "
                                    + "illegible in the source, and its factor comes from the usually quoted form.");
                    return 0.48 * flow.liquidGradient() * Math.pow(1 - alpha, -(1.9 + 2.5 / flow.densityRatio()));
                });
    }

    private static Method<FlowInputs, FrictionOutputs> annular() {
        return Gradients.method(
                AnnularFilm.description()
                        .equations("F = P_l/(1 − α)^n")
                        .accuracy(
                                "1.4 times Friedel for steam at 1 bar, 500 kg/(m² s) and x = 0.1, but 3 to 5 times at 3 to 10 MPa, outside its range."),
                (flow, liquidOnly) -> AnnularFilm.of(flow).gradient());
    }

    /** With a friction law of the method's own, of the Reynolds number alone. */
    private static double inSmoothTube(Flow flow, double c, DoubleUnaryOperator factor) {
        Context context = flow.context();
        if (flow.in().getRoughness() > 0) {
            context.warn("The method takes the tube as smooth, whatever its roughness.");
        }
        double perBore = 1 / (2 * flow.diameter());
        double liquid = factor.applyAsDouble(flow.liquidReynolds())
                * flow.phases().liquid().density()
                * square(flow.liquidVelocity())
                * perBore;
        double gas = factor.applyAsDouble(flow.gasReynolds())
                * flow.phases().gas().density()
                * square(flow.gasVelocity())
                * perBore;
        return combined(flow, context.note(Flow.LIQUID_GRADIENT, liquid), context.note(Flow.GAS_GRADIENT, gas), c);
    }

    private static double combined(Flow flow, double liquid, double gas, double c) {
        return liquid + flow.context().note(INTERACTION, c) * Math.sqrt(liquid * gas) + gas;
    }
}
