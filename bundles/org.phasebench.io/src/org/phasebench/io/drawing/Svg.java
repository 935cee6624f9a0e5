package org.phasebench.io.drawing;

import java.util.HexFormat;
import java.util.List;
import org.phasebench.api.chart.Sketch;
import org.phasebench.io.equation.Run;
import org.phasebench.units.Numbers;

/** Pictures as SVG. Each is a whole file, and has no ids, so that many can also stand in one page. */
public final class Svg implements Surface {
    /** The mean width of a letter in Arial, with a little to spare, since no font can be measured here. */
    private static final double LETTER = 0.54;

    private static final double MIDDLE = 0.35;
    private static final int PRINT_WIDTH = 720;
    private static final int PRINT_HEIGHT = 320;
    private static final int MOST_TRACES_IN_PRINT = 19;

    private final StringBuilder svg = new StringBuilder();

    private Svg(String title, int width, int height) {
        open("svg")
                .set("xmlns", "http://www.w3.org/2000/svg")
                .set("width", width)
                .set("height", height);
        set("viewBox", "0 0 " + width + " " + height).set("font-family", "Arial, Helvetica, sans-serif");
        set("stroke-linejoin", "round").set("role", "img");
        svg.append("><title>").append(Markup.escape(title)).append("</title>\n");
    }

    public static String of(String title, Figure figure) {
        return of(title, figure, figure.x(), figure.y());
    }

    /** Over other spans than the figure's own. */
    public static String of(String title, Figure figure, Scale x, Scale y) {
        Svg picture = new Svg(title, FigurePainter.WIDTH, FigurePainter.HEIGHT);
        FigurePainter.paint(picture, figure, x, y);
        return picture.svg + "</svg>\n";
    }

    /** On a smaller sheet, so that its type is larger when three are printed on a page; unless the legend needs the room. */
    public static String forPrint(String title, Figure figure) {
        if (figure.traces().size() > MOST_TRACES_IN_PRINT) {
            return of(title, figure);
        }
        Svg picture = new Svg(title, PRINT_WIDTH, PRINT_HEIGHT);
        FigurePainter.paint(picture, figure, figure.x(), figure.y(), PRINT_WIDTH, PRINT_HEIGHT);
        return picture.svg + "</svg>\n";
    }

    public static String of(String title, Sketch sketch) {
        Svg picture = new Svg(title, Sketch.WIDTH, Sketch.HEIGHT);
        SketchPainter.paint(picture, sketch);
        return picture.svg + "</svg>\n";
    }

    @Override
    public void line(Pen pen, double... xy) {
        open("polyline").points(xy).set("fill", "none").stroke(pen).close();
    }

    @Override
    public void fill(int colour, double... xy) {
        open("polygon").points(xy).set("fill", hex(colour)).close();
    }

    @Override
    public void circle(double x, double y, double radius, int fill, Pen outline) {
        open("circle")
                .set("cx", x)
                .set("cy", y)
                .set("r", radius)
                .set("fill", hex(fill))
                .stroke(outline)
                .close();
    }

    @Override
    public void text(List<Run> runs, double x, double y, double anchor, Type type) {
        if (runs.stream().allMatch(run -> run.text().isEmpty())) {
            return;
        }
        open("text")
                .set("x", x)
                .set("y", y + MIDDLE * type.size())
                .type(type, anchor)
                .svg
                .append('>');
        double rise = 0;
        for (Run run : runs) {
            open("tspan");
            if (run.rise() != rise) {
                set("dy", (rise - run.rise()) * type.size());
            }
            if (run.small()) {
                set("font-size", SCRIPT * type.size());
            }
            if (run.slanted()) {
                set("font-style", "italic");
            }
            svg.append('>').append(Markup.escape(run.text())).append("</tspan>");
            rise = run.rise();
        }
        svg.append("</text>\n");
    }

    @Override
    public void uprightText(String text, double x, double y, Type type) {
        open("g")
                .set("transform", "rotate(-90 " + number(x) + " " + number(y) + ")")
                .svg
                .append('>');
        text(text, x, y, 0.5, type);
        svg.append("</g>\n");
    }

    @Override
    public double width(String text, Type type) {
        return text.length() * LETTER * type.size() * (type.bold() ? 1.08 : 1);
    }

    /** An inner picture clips without a clip path, which would need an id. */
    @Override
    public void clipped(Box box, Runnable painting) {
        open("svg")
                .set("x", box.left())
                .set("y", box.top())
                .set("width", box.width())
                .set("height", box.height());
        set("viewBox", numbers(box.left(), box.top(), box.width(), box.height()))
                .svg
                .append(">\n");
        painting.run();
        svg.append("</svg>\n");
    }

    private Svg type(Type type, double anchor) {
        set("font-size", type.size()).set("fill", hex(type.colour()));
        if (anchor > 0) {
            set("text-anchor", anchor < 1 ? "middle" : "end");
        }
        return type.bold() ? set("font-weight", "bold") : this;
    }

    private Svg stroke(Pen pen) {
        set("stroke", hex(pen.colour())).set("stroke-width", pen.width());
        return pen.dashed() ? set("stroke-dasharray", "5 4") : this;
    }

    private Svg points(double... xy) {
        return set("points", numbers(xy));
    }

    private Svg open(String tag) {
        svg.append('<').append(tag);
        return this;
    }

    private Svg set(String attribute, double value) {
        return set(attribute, number(value));
    }

    private Svg set(String attribute, String value) {
        svg.append(' ').append(attribute).append("=\"").append(value).append('"');
        return this;
    }

    private void close() {
        svg.append("/>\n");
    }

    private static String numbers(double... values) {
        StringBuilder text = new StringBuilder();
        for (double value : values) {
            text.append(text.isEmpty() ? "" : " ").append(number(value));
        }
        return text.toString();
    }

    private static String number(double value) {
        return Numbers.shortest(Math.round(10 * value) / 10.0);
    }

    private static String hex(int colour) {
        return "#" + HexFormat.of().toHexDigits(colour, 6);
    }
}
