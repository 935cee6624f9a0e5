package org.phasebench.pipeflow.tube;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Sample;
import org.phasebench.api.chart.Series;
import org.phasebench.physics.Require;
import org.phasebench.pipeflow.flow.Sketches;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.march.OneFluid;
import org.phasebench.pipeflow.march.Pairing;
import org.phasebench.pipeflow.march.Profiles;
import org.phasebench.pipeflow.model.PipeflowPackage;
import org.phasebench.pipeflow.model.TubeInputs;
import org.phasebench.pipeflow.model.TubeOutputs;

/** The task {@code pipeflow.tube}. */
public final class TubeTask {
    private static final List<String> DROPS = List.of("frictionDrop", "gravityDrop", "accelerationDrop");

    private TubeTask() {}

    public static Task<TubeInputs, TubeOutputs> define() {
        return Task.define("pipeflow.tube", PipeflowPackage.eINSTANCE, TubeInputs.class, TubeOutputs.class)
                .label("Pressure drop of a whole tube")
                .question("What is the pressure drop of a straight tube that is heated, cooled or adiabatic?")
                .check(TubeTask::check)
                .advice((in, out, context) -> States.advise(in, context))
                .methods(Arrays.stream(Pairing.values()).map(Tube::method).toList())
                .chart(Profiles.pressure("tube"))
                .chart(new Chart<>("Parts of the pressure drop", TubeTask::drops))
                .chart(Profiles.quality("tube"))
                .chart(Profiles.voidFraction("tube"))
                .sketch(Sketches.inclinedTube()
                        .dimension(37, 64, 177, 14, "L")
                        .arrow(165, 84, 157, 64)
                        .label(174, 84, "q"))
                .note("The default suits a level tube; choose Rouhani with Friedel for vertical upflow.")
                .note(OneFluid.LEFT_OUT)
                .withDefault("steiner-muller-steinhagen-heck");
    }

    private static void check(TubeInputs in, Context context) {
        States.checkFlow(in, context);
        if (in.getGas() != null && in.getHeatFlux() != 0) {
            throw new InvalidInput(
                    "heatFlux",
                    "{} is not allowed with a second gas: it must be 0.",
                    Kind.HEAT_FLUX.of(in.getHeatFlux()));
        }
        if (in.getSubcooling() > 0 && (in.getGas() != null || in.getQuality() > 0)) {
            throw new InvalidInput(
                    "subcooling",
                    "{} is allowed only with an inlet quality of 0 and no second gas.",
                    Kind.TEMPERATURE_DIFFERENCE.of(in.getSubcooling()));
        }
        Require.unfrozenPool(in.getFluid(), in.getPressure(), in.getSubcooling());
    }

    private static Plot drops(Plotter<TubeInputs, TubeOutputs> plotter) {
        List<String> names = new ArrayList<>();
        List<Sample<TubeOutputs>> samples = new ArrayList<>();
        for (Method<TubeInputs, TubeOutputs> method : plotter.methods()) {
            Sample<TubeOutputs> sample = plotter.calculate(method, plotter.inputs());
            if (sample.outputs().isPresent()) {
                names.add(method.label());
                samples.add(sample);
            }
        }
        List<Series> bars = new ArrayList<>();
        for (String drop : DROPS) {
            List<Point> parts = new ArrayList<>();
            for (Sample<TubeOutputs> sample : samples) {
                parts.add(new Point(sample.number(drop), parts.size(), sample.inRange()));
            }
            bars.add(Series.of(plotter.task().outputs().field(drop).label(), Series.Style.BARS, parts));
        }
        return new Plot(Axis.of(plotter.task().headline()), Axis.ofCategories("", names), bars);
    }
}
