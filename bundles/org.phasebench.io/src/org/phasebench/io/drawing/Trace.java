package org.phasebench.io.drawing;

import java.util.List;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;

/**
 * A series as it is shown.
 *
 * @param points in the units shown, in the order of the series; for an area or bars, the top of the stack
 * @param feet for an area or bars, the value at which each point's part begins; otherwise empty
 */
public record Trace(
        Series series, String label, int colour, Marker marker, boolean chosen, List<Point> points, List<Double> feet) {
    public Series.Style style() {
        return series.style();
    }

    /** The rest carry their labels on the plot. */
    boolean isInLegend() {
        boolean listed = switch (style()) {
            case LINE, AREA, BARS, REGION, BAND, MEASURED, CASE -> true;
            case MARK, TEXT, GUIDE, VERTICAL, HORIZONTAL -> false;
        };
        return listed && !label.isEmpty() && points.stream().anyMatch(Trace::isDrawn);
    }

    /** Whether the two have the same entry in a legend. */
    boolean looksLike(Trace other) {
        return label.equals(other.label)
                && style() == other.style()
                && series.method().equals(other.series.method())
                && colour == other.colour
                && marker == other.marker
                && chosen == other.chosen;
    }

    /** Whether its points are a method's results, which may be in range or not. */
    boolean isJudged() {
        return switch (style()) {
            case LINE, AREA, BARS, REGION -> true;
            default -> !series.method().isEmpty();
        };
    }

    /** Whether it is a curve that the chart is about, as against one that is there for comparison. */
    boolean isLeading() {
        return style() == Series.Style.LINE && (chosen || series.method().isEmpty());
    }

    static boolean isDrawn(Point point) {
        return Double.isFinite(point.x()) && Double.isFinite(point.y());
    }
}
