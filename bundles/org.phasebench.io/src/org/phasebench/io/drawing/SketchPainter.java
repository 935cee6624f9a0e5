package org.phasebench.io.drawing;

import java.util.stream.DoubleStream;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Sketch;
import org.phasebench.io.drawing.Surface.Pen;
import org.phasebench.io.drawing.Surface.Type;
import org.phasebench.io.equation.Equation;
import org.phasebench.io.equation.Run;

/** Paints a sketch at its own size. */
public final class SketchPainter {
    private static final Pen OUTLINE = new Pen(Palette.FAINT_INK, 0.7, false);
    private static final Type TYPE = new Type(Palette.INK, 10, false);
    private static final double HEAD = 6;
    private static final double HEAD_ANGLE = 0.35;

    private SketchPainter() {}

    public static void paint(Surface surface, Sketch sketch) {
        for (Sketch.Shape shape : sketch.shapes()) {
            switch (shape) {
                case Sketch.Polygon polygon -> polygon(surface, polygon);
                case Sketch.Circle(Sketch.Material material, Point centre, double radius) ->
                    surface.circle(centre.x(), centre.y(), radius, Palette.of(material), OUTLINE);
                case Sketch.Line line -> line(surface, line);
                case Sketch.Label(Point centre, String text) ->
                    surface.text(Run.of(Equation.prose(text)), centre.x(), centre.y(), 0.5, TYPE);
            }
        }
    }

    private static void polygon(Surface surface, Sketch.Polygon polygon) {
        double[] corners = polygon.corners().stream()
                .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y()))
                .toArray();
        if (corners.length > 0) {
            surface.polygon(Palette.of(polygon.material()), OUTLINE, corners);
        }
    }

    private static void line(Surface surface, Sketch.Line line) {
        surface.line(
                new Pen(Palette.INK, 0.8, false),
                line.from().x(),
                line.from().y(),
                line.to().x(),
                line.to().y());
        if (line.heads() > 0) {
            head(surface, line.from(), line.to());
        }
        if (line.heads() > 1) {
            head(surface, line.to(), line.from());
        }
    }

    private static void head(Surface surface, Point from, Point tip) {
        double back = Math.atan2(from.y() - tip.y(), from.x() - tip.x());
        surface.fill(
                Palette.INK,
                tip.x(),
                tip.y(),
                tip.x() + HEAD * Math.cos(back - HEAD_ANGLE),
                tip.y() + HEAD * Math.sin(back - HEAD_ANGLE),
                tip.x() + HEAD * Math.cos(back + HEAD_ANGLE),
                tip.y() + HEAD * Math.sin(back + HEAD_ANGLE));
    }
}
