package org.phasebench.api.chart;

import java.util.List;
import org.phasebench.api.Message;
import org.phasebench.api.Method;

/** @param method the id of the method that it stands for, which keeps one colour on every chart; or empty */
public record Series(Message label, Style style, List<Point> points, String method) {
    /** Later releases may add to these. */
    public enum Style {
        LINE,
        /** Filled down to the area before it, or to zero. Its values are the running totals of the stack. */
        AREA,
        /** Bars on an axis of categories. Its values are the parts, which are stacked on the bars before it. */
        BARS,
        /** The cells of a map that belong to one region, as points of a regular grid. */
        REGION,
        /** The edge of a band: its points run along the top and back along the bottom. */
        BAND,
        MEASURED,
        /** The case at hand. */
        CASE,
        /** A point with its label written beside it. */
        MARK,
        /** A label at a point, with no symbol. */
        TEXT,
        /** A thin reference line through its points. */
        GUIDE,
        /** A thin labelled line across the plot at the x of its one point. */
        VERTICAL,
        /** A thin labelled line across the plot at the y of its one point. */
        HORIZONTAL
    }

    public Series {
        points = List.copyOf(points);
    }

    public static Series of(String label, Style style, List<Point> points) {
        return new Series(Message.of(label), style, points, "");
    }

    /** A line whose label holds amounts, which are shown in the user's units. */
    public static Series line(Message label, List<Point> points) {
        return new Series(label, Style.LINE, points, "");
    }

    public static Series curve(Method<?, ?> method, List<Point> points) {
        return new Series(Message.of(method.label()), Style.LINE, points, method.id());
    }

    public static Series thisCase(double x, double y) {
        return of("This case", Style.CASE, List.of(Point.at(x, y)));
    }

    public static Series mark(String label, double x, double y) {
        return of(label, Style.MARK, List.of(Point.at(x, y)));
    }

    public static Series vertical(String label, double x) {
        return of(label, Style.VERTICAL, List.of(Point.at(x, Double.NaN)));
    }

    public static Series horizontal(String label, double y) {
        return of(label, Style.HORIZONTAL, List.of(Point.at(Double.NaN, y)));
    }
}
