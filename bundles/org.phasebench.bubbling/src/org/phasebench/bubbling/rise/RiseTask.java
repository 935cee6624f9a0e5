package org.phasebench.bubbling.rise;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sweep;
import org.phasebench.bubbling.model.BubblingPackage;
import org.phasebench.bubbling.model.RiseInputs;
import org.phasebench.bubbling.model.RiseOutputs;
import org.phasebench.bubbling.pool.Pool;

/** The task {@code bubbling.bubble-rise}. */
public final class RiseTask {
    private static final double FASTEST_DRAWN = 2;

    private RiseTask() {}

    public static Task<RiseInputs, RiseOutputs> define() {
        return Task.define("bubbling.bubble-rise", BubblingPackage.eINSTANCE, RiseInputs.class, RiseOutputs.class)
                .label("Rise of a single bubble")
                .question("How fast does one bubble rise in still liquid?")
                .check(RiseTask::check)
                .methods(RiseMethods.all())
                .chart(againstDiameter())
                .note(
                        "Only the rise velocity carries the effect of the wall. The dimensionless groups are those of a wide vessel.")
                .note(
                        "Not recoverable: the measured rise velocities of Kutateladze and Styrikovich (Figs. 2-8 and 2-10), and their law for drops in another liquid.")
                .withDefault("tomiyama-contaminated");
    }

    private static Chart<RiseInputs, RiseOutputs> againstDiameter() {
        Chart<RiseInputs, RiseOutputs> whole = Sweep.of("riseVelocity", "bubbleDiameter")
                .logLog()
                .over("Rise velocity against diameter", 0.05e-3, 0.05);
        return new Chart<>(
                whole.title(),
                whole.drawing()
                        .andThen(plot -> new Plot(
                                plot.x(),
                                plot.y(),
                                plot.series().stream().map(RiseTask::clipped).toList())));
    }

    /** Far out of range the laws of creeping flow reach kilometres a second, which would flatten the other curves. */
    private static Series clipped(Series series) {
        List<Point> points = series.points().stream()
                .filter(point -> point.inRange() || !(point.y() > FASTEST_DRAWN))
                .toList();
        return new Series(series.label(), series.style(), points, series.method());
    }

    private static void check(RiseInputs in, Context context) {
        Pool.check(in, context);
        if (in.getBubbleDiameter() >= in.getDiameter()) {
            throw new InvalidInput(
                    "bubbleDiameter",
                    "{} is not allowed: it must be below the diameter of the vessel, {}.",
                    Kind.SIZE.of(in.getBubbleDiameter()),
                    Kind.SIZE.of(in.getDiameter()));
        }
    }
}
