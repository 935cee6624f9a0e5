package org.phasebench.pipeflow.circulation;

import static org.phasebench.physics.Constants.GRAVITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.State;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Sample;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.physics.Require;
import org.phasebench.physics.Spans;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.march.OneFluid;
import org.phasebench.pipeflow.march.Pairing;
import org.phasebench.pipeflow.march.Profiles;
import org.phasebench.pipeflow.model.LoopInputs;
import org.phasebench.pipeflow.model.LoopOutputs;
import org.phasebench.pipeflow.model.PipeflowPackage;

/** The task {@code pipeflow.natural-circulation}. */
public final class LoopTask {
    private static final double LEAST_SAFE_RATIO = 4;
    private static final double LARGEST_FALSE_SHARE = 0.1;

    private LoopTask() {}

    public static Task<LoopInputs, LoopOutputs> define() {
        return Task.define(
                        "pipeflow.natural-circulation", PipeflowPackage.eINSTANCE, LoopInputs.class, LoopOutputs.class)
                .label("Natural circulation in a boiler loop")
                .question("How fast does a loop of drum, unheated downcomers and heated vertical risers circulate?")
                .check(LoopTask::check)
                .advice(LoopTask::advise)
                .methods(Arrays.stream(Pairing.values()).map(Loop::method).toList())
                .chart(new Chart<>("Working point", LoopTask::workingPoint))
                .chart(Sweep.of("circulationVelocity", "heatFlux")
                        .logX()
                        .points(9)
                        .over("Circulation against heat flux", in -> Spans.around(in.getHeatFlux(), 1e5, 0.125, 4)))
                .chart(Profiles.voidFraction("riser"))
                .chart(Profiles.quality("riser"))
                .sketch(Sketch.blank()
                        .box(Sketch.Material.VAPOUR, 65, 4, 100, 14)
                        .polygon(
                                Sketch.Material.LIQUID,
                                65,
                                18,
                                165,
                                18,
                                165,
                                30,
                                155,
                                30,
                                155,
                                114,
                                73,
                                114,
                                73,
                                30,
                                65,
                                30)
                        .box(Sketch.Material.SOLID, 91, 30, 52, 74)
                        .circle(Sketch.Material.VAPOUR, 149, 40, 4)
                        .circle(Sketch.Material.VAPOUR, 149, 56, 3)
                        .circle(Sketch.Material.VAPOUR, 149, 72, 2)
                        .arrow(82, 50, 82, 85)
                        .arrow(149, 104, 149, 82)
                        .arrow(185, 70, 158, 70)
                        .label(193, 70, "q")
                        .label(115, 11, "p")
                        .label(103, 66, "D_d")
                        .label(135, 66, "D")
                        .dimension(40, 18, 40, 109, "H"))
                .note(
                        "The head of liquid subcools the foot of a riser, which matters at low pressure; the march includes it. "
                                + "Stability and dry-out are not tested.")
                .note(OneFluid.LEFT_OUT)
                .note(
                        "Not recoverable from Kutateladze and Styrikovich: the least depth over a downcomer that avoids a vortex.")
                .withDefault("rouhani-friedel");
    }

    private static void check(LoopInputs in, Context context) {
        Require.saturationPressure(in.getFluid(), in.getPressure());
        Require.unfrozenPool(in.getFluid(), in.getPressure(), in.getSubcooling());
        States.checkRoughness(in.getRoughness(), Math.min(in.getDiameter(), in.getDowncomerDiameter()));
    }

    private static void advise(LoopInputs in, LoopOutputs out, Context context) {
        if (out.isSetCirculationRatio() && out.getCirculationRatio() < LEAST_SAFE_RATIO) {
            context.warn(
                    "The circulation ratio is {}, below 4: the risers may dry out or the flow oscillate, and "
                            + "neither is tested here.",
                    out.getCirculationRatio());
        }
        double falseHead = in.getHeatFlux() > 0 ? falseHead(in) : 0;
        if (falseHead > LARGEST_FALSE_SHARE * out.getDrivingHead()) {
            context.warn(
                    "The circulation reads high at so little boiling: about {} of the driving head comes only from "
                            + "taking the liquid in the riser as saturated at its own depth.",
                    Kind.PRESSURE_DIFFERENCE.of(falseHead));
        }
    }

    /** By how much a riser of liquid that is saturated at every depth is lighter than the downcomer. */
    private static double falseHead(LoopInputs in) {
        double inDrum = in.getFluid().saturation(in.getPressure()).liquid().density();
        double halfwayDown = in.getPressure() + inDrum * GRAVITY * in.getHeight() / 2;
        return (inDrum - in.getFluid().saturation(halfwayDown).liquid().density()) * GRAVITY * in.getHeight();
    }

    private static Plot workingPoint(Plotter<LoopInputs, LoopOutputs> plotter) {
        LoopInputs in = plotter.inputs();
        List<Series> series = new ArrayList<>();
        double fastest = 0;
        for (Method<LoopInputs, LoopOutputs> method : plotter.methods()) {
            List<Point> curve = plotter.trace(method, in).profile(Loop.USEFUL_HEAD);
            if (!curve.isEmpty()) {
                series.add(Series.curve(method, curve));
                fastest = Math.max(fastest, curve.getLast().x());
            }
        }
        State liquid = in.getFluid().saturation(in.getPressure()).liquid();
        List<Point> loss = new ArrayList<>();
        for (double velocity : Sweep.steps(0, fastest, 40, false)) {
            loss.add(Point.at(velocity, Loop.downcomerLoss(in, liquid, velocity)));
        }
        series.add(Series.of("Loss in the downcomers", Series.Style.GUIDE, loss));
        Sample<LoopOutputs> here = plotter.calculate(plotter.chosen(), in);
        series.add(Series.thisCase(here.number("circulationVelocity"), here.number("usefulHead")));
        return new Plot(Axis.of(plotter.task().headline()), Axis.of(Loop.USEFUL_HEAD), series);
    }
}
