package org.phasebench.io.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.io.drawing.Surface.Pen;
import org.phasebench.io.drawing.Surface.Type;

/** Paints what lies between a figure's axes. */
public final class SeriesPainter {
    public static final double TYPE_SIZE = 11;

    private static final double BOLD_LINE = 3;
    private static final double FINE_LINE = 1.3;
    private static final int MARKERS_ON_A_LINE = 4;
    private static final double LABEL_GAP = 7;

    private final Surface surface;
    private final Figure figure;
    private final Frame frame;
    private final List<Box> labels = new ArrayList<>();

    public SeriesPainter(Surface surface, Figure figure, Frame frame) {
        this.surface = surface;
        this.figure = figure;
        this.frame = frame;
    }

    /** @param singledOut the curves that the user points at; if there are any, the rest fade */
    public void paint(Predicate<Trace> singledOut) {
        boolean fading = figure.traces().stream().anyMatch(singledOut);
        List<Trace> layers = new ArrayList<>(figure.traces());
        layers.sort(Comparator.comparingInt(SeriesPainter::layer)
                .thenComparing(singledOut::test)
                .thenComparing(Trace::chosen));
        FillPainter fills = new FillPainter(surface, figure, frame);
        surface.clipped(frame.box(), () -> {
            for (Trace trace : layers) {
                boolean faded = fading && !singledOut.test(trace) && !trace.chosen();
                switch (trace.style()) {
                    case REGION -> fills.region(trace);
                    case BAND -> fills.band(trace);
                    case BARS -> fills.bars(trace);
                    case AREA -> {
                        fills.area(trace);
                        curve(trace, pen(trace));
                    }
                    case LINE -> line(trace, faded, singledOut.test(trace));
                    case GUIDE -> guide(trace);
                    case VERTICAL, HORIZONTAL -> trace.points().forEach(point -> across(trace, point));
                    case MEASURED, MARK, TEXT -> symbols(trace);
                    case CASE -> {}
                }
            }
        });
        paintCase();
    }

    /** Unclipped, since a case often lies at the very end of an axis. */
    public void paintCase() {
        figure.traces().stream()
                .filter(trace -> trace.style() == Series.Style.CASE)
                .forEach(this::symbols);
    }

    private static int layer(Trace trace) {
        return switch (trace.style()) {
            case REGION, BAND -> 0;
            case AREA, BARS -> 1;
            case GUIDE, VERTICAL, HORIZONTAL -> 2;
            case LINE -> 3;
            case MEASURED -> 4;
            case MARK, TEXT -> 5;
            case CASE -> 6;
        };
    }

    static Pen pen(Trace trace) {
        boolean alone = trace.series().method().isEmpty() && trace.style() == Series.Style.LINE;
        return new Pen(trace.colour(), trace.chosen() ? BOLD_LINE : alone ? 2 : FINE_LINE, false);
    }

    private void line(Trace trace, boolean faded, boolean singledOut) {
        int colour = faded ? Palette.tint(trace.colour(), 0.25) : trace.colour();
        curve(trace, new Pen(colour, singledOut ? BOLD_LINE : pen(trace).width(), false));
        int every = Math.max(1, trace.points().size() / MARKERS_ON_A_LINE);
        // Each curve starts its markers elsewhere, so that those of coinciding curves all show.
        for (int i = figure.traces().indexOf(trace) % every; i < trace.points().size(); i += every) {
            Point point = trace.points().get(i);
            if (frame.canPlace(point)) {
                trace.marker()
                        .paint(surface, frame.left(point.x()), frame.top(point.y()), 2.4, colour, Pen.thin(colour));
            }
        }
    }

    /** A stretch is solid only if both of its ends are in range. */
    private void curve(Trace trace, Pen pen) {
        List<Point> points = trace.points();
        int from = 0;
        while (from < points.size()) {
            int to = from;
            boolean solid = joins(points, from) && isSolid(points, from);
            while (joins(points, to) && isSolid(points, to) == solid) {
                to++;
            }
            Point first = points.get(from);
            if (to > from) {
                surface.line(new Pen(pen.colour(), pen.width(), !solid), corners(frame, points.subList(from, to + 1)));
            } else if (frame.canPlace(first) && (from == 0 || !joins(points, from - 1))) {
                int fill = first.inRange() ? pen.colour() : Palette.PAPER;
                surface.circle(frame.left(first.x()), frame.top(first.y()), 2.5, fill, Pen.thin(pen.colour()));
            }
            from = Math.max(to, from + 1);
        }
    }

