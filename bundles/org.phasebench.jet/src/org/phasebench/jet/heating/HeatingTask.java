package org.phasebench.jet.heating;

import java.util.ArrayList;
import java.util.List;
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
import org.phasebench.jet.feed.Feed;
import org.phasebench.jet.model.HeatingInputs;
import org.phasebench.jet.model.HeatingOutputs;
import org.phasebench.jet.model.JetPackage;

/** The task {@code jet.heating}. */
public final class HeatingTask {
    private HeatingTask() {}

    public static Task<HeatingInputs, HeatingOutputs> define() {
        return Task.define(Jets.HEATING, JetPackage.eINSTANCE, HeatingInputs.class, HeatingOutputs.class)
                .label("Heating of a falling jet")
                .question(
                        "How far is one round jet heated as it falls through saturated vapour, and how much does it condense?")
                .check(Feed::check)
                .advice(Feed::advise)
                .methods(HeatingMethods.all())
                .chart(new Chart<>("Temperature along the jet", HeatingTask::alongTheJet).plus(Feed::saturationLine))
                .chart(Sweep.of("heatTransferCoefficient", "liquidVelocity")
                        .logLog()
                        .over("Heat transfer coefficient against velocity", 0.2, 25))
                .sketch(Jets.sketch())
                .note("For a long, fast jet, the full series and Abramovich's theory only bracket the heating.")
                .note(Jets.LOST_MEASUREMENTS)
                .note(
                        "Later correlations (Isachenko; Sklover and Rodivilin; Kim and Mills) are left out, because their constants could not be confirmed.")
                .withDefault("kutateladze-series");
    }

    private static Plot alongTheJet(Plotter<HeatingInputs, HeatingOutputs> plotter) {
        String output = "outletTemperature";
        HeatingInputs in = plotter.inputs();
        double length = in.getLength();
        List<Series> series = new ArrayList<>();
        for (Method<HeatingInputs, HeatingOutputs> method : plotter.methods()) {
            List<Point> curve = new ArrayList<>();
            for (double distance : Jets.stations(length)) {
                in.setLength(distance);
                Sample<HeatingOutputs> sample = plotter.trace(method, in);
                // One term of the series does not start from the inlet temperature.
                boolean hidden = sample.noted(HeatingMethods.ONE_TERM_FOURIER) < HeatingMethods.ONE_TERM_LIMIT;
                curve.add(new Point(distance, hidden ? Double.NaN : sample.number(output), sample.inRange()));
            }
            series.add(Series.curve(method, curve));
        }
        series.add(Series.thisCase(
                length, plotter.calculate(plotter.chosen(), plotter.inputs()).number(output)));
        return new Plot(
                Axis.of(plotter.task().inputs().field("length")),
                Axis.of(plotter.task().outputs().field(output)),
                series);
    }
}
