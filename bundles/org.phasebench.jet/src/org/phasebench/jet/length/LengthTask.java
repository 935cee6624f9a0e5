package org.phasebench.jet.length;

import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Context;
import org.phasebench.api.Interval;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Part;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.jet.feed.Feed;
import org.phasebench.jet.heating.HeatingMethods;
import org.phasebench.jet.heating.Jets;
import org.phasebench.jet.model.HeatingInputs;
import org.phasebench.jet.model.HeatingOutputs;
import org.phasebench.jet.model.JetPackage;
import org.phasebench.jet.model.LengthInputs;
import org.phasebench.jet.model.LengthOutputs;
import org.phasebench.physics.Roots;

/** The task {@code jet.length}, which inverts each method of {@code jet.heating}. */
public final class LengthTask {
    private static final double SHORTEST = 1e-6;
    private static final double LONGEST = 1000;
    private static final double LONGEST_TESTED = 0.55;

    private LengthTask() {}

    public static Task<LengthInputs, LengthOutputs> define() {
        return Task.define("jet.length", JetPackage.eINSTANCE, LengthInputs.class, LengthOutputs.class)
                .label("Length of a heated jet")
                .question("How long must a jet be to bring the liquid to within a given margin of saturation?")
                .check(LengthTask::check)
                .advice(LengthTask::advise)
                .methods(HeatingMethods.all().stream().map(LengthTask::inverse).toList())
                .chart(Sweep.of("length", "outletSubcooling")
                        .logLog()
                        .over(
                                "Length against the target",
                                (LengthInputs in) ->
                                        Interval.between(0.01 * Feed.subcooling(in), 0.8 * Feed.subcooling(in))))
                .sketch(Jets.sketch())
                .note(Jets.LOST_MEASUREMENTS)
                .withDefault("kutateladze-series");
    }

    private static Method<LengthInputs, LengthOutputs> inverse(Method<HeatingInputs, HeatingOutputs> jet) {
        return Jets.builtOn(jet, jet.provenance())
                .equations("θ = ΔT_2 / (T_s − T_1) -- solved for L, between 1 µm and 1000 m")
                .rangeNote("That of the same method for the heating of a jet, enforced at the length found.")
                .formula((in, out, context) -> solve(Jets.part(jet, context), in, out));
    }

    private static void solve(Part<HeatingInputs, HeatingOutputs> part, LengthInputs in, LengthOutputs out) {
        HeatingInputs jet = Jets.inputs(part, in, in.getLiquidVelocity());
        double target = in.getOutletSubcooling();
        DoubleUnaryOperator excess = logLength -> {
            jet.setLength(SHORTEST * Math.exp(logLength));
            return Math.log(Math.max(part.trial(jet).getOutletSubcooling() / target, Double.MIN_NORMAL));
        };
        double span = Math.log(LONGEST / SHORTEST);
        double atShortest = excess.applyAsDouble(0);
        double atLongest = excess.applyAsDouble(span);
        if (atShortest < 0) {
            throw new NoResult(
                    "There is no solution: by this method even the shortest jet comes within {} of saturation.",
                    Kind.TEMPERATURE_DIFFERENCE.of(target * Math.exp(atShortest)));
        }
        if (atLongest > 0) {
            throw new NoResult(
                    "There is no solution: even a jet of {} does not reach the target.", Kind.LENGTH.of(LONGEST));
        }
        jet.setLength(SHORTEST * Math.exp(Roots.between("the length", excess, 0, atShortest, span, atLongest)));
        HeatingOutputs heated = part.result(jet);
        out.setLength(jet.getLength());
        out.setOutletTemperature(heated.getOutletTemperature());
        out.setRelativeUnderheating(heated.getRelativeUnderheating());
        out.setHeatTransferCoefficient(heated.getHeatTransferCoefficient());
        out.setMassFlow(heated.getMassFlow());
        out.setHeatDuty(heated.getHeatDuty());
        out.setCondensateFlow(heated.getCondensateFlow());
    }

    private static void check(LengthInputs in, Context context) {
        Feed.check(in, context);
        if (in.getOutletSubcooling() >= Feed.subcooling(in)) {
            throw new InvalidInput(
                    "outletSubcooling",
                    "{} is not allowed: it must be below the subcooling at the inlet, {}.",
                    Kind.TEMPERATURE_DIFFERENCE.of(in.getOutletSubcooling()),
                    Kind.TEMPERATURE_DIFFERENCE.of(Feed.subcooling(in)));
        }
    }

    private static void advise(LengthInputs in, LengthOutputs out, Context context) {
        Feed.advise(in, out, context);
        if (out.isSetLength() && out.getLength() > LONGEST_TESTED) {
            context.warn(
                    "The tested jets were at most {} long, and a longer one may break into drops. Consider several trays (jet.tray).",
                    Kind.LENGTH.of(LONGEST_TESTED));
        }
    }
}
