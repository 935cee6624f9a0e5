package org.phasebench.engine.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.engine.Status;
import org.phasebench.engine.study.StudyResult.TitledPlot;

/** Draws a sweep: curves for a number, and a map for a word. */
record SweepPlots(Sweep sweep, List<Sweep.Row> rows) {
    /** More cannot be told apart; the table has the rest. */
    private static final int MOST_IN_A_FAMILY = 8;

    /** Against a logarithmic input, an output that spans this ratio is drawn logarithmically too. */
    private static final double WIDE = 30;

    List<TitledPlot> all() {
        Response response = sweep.response();
        String title = response.watched().label();
        if (response.factors().size() == 1) {
            return List.of(new TitledPlot(title, response.watched().numeric() ? curves() : strips()));
        }
        return IntStream.range(0, response.variants().size())
                .mapToObj(i -> new TitledPlot(
                        title + ", " + response.variants().get(i).label(),
                        response.watched().numeric() ? family(i) : map(i)))
                .toList();
    }

    private Axis axis(int factor) {
        return sweep.response()
                .factors()
                .get(factor)
                .axis()
                .logarithmic(sweep.steps().get(factor).logarithmic());
    }

    private Plot plot(List<Series> series) {
        DoubleSummaryStatistics values = series.stream()
                .flatMap(each -> each.points().stream())
                .mapToDouble(Point::y)
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean logarithmic = sweep.steps().getFirst().logarithmic()
                && values.getMin() > 0
                && values.getMax() > WIDE * values.getMin()
                && !sweep.response().watched().kind().equals(Kind.TEMPERATURE);
        return new Plot(axis(0), sweep.response().watched().axis().logarithmic(logarithmic), series);
    }

    private static Point point(Sweep.Row row, int variant) {
        Reading reading = row.readings().get(variant);
        return new Point(row.values().getFirst(), reading.number(), reading.status() == Status.OK);
    }

    private Plot curves() {
        List<Series> series = bands();
        List<Variant> variants = sweep.response().variants();
        IntStream.range(0, variants.size())
                .forEach(i -> series.add(variants.get(i)
                        .series(
                                Series.Style.LINE,
                                rows.stream().map(row -> point(row, i)).toList())));
        return plot(series);
    }

    /** One for each stretch in which two or more methods are fit for design. Only the first is in the legend. */
    private List<Series> bands() {
        List<Series> bands = new ArrayList<>();
        List<Point> top = new ArrayList<>();
        List<Point> bottom = new ArrayList<>();
        for (int i = 0; i <= rows.size(); i++) {
            Optional<Interval> spread = i < rows.size() ? rows.get(i).spread() : Optional.empty();
            if (spread.isPresent()) {
                double x = rows.get(i).values().getFirst();
                top.add(Point.at(x, spread.get().max()));
                bottom.add(Point.at(x, spread.get().min()));
            } else if (!top.isEmpty()) {
                top.addAll(bottom.reversed());
                bands.add(Series.of(bands.isEmpty() ? "Spread of the methods in range" : "", Series.Style.BAND, top));
                top.clear();
                bottom.clear();
            }
        }
        return bands;
    }

    private Plot family(int variant) {
        Factor second = sweep.response().factors().getLast();
        Steps steps = sweep.steps().getLast();
        int shown = Math.min(steps.count(), MOST_IN_A_FAMILY);
        List<Series> curves = new ArrayList<>();
        for (int i = 0; i < shown; i++) {
            int step = i * (steps.count() - 1) / Math.max(1, shown - 1);
            List<Point> points = IntStream.iterate(step, row -> row < rows.size(), row -> row + steps.count())
                    .mapToObj(row -> point(rows.get(row), variant))
                    .toList();
            curves.add(Series.line(
                    Message.of("{} {}", second.label(), second.kind().of(steps.value(step))), points));
        }
        return plot(curves);
    }

    private Plot strips() {
        List<Variant> variants = sweep.response().variants();
        Map<String, List<Point>> cells = new TreeMap<>();
        for (int i = 0; i < variants.size(); i++) {
            for (Sweep.Row row : rows) {
                addCell(cells, row, i, i);
            }
        }
        return regions(
                Axis.ofCategories(
                        "Method", variants.stream().map(Variant::label).toList()),
                cells);
    }

    private Plot map(int variant) {
        Map<String, List<Point>> cells = new TreeMap<>();
        rows.forEach(row -> addCell(cells, row, variant, row.values().getLast()));
        return regions(axis(1), cells);
    }

    private static void addCell(Map<String, List<Point>> cells, Sweep.Row row, int variant, double y) {
        Reading reading = row.readings().get(variant);
        if (reading.hasResult()) {
            cells.computeIfAbsent(reading.word(), word -> new ArrayList<>())
                    .add(new Point(row.values().getFirst(), y, reading.status() == Status.OK));
        }
    }

    private Plot regions(Axis y, Map<String, List<Point>> cells) {
        return new Plot(
                axis(0),
                y,
                cells.entrySet().stream()
                        .map(word -> Series.of(word.getKey(), Series.Style.REGION, word.getValue()))
                        .toList());
    }
}