    private boolean joins(List<Point> points, int index) {
        return index + 1 < points.size() && frame.canPlace(points.get(index)) && frame.canPlace(points.get(index + 1));
    }

    private static boolean isSolid(List<Point> points, int index) {
        return points.get(index).inRange() && points.get(index + 1).inRange();
    }

    static double[] corners(Frame frame, List<Point> points) {
        double[] xy = new double[2 * points.size()];
        int filled = 0;
        for (Point point : points) {
            if (frame.canPlace(point)) {
                xy[filled++] = frame.left(point.x());
                xy[filled++] = frame.top(point.y());
            }
        }
        return Arrays.copyOf(xy, filled);
    }

    private void guide(Trace trace) {
        curve(trace, Pen.thin(trace.colour()));
        trace.points().reversed().stream()
                .filter(this::isVisible)
                .findFirst()
                .ifPresent(end -> label(trace, frame.left(end.x()), frame.top(end.y())));
    }

    private boolean isVisible(Point point) {
        return frame.box().contains(frame.left(point.x()), frame.top(point.y()));
    }

    private void across(Trace trace, Point point) {
        Box box = frame.box();
        boolean upright = trace.style() == Series.Style.VERTICAL;
        double x = upright ? frame.left(point.x()) : box.left();
        double y = upright ? box.top() : frame.top(point.y());
        if (box.contains(x, y)) {
            surface.line(Pen.thin(trace.colour()), x, y, upright ? x : box.right(), upright ? box.bottom() : y);
            label(trace, x, y);
        }
    }

    private void symbols(Trace trace) {
        for (Point point : trace.points()) {
            if (isVisible(point)) {
                double x = frame.left(point.x());
                double y = frame.top(point.y());
                symbol(surface, trace, x, y, point.inRange());
                if (trace.style() == Series.Style.MARK) {
                    label(trace, x, y);
                } else if (trace.style() == Series.Style.TEXT) {
                    surface.text(trace.label(), x, y, 0.5, new Type(trace.colour(), TYPE_SIZE, false));
                }
            }
        }
    }

    /** Measurements are hollow. A method's points are filled where it is in range. */
    static void symbol(Surface surface, Trace trace, double x, double y, boolean inRange) {
        Pen outline = Pen.thin(trace.colour());
        switch (trace.style()) {
            case CASE -> Marker.DIAMOND.paint(surface, x, y, 5, Palette.CASE, new Pen(Palette.INK, 1.5, false));
            case MARK -> surface.circle(x, y, 3, trace.colour(), outline);
            case MEASURED -> {
                boolean filled = inRange && !trace.series().method().isEmpty();
                Marker marker = trace.marker() == Marker.NONE ? Marker.CIRCLE : trace.marker();
                marker.paint(surface, x, y, 2.7, filled ? trace.colour() : Palette.PAPER, outline);
            }
            default -> {}
        }
    }

    private boolean anyVertical(double after, double before) {
        return figure.traces().stream()
                .filter(trace -> trace.style() == Series.Style.VERTICAL)
                .flatMap(trace -> trace.points().stream())
                .anyMatch(point -> frame.left(point.x()) > after && frame.left(point.x()) < before);
    }

    /** Above and to the right of the point, unless an edge, an earlier label or, for a mark, a curve is in the way. */
    private void label(Trace trace, double x, double y) {
        Type type = new Type(trace.colour(), TYPE_SIZE, false);
        double width = surface.width(trace.label(), type);
        double end = x + LABEL_GAP + width;
        boolean roomOnTheLeft = x - LABEL_GAP - width > frame.box().left();
        double left = end > frame.box().right() || roomOnTheLeft && anyVertical(x, end)
                ? x - LABEL_GAP - width
                : x + LABEL_GAP;
        double top = y - TYPE_SIZE - 3 < frame.box().top() ? y + 2 : y - TYPE_SIZE - 3;
        if (trace.style() == Series.Style.MARK) {
            Box free = Clearing.beside(x, y, width, TYPE_SIZE + 2, figure, frame);
            left = free.left();
            top = free.top();
        }
        for (Box other : labels) {
            if (left < other.right() && left + width > other.left() && Math.abs(top - other.top()) < other.height()) {
                top = other.bottom();
            }
        }
        labels.add(new Box(left, top, left + width, top + TYPE_SIZE + 2));
        surface.text(trace.label(), left, top + TYPE_SIZE / 2, 0, type);
    }
}
