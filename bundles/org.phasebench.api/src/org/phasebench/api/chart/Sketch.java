package org.phasebench.api.chart;

import java.util.ArrayList;
import java.util.List;

/**
 * A small drawing that shows what a task's dimensions mean, on a sheet {@value #WIDTH} wide and {@value #HEIGHT} high
 * with y downward. Later shapes cover earlier ones. Text is 10 high, and {@code T_w} has a subscript.
 */
public record Sketch(List<Shape> shapes) {
    public static final int WIDTH = 240;
    public static final int HEIGHT = 120;

    /** What a shape is filled with. Later releases may add to these. */
    public enum Material {
        LIQUID,
        VAPOUR,
        SOLID,
        ICE
    }

    /** Later releases may add to these. */
    public sealed interface Shape {}

    public record Polygon(Material material, List<Point> corners) implements Shape {}

    public record Circle(Material material, Point centre, double radius) implements Shape {}

    /** @param heads the number of arrowheads: 0, 1 at its end, or 2 for a dimension */
    public record Line(Point from, Point to, int heads) implements Shape {}

    /** Text that is centred on a point. */
    public record Label(Point centre, String text) implements Shape {}

    public Sketch {
        shapes = List.copyOf(shapes);
    }

    public static Sketch blank() {
        return new Sketch(List.of());
    }

    public Sketch box(Material material, double x, double y, double width, double height) {
        return polygon(material, x, y, x + width, y, x + width, y + height, x, y + height);
    }

    /** @param xy the x and the y of each corner in turn */
    public Sketch polygon(Material material, double... xy) {
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            corners.add(Point.at(xy[i], xy[i + 1]));
        }
        return with(new Polygon(material, List.copyOf(corners)));
    }

    public Sketch circle(Material material, double x, double y, double radius) {
        return with(new Circle(material, Point.at(x, y), radius));
    }

    public Sketch line(double x1, double y1, double x2, double y2) {
        return with(new Line(Point.at(x1, y1), Point.at(x2, y2), 0));
    }

    public Sketch arrow(double x1, double y1, double x2, double y2) {
        return with(new Line(Point.at(x1, y1), Point.at(x2, y2), 1));
    }

    /** A line with two heads, and its symbol above it or, if it is upright, to its right. */
    public Sketch dimension(double x1, double y1, double x2, double y2, String symbol) {
        boolean upright = Math.abs(y2 - y1) > Math.abs(x2 - x1);
        return with(new Line(Point.at(x1, y1), Point.at(x2, y2), 2))
                .label((x1 + x2) / 2 + (upright ? 10 : 0), (y1 + y2) / 2 - (upright ? 0 : 8), symbol);
    }

    public Sketch label(double x, double y, String text) {
        return with(new Label(Point.at(x, y), text));
    }

    private Sketch with(Shape shape) {
        List<Shape> all = new ArrayList<>(shapes);
        all.add(shape);
        return new Sketch(all);
    }
}
