package org.phasebench.spray.jet;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Sweep;
import org.phasebench.physics.Phases;
import org.phasebench.spray.common.Sprays;
import org.phasebench.spray.model.JetInputs;
import org.phasebench.spray.model.JetOutputs;
import org.phasebench.spray.model.SprayPackage;

/** The task {@code spray.jet-breakup} and its methods. */
public final class JetTask {
    private static final Variable WEBER = Variable.number("We", "Weber number of the liquid");
    private static final Variable VISCOUS_FACTOR = Variable.number("k", "Viscous factor");
    private static final double LAMINAR_BELOW = 2300;
    private static final double DRIPS_BELOW = 4;
    private static final List<Limit> LAMINAR = List.of(
            Limit.below("reynoldsNumber", LAMINAR_BELOW).advising("A turbulent jet breaks several times sooner."),
            Limit.below("gasWeberNumber", 0.4).advising("The gas shortens a faster jet."));
    private static final String GRANT = " runs in range from Grant's thesis of 1965, as compiled by B. Trettel: ";
    private static final String FITTED = " It was fitted to them.";

    private JetTask() {}

    public static Task<JetInputs, JetOutputs> define() {
        return Task.define("spray.jet-breakup", SprayPackage.eINSTANCE, JetInputs.class, JetOutputs.class)
                .label("Break-up of a round jet")
                .question("How long does a slow round jet stay whole, and what drops does it make?")
                .check(Sprays::check)
                .advice(JetTask::advise)
                .method(weber())
                .method(grantMiddlemanLaminar())
                .method(grantMiddlemanTurbulent())
                .chart(Sweep.of("breakupLength", "liquidVelocity")
                        .logLog()
                        .over("Break-up length against velocity", 0.1, 30))
                .note(
                        "No method covers both regimes, and the real length peaks between the laminar and the turbulent law. Gravity is left out.")
                .note("Not recoverable from " + Sprays.BOOK
                        + ": the measured lengths and the equation for the growth of a wave (eq. 8-9).")
                .withDefault("grant-middleman-turbulent");
    }

    private static Method<JetInputs, JetOutputs> weber() {
        return method(
                Method.named("weber", "Weber")
                        .source("Weber 1931, with the usual disturbance constant of 12", Provenance.CHECKED)
                        .equations("L = 12 d sqrt(We) k")
                        .range(LAMINAR)
                        .accuracy("Against 27" + GRANT + "bias −12%, mean absolute deviation 18%."),
                (weber, viscous) -> 12 * Math.sqrt(weber) * viscous);
    }

    private static Method<JetInputs, JetOutputs> grantMiddlemanLaminar() {
        return method(
                Method.named("grant-middleman-laminar", "Grant-Middleman, laminar")
                        .source("Grant and Middleman 1966", Provenance.CHECKED)
                        .equations("L = 19.5 d (sqrt(We) k)^0.85")
                        .range(LAMINAR)
                        .accuracy("Against 27" + GRANT + "bias +4%, mean absolute deviation 13%." + FITTED)
                        .note(
                                "It is often quoted with the exponent on k alone. That form reads 41% high on the same runs."),
                (weber, viscous) -> 19.5 * Math.pow(Math.sqrt(weber) * viscous, 0.85));
    }

    private static Method<JetInputs, JetOutputs> grantMiddlemanTurbulent() {
        return method(
                Method.named("grant-middleman-turbulent", "Grant-Middleman, turbulent")
                        .source("Grant and Middleman 1966", Provenance.CHECKED)
                        .equations("L = 8.51 d We^0.32")
                        .range(Limit.above("reynoldsNumber", 4000), Limit.below("gasWeberNumber", 13))
                        .rangeNote("Long nozzles. The limit on the gas Weber number is our own.")
                        .accuracy("Against 6" + GRANT + "bias +3%, mean absolute deviation 5%, at We from 870 to 8500."
                                + FITTED)
                        .caution("The drop diameter is that of a laminar jet, and only a guide for a turbulent one."),
                (weber, viscous) -> 8.51 * Math.pow(weber, 0.32));
    }

    /** @param lengthInDiameters from the Weber number of the liquid and the viscous factor */
    private static Method<JetInputs, JetOutputs> method(
            Method.Builder description, DoubleBinaryOperator lengthInDiameters) {
        return description.equations("""
                        We = ρ_l w^2 d / σ
                        k = 1 + 3 μ_l / sqrt(ρ_l σ d)
                        d_d = 1.88 d k^(1/6) -- Weber
                        """).formula((in, out, context) -> {
            Phases phases = Sprays.phases(in, context);
            double diameter = in.getOrificeDiameter();
            double viscous = context.note(VISCOUS_FACTOR, 1 + 3 * Sprays.ohnesorge(phases, diameter));
            out.setBreakupLength(
                    diameter * lengthInDiameters.applyAsDouble(context.note(WEBER, liquidWeber(in, phases)), viscous));
            out.setDropDiameter(1.88 * diameter * Math.cbrt(Math.sqrt(viscous)));
            out.setReynoldsNumber(reynolds(in, phases));
            out.setGasWeberNumber(Sprays.weber(phases, in.getLiquidVelocity(), diameter));
        });
    }

    private static double liquidWeber(JetInputs in, Phases phases) {
        return Sprays.weber(phases, in.getLiquidVelocity(), in.getOrificeDiameter()) * phases.densityRatio();
    }

    private static double reynolds(JetInputs in, Phases phases) {
        return in.getLiquidVelocity()
                * in.getOrificeDiameter()
                / phases.liquid().kinematicViscosity();
    }

    private static void advise(JetInputs in, JetOutputs out, Context context) {
        Sprays.advise(in, context);
        Phases phases = Sprays.phases(in, context);
        double weber = liquidWeber(in, phases);
        if (weber < DRIPS_BELOW) {
            context.warn(
                    "The hole drips and forms no jet: the Weber number of the liquid, {}, is below {}.",
                    weber,
                    DRIPS_BELOW);
        }
        if (reynolds(in, phases) < LAMINAR_BELOW) {
            context.remark("The jet is laminar, so the method to use is grant-middleman-laminar.");
        }
    }
}
