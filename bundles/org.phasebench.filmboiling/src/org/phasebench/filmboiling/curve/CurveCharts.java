package org.phasebench.filmboiling.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Sample;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sweep;
import org.phasebench.filmboiling.model.CurveInputs;
import org.phasebench.filmboiling.model.CurveOutputs;

/** The charts of the boiling curve, whose points must fall on each method's own crises. */
final class CurveCharts {
    private static final int POINTS = 70;
    private static final double LOWEST_SUPERHEAT = 0.5;

    private CurveCharts() {}

    static Plot boilingCurve(Plotter<CurveInputs, CurveOutputs> plotter) {
        List<Series> series = curves(plotter, 0, "heatFlux");
        plotter.calculate(plotter.chosen(), plotter.inputs())
                .outputs()
                .ifPresent(out -> series.addAll(landmarks(plotter, out)));
        return new Plot(
                Axis.of(plotter.task().inputs().field("wallSuperheat")).logarithmic(true),
                Axis.of(plotter.task().headline()).logarithmic(true),
                series);
    }

    static Plot bathCoefficient(Plotter<CurveInputs, CurveOutputs> plotter) {
        CurveInputs in = plotter.inputs();
        double boiling = in.getFluid().saturation(in.getPressure()).temperature();
        return new Plot(
                Axis.of("Wall temperature", Kind.TEMPERATURE),
                Axis.of(plotter.task().outputs().field("bathCoefficient")).logarithmic(true),
                curves(plotter, boiling, "bathCoefficient"));
    }

    private static List<Series> curves(Plotter<CurveInputs, CurveOutputs> plotter, double offset, String output) {
        List<Series> series = new ArrayList<>();
        for (Method<CurveInputs, CurveOutputs> method : plotter.methods()) {
            CurveInputs in = plotter.inputs();
            List<Point> points = new ArrayList<>();
            for (double superheat : superheats(in, plotter.calculate(method, in))) {
                in.setWallSuperheat(superheat);
                Sample<CurveOutputs> sample = plotter.calculate(method, in);
                points.add(new Point(offset + superheat, sample.number(output), sample.inRange()));
            }
            series.add(Series.curve(method, points));
        }
        CurveInputs in = plotter.inputs();
        series.add(Series.thisCase(
                offset + in.getWallSuperheat(),
                plotter.calculate(plotter.chosen(), in).number(output)));
        return series;
    }

    private static double[] superheats(CurveInputs in, Sample<CurveOutputs> here) {
        double minimum = here.number("minimumWallSuperheat");
        double highest = Math.max(1.2 * in.getWallSuperheat(), Double.isNaN(minimum) ? 1000 : 5 * minimum);
        return DoubleStream.concat(
                        Arrays.stream(Sweep.steps(LOWEST_SUPERHEAT, highest, POINTS, true)),
                        DoubleStream.of(here.number("criticalWallSuperheat"), minimum, in.getWallSuperheat()))
                .filter(superheat -> superheat > 0)
                .sorted()
                .toArray();
    }

    private static List<Series> landmarks(Plotter<CurveInputs, CurveOutputs> plotter, CurveOutputs out) {
        if (!out.isSetCriticalWallSuperheat() || !out.isSetMinimumWallSuperheat()) {
            return List.of();
        }
        double critical = out.getCriticalWallSuperheat();
        double minimum = out.getMinimumWallSuperheat();
        return List.of(
                Series.mark("First crisis", critical, out.getCriticalHeatFlux()),
                Series.mark("Second crisis", minimum, out.getMinimumHeatFlux()),
                regime(plotter, "Free convection", 2 * LOWEST_SUPERHEAT),
                regime(plotter, "Nucleate", critical / 2),
                regime(plotter, "Transition", Math.sqrt(critical * minimum)),
                regime(plotter, "Film", 2.5 * minimum));
    }

    /** The name stands a little above the chosen curve. */
    private static Series regime(Plotter<CurveInputs, CurveOutputs> plotter, String name, double superheat) {
        CurveInputs in = plotter.inputs();
        in.setWallSuperheat(superheat);
        double flux = plotter.calculate(plotter.chosen(), in).number("heatFlux");
        return Series.of(name, Series.Style.TEXT, List.of(Point.at(superheat, 2.5 * flux)));
    }
}
