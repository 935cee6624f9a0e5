package org.phasebench.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.engine.Status;
import org.phasebench.engine.project.Kinds;
import org.phasebench.engine.study.StudyTable.Entry;
import org.phasebench.engine.study.StudyTable.Heading;
import org.phasebench.units.UnitSet;

/**
 * An interval from the tolerances, beside the disagreement between methods.
 *
 * @param nominal with every input at its value
 * @param samples empty if hardly any has a result
 * @param swings the widest first
 * @param byMethod with every input at its value, for each variant of the response
 */
public record UncertaintyResult(
        Uncertainty study,
        Reading nominal,
        Tally tally,
        Optional<Samples> samples,
        List<Swing> swings,
        List<Reading> byMethod)
        implements StudyResult {

    /** What is watched with one input at each end of its tolerance, and the rest at their values. */
    public record Swing(Scatter scatter, Reading atLow, Reading atHigh) {
        /** Zero or less. An end without a result is left out. */
        public double fall(Reading nominal) {
            return changes(nominal).min().orElseThrow();
        }

        public double rise(Reading nominal) {
            return changes(nominal).max().orElseThrow();
        }

        private DoubleStream changes(Reading nominal) {
            return DoubleStream.of(0, atLow.number() - nominal.number(), atHigh.number() - nominal.number())
                    .filter(Double::isFinite);
        }
    }

    public UncertaintyResult {
        swings = List.copyOf(swings);
        byMethod = List.copyOf(byMethod);
    }

    /** Of the methods that are fit for design; empty with fewer than two. */
    public Optional<Interval> spread() {
        return Reading.spread(byMethod);
    }

    private Watched watched() {
        return study.response().watched();
    }

    @Override
    public List<StudyTable> tables(UnitSet units) {
        return List.of(overview(units), tornadoTable(units));
    }

    private StudyTable overview(UnitSet units) {
        Kind kind = watched().kind();
        DoubleFunction<Entry> number = value -> Entry.of(value, kind, units);
        Entry blank = Entry.of("");
        List<List<Entry>> rows = new ArrayList<>();
        rows.add(List.of(Entry.of("Every input at its value"), blank, Entry.of(nominal, watched(), units), blank));
        samples.ifPresent(all -> {
            rows.add(List.of(
                    Entry.of("Middle 95 % of the samples, and their median"),
                    number.apply(all.low()),
                    number.apply(all.median()),
                    number.apply(all.high())));
            rows.add(List.of(
                    Entry.of("All the samples, and their mean"),
                    number.apply(tally.min()),
                    number.apply(tally.mean()),
                    number.apply(tally.max())));
        });
        spread().ifPresent(spread -> rows.add(List.of(
                Entry.of("Spread of the "
                        + byMethod.stream().filter(Reading::isFitForDesign).count() + " methods in range"),
                number.apply(spread.min()),
                blank,
                number.apply(spread.max()))));
        Variant variant = study.variant();
        String title = watched().label()
                + variant.method()
                        .map(method -> ", by " + variant.called() + " [" + variant.provenance() + "]")
                        .orElse("");
        return new StudyTable(
                title,
                List.of(
                        Heading.ofText(""),
                        Heading.of("from", kind, units),
                        Heading.of("centre", kind, units),
                        Heading.of("to", kind, units)),
                rows);
    }

    private StudyTable tornadoTable(UnitSet units) {
        Kind kind = watched().kind();
        return new StudyTable(
                "What matters most, one input at a time",
                List.of(
                        Heading.ofText("input"),
                        Heading.ofText("tolerance"),
                        Heading.of("at its low end", kind, units),
                        Heading.of("at its high end", kind, units)),
                swings.stream()
                        .map(swing -> List.of(
                                Entry.of(swing.scatter().factor().called()),
                                Entry.of(swing.scatter().describe().format(units::format)),
                                Entry.of(swing.atLow(), watched(), units),
                                Entry.of(swing.atHigh(), watched(), units)))
                        .toList());
    }

    @Override
    public List<TitledPlot> plots() {
        List<TitledPlot> plots = new ArrayList<>();
        samples.ifPresent(all -> plots.add(new TitledPlot("Histogram", histogram(all))));
        if (nominal.hasResult()) {
            plots.add(new TitledPlot("What matters most", tornado()));
        }
        return plots;
    }

    private Plot histogram(Samples all) {
        List<Point> outline = new ArrayList<>();
        all.histogram()
                .forEach(bin ->
                        outline.addAll(List.of(Point.at(bin.from(), bin.share()), Point.at(bin.to(), bin.share()))));
        List<Series> series = new ArrayList<>(List.of(
                Series.of("Samples", Series.Style.AREA, outline),
                Series.vertical("2.5 %", all.low()),
                Series.vertical("97.5 %", all.high())));
        double top = outline.stream().mapToDouble(Point::y).max().orElseThrow();
        spread().ifPresent(spread -> series.add(Series.of(
                "Methods in range",
                Series.Style.BAND,
                List.of(
                        Point.at(spread.min(), top),
                        Point.at(spread.max(), top),
                        Point.at(spread.max(), 0),
                        Point.at(spread.min(), 0)))));
        return new Plot(watched().axis(), Axis.of("Share of the samples", Kind.PERCENTAGE), series);
    }

    private Plot tornado() {
        List<String> names = new ArrayList<>();
        List<Point> falls = new ArrayList<>();
        List<Point> rises = new ArrayList<>();
        // The first category is drawn lowest, and a tornado is widest at the top.
        spread().ifPresent(spread -> {
            falls.add(Point.at(Math.min(0, spread.min() - nominal.number()), names.size()));
            rises.add(Point.at(Math.max(0, spread.max() - nominal.number()), names.size()));
            names.add("Choice of method");
        });
        for (Swing swing : swings.reversed()) {
            boolean inRange =
                    swing.atLow().status() == Status.OK && swing.atHigh().status() == Status.OK;
            falls.add(new Point(swing.fall(nominal), names.size(), inRange));
            rises.add(new Point(swing.rise(nominal), names.size(), inRange));
            names.add(swing.scatter().factor().label());
        }
        return new Plot(
                Axis.of("Change of the result", Kinds.differenceOf(watched().kind())),
                Axis.ofCategories("", names),
                List.of(
                        Series.of("Greatest fall", Series.Style.BARS, falls),
                        Series.of("Greatest rise", Series.Style.BARS, rises)));
    }

    @Override
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        notes.add(Message.of(
                "{} samples, seed {}. A uniform input lies anywhere within its tolerance, and a normal one within it 95 times in 100. The inputs are taken to be independent.",
                study.samples(),
                study.seed()));
        samples.ifPresent(all -> notes.add(Message.of(
                "The standard deviation is {}. It does not hold the method's own error.",
                Kinds.differenceOf(watched().kind()).of(all.standardDeviation()))));
        tally.firstFailure()
                .ifPresent(why -> notes.add(Message.of(
                        "{} of the samples have no result and are left out, so the interval may mislead. The first: {}",
                        tally.noResult(),
                        Remarks.of(why))));
        if (tally.outOfRange() > 0) {
            notes.add(Message.of("{} of the samples are out of range, and are kept.", tally.outOfRange()));
        }
        if (tally.notForDesign() > 0) {
            notes.add(Message.of("The result rests on a method that is not for design."));
        }
        if (spread().isEmpty() && byMethod.size() > 1) {
            notes.add(Message.of("Fewer than two methods are in range and fit for design, so they have no spread."));
        }
        return notes;
    }

    @Override
    public boolean hasFailed() {
        return samples.isEmpty();
    }
}
