package org.phasebench.filmboiling.quench;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Profile;
import org.phasebench.api.chart.Sample;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sketch;
import org.phasebench.filmboiling.model.FilmboilingPackage;
import org.phasebench.filmboiling.model.QuenchInputs;
import org.phasebench.filmboiling.model.QuenchOutputs;
import org.phasebench.physics.Require;

/** The task {@code filmboiling.quench}. */
public final class QuenchTask {
    private static final double COLD_WATER = 20;

    private QuenchTask() {}

    public static Task<QuenchInputs, QuenchOutputs> define() {
        return Task.define("filmboiling.quench", FilmboilingPackage.eINSTANCE, QuenchInputs.class, QuenchOutputs.class)
                .label("Quench in a still bath")
                .question(
                        "How fast does a hot plate, bar or ball cool in a still bath, and when does its vapour film collapse?")
                .check(QuenchTask::check)
                .advice(QuenchTask::advise)
                .method(Conduction.method())
                .method(Lumped.method())
                .chart(Profile.<QuenchInputs, QuenchOutputs>ofChosenMethod(
                                "Cooling curves",
                                Axis.of("Time", Kind.TIME),
                                Axis.of("Temperature", Kind.TEMPERATURE),
                                Quench.CENTRE,
                                Quench.SURFACE)
                        .plus(QuenchTask::events))
                .chart(Profile.ofEachMethod(
                        "Cooling rate against temperature",
                        Axis.of("Centre temperature", Kind.TEMPERATURE),
                        Quench.RATE))
                .sketch(Sketch.blank()
                        .box(LIQUID, 10, 5, 220, 110)
                        .circle(VAPOUR, 65, 55, 36)
                        .circle(SOLID, 65, 56, 32)
                        .dimension(33, 60, 97, 60, "D")
                        .label(65, 104, "bar or ball")
                        .box(VAPOUR, 126, 37, 94, 40)
                        .box(SOLID, 129, 41, 88, 32)
                        .dimension(168, 41, 168, 73, "s")
                        .label(173, 104, "plate"))
                .note(
                        "Left out: heat of transformation, varying properties of the solid, agitation, scale, oils and salts, wetting fronts that start at edges and shorten the film stage, and the slower cooling of an underside.")
                .note("Not recoverable: every measured cooling curve of the 1953 paper on quenching.")
                .withDefault("conduction");
    }

    private static void check(QuenchInputs in, Context context) {
        Require.saturationPressure(in.getFluid(), in.getPressure());
        if (in.isSetLiquidTemperature()) {
            Require.liquidTemperature("liquidTemperature", in.getFluid(), in.getPressure(), in.getLiquidTemperature());
        }
        double bath = Quench.bathTemperature(in);
        if (in.getTargetTemperature() <= bath || in.getTargetTemperature() > in.getInitialTemperature()) {
            throw new InvalidInput(
                    "targetTemperature",
                    "{} is not allowed: it must be above the bath, {}, and at most the initialTemperature, {}.",
                    Kind.TEMPERATURE.of(in.getTargetTemperature()),
                    Kind.TEMPERATURE.of(bath),
                    Kind.TEMPERATURE.of(in.getInitialTemperature()));
        }
    }

    private static void advise(QuenchInputs in, QuenchOutputs out, Context context) {
        double subcooling = in.getFluid().saturation(in.getPressure()).temperature() - Quench.bathTemperature(in);
        if ("Water".equals(in.getFluid().name()) && subcooling > COLD_WATER) {
            context.warn(
                    "In cold water the times are likely to be too long and the peaks too low, possibly severalfold.");
        }
    }

    private static List<Series> events(Plotter<QuenchInputs, QuenchOutputs> plotter) {
        Sample<QuenchOutputs> sample = plotter.calculate(plotter.chosen(), plotter.inputs());
        return List.of(
                Series.vertical("Film collapses", sample.number("filmCollapseTime")),
                Series.thisCase(sample.number("coolingTime"), plotter.inputs().getTargetTemperature()));
    }
}
