package org.phasebench.condensation.condenser;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.api.Method;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Sample;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sweep;
import org.phasebench.condensation.model.CondensationPackage;
import org.phasebench.condensation.model.RatingInputs;
import org.phasebench.condensation.model.RatingOutputs;

/** The task {@code condensation.surface-condenser}. */
public final class RatingTask {
    private static final String PRESSURE = "pressure";

    /** Water over steam, which gives the charts a span where the case has no load. */
    private static final double USUAL_COOLING_RATIO = 60;

    private RatingTask() {}

    public static Task<RatingInputs, RatingOutputs> define() {
        return Task.define(
                        "condensation.surface-condenser",
                        CondensationPackage.eINSTANCE,
                        RatingInputs.class,
                        RatingOutputs.class)
                .label("Surface condenser, rating")
                .question(
                        "What vacuum does a given steam-turbine condenser hold with this steam load and cooling water?")
                .check(RatingTask::check)
                .advice((in, out, context) -> Condensers.advise(out.getPressure(), context))
                .methods(OverallLaw.all().stream().map(RatingTask::method).toList())
                .chart(new Chart<>("Pressure against steam flow, by water temperature", RatingTask::byWaterTemperature))
                .chart(new Chart<>("Pressure against steam flow", RatingTask::byMethod))
                .chart(Sweep.of(PRESSURE, "cleanliness").points(26).over("Pressure against cleanliness", 0.5, 1))
                .sketch(Condensers.sketch())
                .note(Condensers.CHOICE_NOTE)
                .note(Condensers.LOST_NOTE)
                .withDefault("berman");
    }

    private static Method<RatingInputs, RatingOutputs> method(OverallLaw law) {
        return law.description()
                .equations(CoolingWater.EQUATIONS)
                .equations("p = p_sat(T_s) -- with T_s such that all of these hold")
                .range(law.ratingRange())
                .formula(new Rating(law));
    }

    private static void check(RatingInputs in, Context context) {
        Condensers.check(in);
        if (in.getTubeCount() < in.getPasses()) {
            throw new InvalidInput(
                    "tubeCount",
                    "{} is not allowed: it must be at least the number of passes, {}.",
                    in.getTubeCount(),
                    in.getPasses());
        }
    }

    private static Plot byWaterTemperature(Plotter<RatingInputs, RatingOutputs> plotter) {
        List<Series> curves = new ArrayList<>();
        for (int change = -10; change <= 10; change += 5) {
            RatingInputs in = plotter.inputs();
            double inlet = in.getWaterInletTemperature() + change;
            if (plotter.task().inputs().field("waterInletTemperature").bounds().contains(inlet)) {
                in.setWaterInletTemperature(inlet);
                curves.add(Series.line(
                        Message.of("Water at {}", Kind.TEMPERATURE.of(inlet)),
                        loadCurve(plotter, plotter.chosen(), in)));
            }
        }
        return plot(plotter, curves);
    }

    private static Plot byMethod(Plotter<RatingInputs, RatingOutputs> plotter) {
        return plot(
                plotter,
                plotter.methods().stream()
                        .map(method -> Series.curve(method, loadCurve(plotter, method, plotter.inputs())))
                        .toList());
    }

    /** The load fraction moves with the steam flow, as the nominal flow stays the same. */
    private static List<Point> loadCurve(
            Plotter<RatingInputs, RatingOutputs> plotter, Method<RatingInputs, RatingOutputs> method, RatingInputs in) {
        boolean loaded = in.getSteamFlow() > 0 && in.getLoadFraction() > 0;
        double nominal = loaded ? in.getSteamFlow() / in.getLoadFraction() : in.getWaterFlow() / USUAL_COOLING_RATIO;
        List<Point> curve = new ArrayList<>();
        for (double load :
                Sweep.steps(Math.min(0.2, in.getLoadFraction()), Math.max(1.2, in.getLoadFraction()), 41, false)) {
            in.setLoadFraction(load);
            in.setSteamFlow(load * nominal);
            Sample<RatingOutputs> sample = plotter.calculate(method, in);
            curve.add(new Point(in.getSteamFlow(), sample.number(PRESSURE), sample.inRange()));
        }
        return curve;
    }

    private static Plot plot(Plotter<RatingInputs, RatingOutputs> plotter, List<Series> curves) {
        Task<RatingInputs, RatingOutputs> task = plotter.task();
        RatingInputs in = plotter.inputs();
        return new Plot(
                        Axis.of(task.inputs().field("steamFlow")),
                        Axis.of(task.outputs().field(PRESSURE)),
                        curves)
                .plus(List.of(Series.thisCase(
                        in.getSteamFlow(),
                        plotter.calculate(plotter.chosen(), in).number(PRESSURE))));
    }
}
