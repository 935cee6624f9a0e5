package org.phasebench.io.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.io.drawing.Surface.Pen;

/** Paints the series that cover an area. */
record FillPainter(Surface surface, Figure figure, Frame frame) {
    private static final double HALF_BAR = 0.35;
    /** Neighbouring cells overlap by this, or smoothing would leave seams between them. */
    private static final double OVERLAP = 0.5;

    static int colour(Trace trace) {
        double strength = switch (trace.style()) {
            case BAND -> 0.18;
            case BARS -> 0.75;
            default -> 0.35;
        };
        return Palette.tint(trace.colour(), strength);
    }

    void band(Trace trace) {
        fill(trace, trace.points());
    }

    private void fill(Trace trace, List<Point> outline) {
        double[] corners = SeriesPainter.corners(frame, outline);
        if (corners.length >= 6) {
            surface.fill(colour(trace), corners);
        }
    }

    void area(Trace trace) {
        List<Point> outline = new ArrayList<>();
        for (int i = 0; i < trace.points().size(); i++) {
            Point top = trace.points().get(i);
            Point foot = Point.at(top.x(), floor(frame.y(), trace.feet().get(i)));
            if (frame.canPlace(top) && frame.canPlace(foot)) {
                outline.addFirst(foot);
                outline.addLast(top);
            } else {
                fill(trace, outline);
                outline.clear();
            }
        }
        fill(trace, outline);
    }

    private static double floor(Scale scale, double foot) {
        return scale.logarithmic() && foot <= 0 ? scale.min() : foot;
    }

    void bars(Trace trace) {
        for (int i = 0; i < trace.points().size(); i++) {
            Point end = trace.points().get(i);
            if (frame.canPlace(end)) {
                double foot = trace.feet().get(i);
                Box bar = figure.barsLie()
                        ? box(floor(frame.x(), foot), end.y() - HALF_BAR, end.x(), end.y() + HALF_BAR)
                        : box(end.x() - HALF_BAR, floor(frame.y(), foot), end.x() + HALF_BAR, end.y());
                int fill = end.inRange() ? colour(trace) : Palette.tint(trace.colour(), 0.3);
                surface.polygon(fill, new Pen(trace.colour(), 1, !end.inRange()), bar.corners());
            }
        }
    }

    private Box box(double fromX, double fromY, double toX, double toY) {
        return new Box(frame.left(fromX), frame.top(toY), frame.left(toX), frame.top(fromY));
    }

    /** Neighbours in a row of the grid are painted as one strip, which keeps a map's SVG small. */
    void region(Trace trace) {
        double width = pitch(point -> frame.left(point.x()));
        double halfHeight = pitch(point -> frame.top(point.y())) / 2 + OVERLAP;
        List<Point> cells = trace.points().stream()
                .filter(frame::canPlace)
                .map(point -> Point.at(frame.left(point.x()), frame.top(point.y())))
                .sorted(Comparator.comparingDouble(Point::y).thenComparingDouble(Point::x))
                .toList();
        int first = 0;
        for (int i = 0; i < cells.size(); i++) {
            Point cell = cells.get(i);
            boolean goesOn = i + 1 < cells.size()
                    && cells.get(i + 1).y() == cell.y()
                    && cells.get(i + 1).x() - cell.x() < 1.5 * width;
            if (!goesOn) {
                double margin = width / 2 + OVERLAP;
                Box strip = new Box(
                        cells.get(first).x() - margin, cell.y() - halfHeight, cell.x() + margin, cell.y() + halfHeight);
                surface.fill(colour(trace), strip.corners());
                first = i + 1;
            }
        }
    }

    /** The usual distance between the lines of the grid that all regions share. */
    private double pitch(ToDoubleFunction<Point> place) {
        double[] lines = figure.traces().stream()
                .filter(each -> each.style() == Series.Style.REGION)
                .flatMap(each -> each.points().stream())
                .mapToDouble(place)
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        int middle = lines.length / 2;
        return lines.length < 2 ? frame.box().width() : lines[middle] - lines[middle - 1];
    }
}
