package org.phasebench.ice.growth;

import static org.phasebench.api.chart.Sketch.Material.ICE;
import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;
import static org.phasebench.physics.Constants.ICE_POINT;

import java.util.List;
import java.util.function.Function;
import org.phasebench.api.Context;
import org.phasebench.api.Formula;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Sample;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.ice.model.GrowthInputs;
import org.phasebench.ice.model.GrowthOutputs;
import org.phasebench.ice.model.GrowthTimeInputs;
import org.phasebench.ice.model.GrowthTimeOutputs;
import org.phasebench.ice.model.IcePackage;
import org.phasebench.ice.model.LayerInputs;
import org.phasebench.ice.model.LayerOutputs;

/** The tasks {@code ice.growth} and {@code ice.growth-time}, each the inverse of the other. */
public final class GrowthTasks {
    /** The limit is found to a finer accuracy than this; a thickness that is nearer counts as at the limit. */
    private static final double AT_LIMIT = 1 - 1e-9;
    /** A limit farther above the case than this would flatten the curves of the chart. */
    private static final double FARTHEST_LIMIT_DRAWN = 10;

    private GrowthTasks() {}

    public static Task<GrowthInputs, GrowthOutputs> thickness() {
        return define("ice.growth", GrowthInputs.class, GrowthOutputs.class, GrowthTasks::forThickness)
                .label("Growth of ice on a wall or tube")
                .question("How thick is the ice on a cooled wall or tube after a given time, and where does it stop?")
                .chart(Sweep.of("thickness", "time")
                        .<GrowthInputs, GrowthOutputs>over(
                                "Ice thickness against time",
                                in -> Interval.between(0.005 * in.getTime(), 4 * in.getTime()))
                        .plus(GrowthTasks::limitLine))
                .withDefault("london-seban");
    }

    public static Task<GrowthTimeInputs, GrowthTimeOutputs> time() {
        return define("ice.growth-time", GrowthTimeInputs.class, GrowthTimeOutputs.class, GrowthTasks::forTime)
                .label("Time to build a layer of ice")
                .question("How long does it take to build a given thickness of ice on a cooled wall or tube?")
                .chart(Sweep.of("time", "coolantTemperature")
                        .logY()
                        .over("Time against coolant temperature", ICE_POINT - 30, ICE_POINT - 1))
                .withDefault("london-seban");
    }

    private static <I extends LayerInputs, O extends LayerOutputs> Task.Builder<I, O> define(
            String id, Class<I> inputs, Class<O> outputs, Function<GrowthLaw.Model, Formula<I, O>> direction) {
        Task.Builder<I, O> task = Task.define(id, IcePackage.eINSTANCE, inputs, outputs);
        for (GrowthLaw law : List.of(
                SteadyGrowth.londonSeban(),
                ObservedGrowth.tkachevDanilova(),
                SteadyGrowth.stefan(),
                NeumannGrowth.neumann())) {
            task.method(law.description().formula(direction.apply(law.model())));
        }
        return task.advice(GrowthTasks::advise)
                .sketch(Sketch.blank()
                        .box(LIQUID, 5, 5, 230, 110)
                        .circle(ICE, 62, 60, 48)
                        .circle(SOLID, 62, 60, 24)
                        .circle(VAPOUR, 62, 60, 21)
                        .dimension(38, 60, 86, 60, "D")
                        .dimension(86, 60, 110, 60, "e")
                        .label(62, 71, "T_c")
                        .box(VAPOUR, 130, 5, 30, 110)
                        .box(SOLID, 160, 5, 4, 110)
                        .box(ICE, 164, 5, 30, 110)
                        .dimension(164, 60, 194, 60, "e")
                        .label(145, 50, "T_c")
                        .label(145, 68, "h_c")
                        .label(214, 50, "T_l")
                        .label(214, 68, "h_w"))
                .note(
                        "The ice is taken as even. On a vertical tube, Tkachev and Danilova found it much thicker at the bottom.")
                .note(
                        "Not recoverable from Tkachev and Danilova 1953: the measured thicknesses and the conditions of their runs. They never determined the constant of their law, nor its exponent of the Biot number.");
    }

    private static Formula<GrowthInputs, GrowthOutputs> forThickness(GrowthLaw.Model model) {
        return (in, out, context) -> {
            Layer layer = Layer.of(in, context);
            Growth growth = model.of(in, layer, context);
            out.setThickness(growth.thickness(in.getTime()));
            GrowthLaw.report(in, layer, growth, out.getThickness(), out, context);
        };
    }

    private static Formula<GrowthTimeInputs, GrowthTimeOutputs> forTime(GrowthLaw.Model model) {
        return (in, out, context) -> {
            Layer layer = Layer.of(in, context);
            Growth growth = model.of(in, layer, context);
            if (in.getThickness() >= AT_LIMIT * growth.limit()) {
                throw new NoResult(
                        "A thickness of {} is never reached: the heat from the water stops the growth at the limit of {}.",
                        Kind.SIZE.of(in.getThickness()),
                        Kind.SIZE.of(growth.limit()));
            }
            out.setTime(growth.time(in.getThickness()));
            GrowthLaw.report(in, layer, growth, in.getThickness(), out, context);
        };
    }

    private static void advise(LayerInputs in, LayerOutputs out, Context context) {
        if (!out.isSetLimitingThickness()) {
            context.remark("By this method the thickness has no limit here.");
        } else if (out.getLimitingThickness() == 0) {
            context.remark("No ice forms: the water keeps the surface above 0 °C.");
        } else {
            context.remark(
                    "The limit is very sensitive to the water-side coefficient, which is poorly known in still water at 4 to 6 °C.");
        }
    }

    private static List<Series> limitLine(Plotter<GrowthInputs, GrowthOutputs> plotter) {
        for (Method<GrowthInputs, GrowthOutputs> method : plotter.methods()) {
            Sample<GrowthOutputs> sample = plotter.calculate(method, plotter.inputs());
            double limit = sample.number("limitingThickness");
            if (limit <= FARTHEST_LIMIT_DRAWN * sample.number("thickness")) {
                return List.of(Series.horizontal("Limiting thickness", limit));
            }
        }
        return List.of();
    }
}
