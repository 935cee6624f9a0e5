package org.phasebench.io.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sketch;
import org.phasebench.units.UnitSet;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class FigureTest {
    private static final Axis NUMBER = Axis.of("n", Kind.NUMBER);

    private static Figure figure(Axis x, Axis y, Series... series) {
        return new Figure(new Plot(x, y, List.of(series)), UnitSet.METRIC, List.of("a", "b"), "a");
    }

    private static Series curve(String method, int inRangeUpTo, DoubleUnaryOperator y) {
        List<Point> points = IntStream.rangeClosed(0, 20)
                .mapToObj(x -> new Point(x, y.applyAsDouble(x), x <= inRangeUpTo))
                .toList();
        return new Series(Message.of(method), Series.Style.LINE, points, method);
    }

    private static List<String> labels(Scale scale, int room) {
        return scale.ticks(room).stream()
                .map(Scale.Tick::label)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
    }

    @Test
    void ticksAreRoundInTheUnitShown() {
        Figure figure = figure(NUMBER, Axis.of("T", Kind.TEMPERATURE), curve("a", 20, x -> 275 + 4.8 * x));
        assertEquals("T [°C]", figure.title(figure.plot().y()));
        assertEquals(List.of("0", "20", "40", "60", "80", "100"), labels(figure.y(), 6));
        assertEquals(List.of("0.2", "0.5", "1", "2", "5", "10", "20", "50"), labels(Scale.around(0.23, 41, true), 9));
        assertEquals(List.of("0.0001", "0.01", "1", "100"), labels(Scale.around(1e-4, 900, true), 4));
        assertEquals(List.of("−0.1", "0", "0.1", "0.2", "0.3"), labels(Scale.around(-0.1, 0.3, false), 5));
    }

    @Test
    void aWildCurveIsCutOffOnlyOutsideItsRange() {
        Series tame = curve("a", 20, x -> 10 + x);
        assertTrue(figure(NUMBER, NUMBER, tame, curve("b", 2, Math::exp)).y().max() < 3000);
        assertTrue(figure(NUMBER, NUMBER, tame, curve("b", 20, Math::exp)).y().max() >= Math.exp(20));
    }

    @Test
    void aMethodKeepsItsColourWhenOthersAreAbsent() {
        Series b = curve("b", 20, x -> x);
        assertEquals(
                figure(NUMBER, NUMBER, curve("a", 20, x -> x), b)
                        .traces()
                        .getLast()
                        .colour(),
                figure(NUMBER, NUMBER, b).traces().getFirst().colour());
    }

    @Test
    void aLineHasGapsAndIsDashedOutOfRange() {
        String svg = Svg.of("t", figure(NUMBER, NUMBER, curve("b", 15, x -> x == 5 ? Double.NaN : x)));
        String plotArea = svg.substring(svg.indexOf("<svg x="), svg.indexOf("</svg>"));
        assertEquals(
                List.of(false, false, true),
                plotArea.lines()
                        .filter(line -> line.startsWith("<polyline"))
                        .map(line -> line.contains("dasharray"))
                        .toList());
    }

    @Test
    void barsStackAwayFromZeroOnBothSides() {
        Figure figure = figure(Axis.ofCategories("c", List.of("one")), NUMBER, bar(3), bar(-2), bar(4));
        assertEquals(
                List.of(3.0, -2.0, 7.0),
                figure.traces().stream()
                        .map(each -> each.points().getFirst().y())
                        .toList());
    }

    private static Series bar(double part) {
        return Series.of("part", Series.Style.BARS, List.of(Point.at(0, part)));
    }

    @ParameterizedTest
    @EnumSource(Series.Style.class)
    void everyStyleIsDrawnWithItsLabelAsText(Series.Style style) throws Exception {
        List<Point> points = List.of(Point.at(1, 1), Point.at(2, 3), Point.at(3, 2), Point.at(0, Double.NaN));
        for (Axis axis : List.of(NUMBER, NUMBER.logarithmic(true))) {
            Series frame = Series.of("", Series.Style.MEASURED, points);
            String svg = Svg.of(
                    "t",
                    figure(axis, axis, frame, Series.of("<b>&", style, points), Series.of("empty", style, List.of())));
            assertTrue(parse(svg).getDocumentElement().getTextContent().contains("<b>&"));
            assertFalse(svg.contains("NaN") || svg.contains("Infinity"));
        }
    }

    @Test
    void aSketchHasItsArrowheadsAndSubscripts() throws Exception {
        Document svg = parse(Svg.of("t", Sketch.blank().dimension(0, 50, 90, 50, "D_i")));
        assertEquals(2, svg.getElementsByTagName("polygon").getLength());
        assertEquals("i", svg.getElementsByTagName("tspan").item(1).getTextContent());
    }
}
