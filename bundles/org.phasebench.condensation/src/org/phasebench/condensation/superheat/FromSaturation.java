package org.phasebench.condensation.superheat;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Kind;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.model.VapourInputs;

/** Redraws a chart against a temperature as one against its distance from saturation. */
public final class FromSaturation {
    private FromSaturation() {}

    public static <I extends VapourInputs, O extends EObject> Chart<I, O> superheat(Chart<I, O> chart) {
        return shifted(chart, "Superheat", 1);
    }

    public static <I extends VapourInputs, O extends EObject> Chart<I, O> subcooling(Chart<I, O> chart) {
        return shifted(chart, "Saturation less wall temperature", -1);
    }

    private static <I extends VapourInputs, O extends EObject> Chart<I, O> shifted(
            Chart<I, O> chart, String label, int sign) {
        return new Chart<>(chart.title(), plotter -> {
            double saturation = Walls.saturationTemperature(plotter.inputs());
            Plot plot = chart.drawing().apply(plotter);
            List<Series> shifted = new ArrayList<>();
            for (Series series : plot.series()) {
                List<Point> points = series.points().stream()
                        .map(point -> new Point(sign * (point.x() - saturation), point.y(), point.inRange()))
                        .toList();
                shifted.add(new Series(
                        series.label(), series.style(), sign > 0 ? points : points.reversed(), series.method()));
            }
            return new Plot(Axis.of(label, Kind.TEMPERATURE_DIFFERENCE), plot.y(), shifted);
        });
    }
}
