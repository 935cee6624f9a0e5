package org.phasebench.io.drawing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;

/** Chooses the span of an axis. All that is in range is shown; a curve that runs wild outside its range is cut off. */
final class Extent {
    private static final double LARGEST = 1e100;
    private static final double EDGE = 0.02;

    private final boolean logarithmic;
    private final DoubleStream.Builder all = DoubleStream.builder();
    private final DoubleStream.Builder leading = DoubleStream.builder();
    private final DoubleSummaryStatistics trusted = new DoubleSummaryStatistics();

    private Extent(boolean logarithmic) {
        this.logarithmic = logarithmic;
    }

    /** @param stacked whether areas and bars grow along this axis, from zero */
    static Scale of(Axis axis, List<Trace> traces, ToDoubleFunction<Point> coordinate, boolean stacked) {
        if (!axis.categories().isEmpty()) {
            return Scale.ofCategories(axis.categories());
        }
        boolean logarithmic = axis.logarithmic()
                && traces.stream()
                        .flatMap(each -> each.points().stream())
                        .anyMatch(each -> coordinate.applyAsDouble(each) > 0);
        Extent extent = new Extent(logarithmic);
        for (Trace trace : traces) {
            trace.points().forEach(point -> extent.take(trace, point, coordinate.applyAsDouble(point)));
            if (stacked && !logarithmic && !trace.feet().isEmpty()) {
                extent.all.add(0);
                extent.trusted.accept(0);
            }
        }
        Scale scale = fit(sorted(extent.all), sorted(extent.leading), extent.trusted, logarithmic);
        return hidesALimit(scale, traces, coordinate)
                ? Scale.around(scale.min(), scale.valueAt(1 + EDGE), logarithmic)
                : scale;
    }

    private void take(Trace trace, Point point, double value) {
        boolean across = trace.style() == Series.Style.VERTICAL || trace.style() == Series.Style.HORIZONTAL;
        double position = logarithmic ? Math.log10(value) : value;
        if (Math.abs(position) < (logarithmic ? Math.log10(LARGEST) : LARGEST) && (across || Trace.isDrawn(point))) {
            all.add(position);
            if (trace.isLeading()) {
                leading.add(position);
            }
            if (!across && (point.inRange() || trace.style() != Series.Style.LINE)) {
                trusted.accept(position);
            }
        }
    }

    private static double[] sorted(DoubleStream.Builder positions) {
        double[] sorted = positions.build().toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    /** A line across the chart at the very end of the axis could not be told from the frame. */
    private static boolean hidesALimit(Scale scale, List<Trace> traces, ToDoubleFunction<Point> coordinate) {
        return traces.stream()
                .filter(trace -> trace.style() == Series.Style.VERTICAL || trace.style() == Series.Style.HORIZONTAL)
                .flatMap(trace -> trace.points().stream())
                .anyMatch(point -> Math.abs(scale.share(coordinate.applyAsDouble(point)) - 1) < EDGE);
    }

    private static Scale fit(double[] sorted, double[] leading, DoubleSummaryStatistics core, boolean logarithmic) {
        if (sorted.length == 0) {
            return Scale.around(0, 1, false);
        }
        // The middle half of the leading curves counts even out of range, or a narrow range would hide their course.
        double[] course = leading.length > 0 ? leading : sorted;
        core.accept(course[course.length / 4]);
        core.accept(course[course.length * 3 / 4]);
        core.accept(sorted[sorted.length / 2]);
        double span = core.getMax() - core.getMin();
        double reach = Math.max(0.75 * span, logarithmic ? 0.3 : 0.5 * Math.abs(core.getMax()));
        DoubleSummaryStatistics kept = Arrays.stream(sorted)
                .filter(each -> each >= core.getMin() - reach && each <= core.getMax() + reach)
                .summaryStatistics();
        return logarithmic
                ? Scale.around(Math.pow(10, kept.getMin()), Math.pow(10, kept.getMax()), true)
                : Scale.around(kept.getMin(), kept.getMax(), false);
    }
}
