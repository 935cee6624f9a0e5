package org.phasebench.pipeflow.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.Enumerator;
import org.phasebench.api.Field;
import org.phasebench.api.Form;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Sample;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sweep;
import org.phasebench.pipeflow.model.PatternInputs;
import org.phasebench.pipeflow.model.PatternOutputs;

/** The regions of the chosen method over the two superficial velocities, with the case on them. */
final class PatternMap {
    private static final int CELLS = 81;
    /** The least ratio between the case and an edge of the map. */
    private static final double MARGIN = 1.5;

    private PatternMap() {}

    static Plot draw(Plotter<PatternInputs, PatternOutputs> plotter) {
        PatternInputs in = plotter.inputs();
        double gas = in.getSuperficialGasVelocity();
        double liquid = in.getSuperficialLiquidVelocity();
        Map<Enumerator, List<Point>> regions = new HashMap<>();
        for (double x : grid(0.01, 100, gas)) {
            in.setSuperficialGasVelocity(x);
            for (double y : grid(0.001, 10, liquid)) {
                in.setSuperficialLiquidVelocity(y);
                Sample<PatternOutputs> sample = plotter.calculate(plotter.chosen(), in);
                sample.outputs()
                        .filter(PatternOutputs::isSetFlowPattern)
                        .ifPresent(out -> regions.computeIfAbsent(out.getFlowPattern(), pattern -> new ArrayList<>())
                                .add(new Point(x, y, sample.inRange())));
            }
        }
        List<Series> series = new ArrayList<>();
        for (Field.Choice pattern : plotter.task().headline().choices()) {
            if (regions.containsKey(pattern.value())) {
                series.add(Series.of(pattern.label(), Series.Style.REGION, regions.get(pattern.value())));
            }
        }
        series.add(Series.thisCase(gas, liquid));
        Form<PatternInputs> form = plotter.task().inputs();
        return new Plot(
                Axis.of(form.field("superficialGasVelocity")).logarithmic(true),
                Axis.of(form.field("superficialLiquidVelocity")).logarithmic(true),
                series);
    }

    private static double[] grid(double from, double to, double here) {
        return Sweep.steps(here > 0 ? Math.min(from, here / MARGIN) : from, Math.max(to, here * MARGIN), CELLS, true);
    }
}
