package org.phasebench.engine.validation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sweep;

/** The charts of a validation. Each method is a series with a point for each of its predictions, in their order. */
public final class ValidationPlots {
    private static final double LOGARITHMIC_SPAN = 30;
    /** A straight line needs many points to stay true when a unit's offset or the scale bends it. */
    private static final int GUIDE_POINTS = 20;

    private ValidationPlots() {}

    /** Calculated against measured, with the line of agreement and those 25 % to each side. For numeric outputs. */
    public static Plot parity(Validation validation, List<Score> scores) {
        DoubleSummaryStatistics span = scores.stream()
                .flatMap(score -> score.predictions().stream())
                .flatMapToDouble(each -> DoubleStream.of(each.measured(), each.calculated()))
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean logarithmic = isWide(span);
        List<Series> series = new ArrayList<>();
        if (span.getCount() > 0) {
            double[] along = Sweep.steps(span.getMin(), span.getMax(), GUIDE_POINTS, logarithmic);
            series.add(guide("Agreement", along, 1));
            // A share of an absolute temperature means nothing, and would dwarf the points.
            if (!validation.output().kind().equals(Kind.TEMPERATURE)) {
                series.add(guide("+25 %", along, 1 + Statistics.BAND));
                series.add(guide("\u221225 %", along, 1 - Statistics.BAND));
            }
        }
        for (Score score : scores) {
            series.add(points(score, each -> new Point(each.measured(), each.calculated(), each.inRange())));
        }
        Field output = validation.output();
        return new Plot(
                Axis.of(output.label() + ", measured", output.kind()).logarithmic(logarithmic),
                Axis.of(output.label() + ", calculated", output.kind()).logarithmic(logarithmic),
                series);
    }

    /** The deviation against a numeric input or a measured output. For a word it is 0 at a match and 1 at a miss. */
    public static Plot residuals(Validation validation, List<Score> scores, Field against) {
        List<Series> series = new ArrayList<>();
        if (!validation.byMatches()) {
            series.add(Series.horizontal("Agreement", 0));
            series.add(Series.horizontal("+25 %", Statistics.BAND));
            series.add(Series.horizontal("\u221225 %", -Statistics.BAND));
        }
        for (Score score : scores) {
            series.add(points(
                    score,
                    each -> new Point(each.measurement().number(against.name()), each.deviation(), each.inRange())));
        }
        Axis deviation = validation.byMatches()
                ? Axis.of("Missed (1) or matched (0)", Kind.NUMBER)
                : Axis.of("Deviation from the measurement", Kind.PERCENTAGE);
        return new Plot(axis(validation, against), deviation, series);
    }

    /** Where a method names the observed word and where it does not, on a map of two inputs. */
    public static Plot matches(Validation validation, Score score, Field x, Field y) {
        Function<Prediction, Point> place = each ->
                Point.at(each.measurement().number(x.name()), each.measurement().number(y.name()));
        // Each series keeps a gap for the other's rows, so that a point's index is still that of its prediction.
        Point gap = Point.at(Double.NaN, Double.NaN);
        List<Point> matched = score.predictions().stream()
                .map(each -> each.deviation() == 0 ? place.apply(each) : gap)
                .toList();
        List<Point> missed = score.predictions().stream()
                .map(each -> each.deviation() == 0 ? gap : place.apply(each))
                .toList();
        return new Plot(
                axis(validation, x),
                axis(validation, y),
                List.of(
                        Series.of("Matched", Series.Style.MEASURED, matched),
                        new Series(
                                Message.of("Missed"),
                                Series.Style.MEASURED,
                                missed,
                                score.method().id())));
    }

    private static Axis axis(Validation validation, Field field) {
        return Axis.of(field.label(), field.kind()).logarithmic(isWide(span(validation.table(), field)));
    }

    /** The numeric inputs that vary in the table, and then the measured output: what residuals can be drawn against. */
    public static List<Field> abscissas(Validation validation) {
        List<Field> fields = new ArrayList<>();
        for (Field input : validation.table().task().definition().inputs().fields()) {
            DoubleSummaryStatistics span = span(validation.table(), input);
            if (input.isNumeric()
                    && span.getMax() > span.getMin()
                    && !input.name().equals(validation.output().name())) {
                fields.add(input);
            }
        }
        if (!validation.byMatches()) {
            fields.add(validation.output());
        }
        return fields;
    }

    /** The measurement behind a point of one of these plots, whose inputs open it as a case. */
    public static Optional<Measurement> measurementAt(Validation validation, Series series, int point) {
        return validation
                .score(series.method())
                .map(score -> score.predictions().get(point).measurement());
    }

    private static DoubleSummaryStatistics span(MeasuredTable table, Field field) {
        return table.rows().stream()
                .filter(row -> row.inputs().faults().isEmpty())
                .mapToDouble(row -> row.number(field.name()))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private static boolean isWide(DoubleSummaryStatistics span) {
        return span.getCount() > 0 && span.getMin() > 0 && span.getMax() > LOGARITHMIC_SPAN * span.getMin();
    }

    private static Series guide(String label, double[] along, double slope) {
        return Series.of(
                label,
                Series.Style.GUIDE,
                DoubleStream.of(along).mapToObj(x -> Point.at(x, slope * x)).toList());
    }

    private static Series points(Score score, Function<Prediction, Point> place) {
        return new Series(
                Message.of("{}", score.method().definition().label()),
                Series.Style.MEASURED,
                score.predictions().stream().map(place).toList(),
                score.method().id());
    }
}
