package org.phasebench.pipeflow.airlift;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.phasebench.api.Interval;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.physics.Phases;
import org.phasebench.physics.Spans;
import org.phasebench.pipeflow.flow.Ranges;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.march.Pairing;
import org.phasebench.pipeflow.march.Profiles;
import org.phasebench.pipeflow.model.AirLiftInputs;
import org.phasebench.pipeflow.model.AirLiftOutputs;
import org.phasebench.pipeflow.model.PipeflowPackage;

/** The task {@code pipeflow.air-lift}. */
public final class AirLiftTask {
    private static final int CURVE_POINTS = 22;

    private AirLiftTask() {}

    public static Task<AirLiftInputs, AirLiftOutputs> define() {
        return Task.define("pipeflow.air-lift", PipeflowPackage.eINSTANCE, AirLiftInputs.class, AirLiftOutputs.class)
                .label("Air lift")
                .question("How much liquid does a vertical air lift deliver?")
                .check((in, context) -> {
                    Phases.check(in.getFluid(), in.getPressure(), in.getGas(), in.getTemperature());
                    States.checkRoughness(in.getRoughness(), in.getDiameter());
                })
                .advice((in, out, context) -> States.adviseOnHumidity(in, in.getTemperature(), context))
                .methods(
                        Arrays.stream(Pairing.values()).map(AirLiftTask::method).toList())
                .chart(againstGas("liquidMassFlow")
                        .family(
                                "Delivery at several submergences",
                                AirLiftTask::gasFlows,
                                "submergenceRatio",
                                AirLiftTask::submergences))
                .chart(againstGas("liquidMassFlow").over("Delivery against gas flow", AirLiftTask::gasFlows))
                .chart(againstGas("efficiency").over("Efficiency against gas flow", AirLiftTask::gasFlows))
                .chart(Profiles.voidFraction("riser"))
                .sketch(Sketch.blank()
                        .box(Sketch.Material.LIQUID, 40, 50, 130, 66)
                        .box(Sketch.Material.LIQUID, 110, 14, 16, 96)
                        .circle(Sketch.Material.VAPOUR, 118, 26, 6)
                        .circle(Sketch.Material.VAPOUR, 118, 52, 5)
                        .circle(Sketch.Material.VAPOUR, 118, 80, 4)
                        .arrow(80, 100, 110, 100)
                        .label(68, 100, "m_g")
                        .arrow(118, 14, 118, 2)
                        .label(98, 10, "m_l")
                        .label(70, 42, "p")
                        .dimension(142, 50, 142, 100, "S L")
                        .dimension(190, 14, 190, 100, "L"))
                .note(
                        "Near the least gas flow that lifts anything, a small error in the void fraction is a large one in the delivery.")
                .withDefault("rouhani-friedel");
    }

    private static Method<AirLiftInputs, AirLiftOutputs> method(Pairing pairing) {
        String scores = switch (pairing) {
            case ROUHANI -> "a bias of −14 % and a mean absolute deviation of 21 %";
            case LOCKHART -> "a bias of −5 % and a mean absolute deviation of 21 %";
            case CUSTOM -> "with its default pair, a bias of −5 % and a mean absolute deviation of 26 %";
            case BEGGS -> "a bias of +23 % and a mean absolute deviation of 28 %";
            case STEINER -> "a bias of +31 % and a mean absolute deviation of 37 %";
            case KUTATELADZE -> "a bias of +90 %";
            case HOMOGENEOUS -> "a bias of +109 %";
        };
        Method.Builder description = pairing.describe(
                        "A balance of the riser built on " + Ranges.BOOK + "eq. 6-46",
                        Provenance.ADAPTED,
                        AirLift.EQUATIONS)
                .accuracy(
                        "On 246 points read from the plots of Kassab et al. 2009, Stenning and Martin 1968 and Todoroki et "
                                + "al. 1973 (bores of 25 to 28 mm, lengths of 3.75 to 7.5 m; not bundled): " + scores
                                + ".");
        if (pairing == Pairing.HOMOGENEOUS || pairing == Pairing.KUTATELADZE) {
            description.unsafeForDesign(
                    "With almost no slip, it gives about twice the delivery that air lifts have in tests.");
        }
        return description.formula(pairing.<AirLiftInputs, AirLiftOutputs>in(AirLift::calculate));
    }

    private static Sweep againstGas(String output) {
        return Sweep.of(output, "gasMassFlow").logX().points(CURVE_POINTS);
    }

    private static Interval gasFlows(AirLiftInputs in) {
        return Spans.around(in.getGasMassFlow(), 0.001, 0.1, 5);
    }

    private static List<Double> submergences(AirLiftInputs in) {
        return DoubleStream.of(-0.3, -0.15, 0, 0.15, 0.3)
                .map(change -> in.getSubmergenceRatio() + change)
                .filter(ratio -> ratio == in.getSubmergenceRatio() || ratio > 0.05 && ratio < 1)
                .boxed()
                .toList();
    }
}
