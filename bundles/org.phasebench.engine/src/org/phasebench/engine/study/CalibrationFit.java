package org.phasebench.engine.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.api.Provenance;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Progress;
import org.phasebench.engine.project.Kinds;
import org.phasebench.engine.study.StudyTable.Entry;
import org.phasebench.engine.study.StudyTable.Heading;
import org.phasebench.engine.study.calibration.CalibratedMethod;
import org.phasebench.engine.study.calibration.DataRange;
import org.phasebench.engine.study.calibration.Multiplier;
import org.phasebench.engine.table.Failures;
import org.phasebench.engine.validation.MeasuredTable;
import org.phasebench.engine.validation.Prediction;
import org.phasebench.engine.validation.Score;
import org.phasebench.engine.validation.Statistics;
import org.phasebench.engine.validation.Validation;
import org.phasebench.units.UnitSet;

/**
 * A multiplier fitted to measurements. Keep its method by {@code StudyEdits.addCalibration}.
 *
 * @param used what the original gave for each row that the fit rests on
 * @param leftOut why the other rows were not used
 */
public record CalibrationFit(
        MethodEntry original,
        Field output,
        CalibratedMethod method,
        List<Prediction> used,
        List<Failures.Reason> leftOut)
        implements StudyResult {
    /** With fewer, neither the interval nor the cross-validation says much. */
    public static final int MIN_ROWS = 5;

    public CalibrationFit {
        used = List.copyOf(used);
        leftOut = List.copyOf(leftOut);
    }

    /** Why a multiplier on this output would mean nothing, if it would. */
    public static Optional<String> objection(Field output) {
        if (output.type() != Field.Type.NUMBER) {
            return Optional.of(
                    "it is " + (output.isNumeric() ? "a count" : "a word") + ", which cannot be multiplied.");
        }
        return Kinds.differenceOf(output.kind()).equals(output.kind())
                ? Optional.empty()
                : Optional.of("it is an absolute " + output.kind().id()
                        + ", for which a multiplier means nothing. Calibrate a difference.");
    }

    /** @throws InvalidInput if the method, the output or the rows cannot carry a multiplier */
    public static CalibrationFit of(
            MeasuredTable table, Field output, MethodEntry original, int threads, Progress progress) {
        objection(output).ifPresent(why -> {
            throw new InvalidInput(output.name(), "{}", why);
        });
        if (original.definition().provenance() == Provenance.CALIBRATED) {
            throw new InvalidInput(
                    "method", "{} is calibrated already. Calibrate the method that it was made from.", original.id());
        }
        Validation validation = Validation.of(table, output, List.of(original), threads, progress);
        Score score = validation.ranking().getFirst();
        Optional<Field> twin = table.task().definition().inputs().find(output.name());
        List<Prediction> used = new ArrayList<>();
        Failures unfit = new Failures();
        for (Prediction each : score.predictions()) {
            double ratio = each.measured() / each.calculated();
            if (twin.filter(input -> input.isSet(each.measurement().inputs().values()))
                    .isPresent()) {
                unfit.add(each.measurement().row(), reason("{} is an input there, and is not calculated.", output));
            } else if (ratio > 0 && Double.isFinite(ratio)) {
                used.add(each);
            } else {
                unfit.add(
                        each.measurement().row(),
                        reason("The calculated {} is zero or has the wrong sign, which no multiplier mends.", output));
            }
        }
        List<Failures.Reason> leftOut = Stream.of(validation.unusable(), score.failures(), unfit.reasons())
                .flatMap(List::stream)
                .toList();
        if (used.size() < MIN_ROWS) {
            throw new InvalidInput(
                    "",
                    "A calibration needs at least {} rows with a result, and {} has {}.{}",
                    MIN_ROWS,
                    table.name(),
                    used.size(),
                    leftOut.isEmpty() ? "" : Message.of(" {}", note(leftOut.getFirst())));
        }
        CalibratedMethod method = new CalibratedMethod(
                table.task().id(),
                original.id() + "-calibrated",
                original.definition().label() + ", calibrated",
                original.id(),
                output.name(),
                Multiplier.fit(used.stream()
                        .mapToDouble(each -> each.measured() / each.calculated())
                        .toArray()),
                table.id(),
                DataRange.of(
                        original,
                        output,
                        used.stream()
                                .map(each -> each.measurement().inputs().values())
                                .toList()));
        return new CalibrationFit(original, output, method, used, leftOut);
    }

    private static Notice reason(String template, Field output) {
        return new Notice(Notice.Level.FAILURE, "", Message.of(template, output.name()));
    }

    private static Message note(Failures.Reason reason) {
        return Message.of("Left out, {}: {}", reason.rows().toString(), Remarks.of(reason.example()));
    }

    /** The mean absolute deviation of the original over the same rows, as a fraction. */
    public double errorBefore() {
        return Statistics.of(used).meanAbsoluteDeviation();
    }

    @Override
    public List<StudyTable> tables(UnitSet units) {
        Multiplier fit = method.multiplier();
        List<Heading> headings = List.of(
                Heading.of("rows", Kind.NUMBER, units),
                Heading.of("multiplier", Kind.NUMBER, units),
                Heading.of("95 % from", Kind.NUMBER, units),
                Heading.of("to", Kind.NUMBER, units),
                Heading.of("deviation before", Kind.PERCENTAGE, units),
                Heading.of("cross-validated", Kind.PERCENTAGE, units));
        List<Entry> row = new ArrayList<>(List.of(Entry.ofCount(fit.rows())));
        Stream.of(fit.value(), fit.low(), fit.high()).forEach(value -> row.add(Entry.of(value, Kind.NUMBER, units)));
        Stream.of(errorBefore(), fit.error()).forEach(share -> row.add(Entry.of(share, Kind.PERCENTAGE, units, 3)));
        String title = output.label() + " by " + original.definition().label() + " ["
                + original.definition().provenance().id() + "], on " + method.data();
        return List.of(new StudyTable(title, headings, List.of(row)), rangeTable(units));
    }

    private StudyTable rangeTable(UnitSet units) {
        List<List<Entry>> rows = new ArrayList<>();
        for (DataRange.Cover cover : method.range().covers()) {
            Kind kind = original.task().input(cover.input()).kind();
            String covered = cover.span()
                    .map(span -> span.min() == span.max()
                            ? units.format(kind.of(span.min())) + " only"
                            : span.describe(kind).format(units::format))
                    .orElse(String.join(", ", cover.words()));
            rows.add(List.of(Entry.of(original.task().input(cover.input()).label()), Entry.of(covered)));
        }
        return new StudyTable(
                "Range of the data, and so of the calibrated method",
                List.of(Heading.ofText("input"), Heading.ofText("range")),
                rows);
    }

    @Override
    public List<TitledPlot> plots() {
        DoubleSummaryStatistics measured =
                used.stream().mapToDouble(Prediction::measured).summaryStatistics();
        List<Series> series = List.of(
                Series.of(
                        "Calculated = measured",
                        Series.Style.GUIDE,
                        List.of(
                                Point.at(measured.getMin(), measured.getMin()),
                                Point.at(measured.getMax(), measured.getMax()))),
                parity(original.definition().label(), original.id(), 1),
                parity("Calibrated", method.id(), method.multiplier().value()));
        return List.of(new TitledPlot(
                "Before and after",
                new Plot(Axis.of("Measured", output.kind()), Axis.of("Calculated", output.kind()), series)));
    }

    private Series parity(String label, String id, double multiplier) {
        return new Series(
                Message.of("{}", label),
                Series.Style.MEASURED,
                used.stream()
                        .map(each -> Point.at(each.measured(), multiplier * each.calculated()))
                        .toList(),
                id);
    }

    @Override
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        notes.add(
                Message.of(
                        "Deviations are mean absolute ones; the cross-validated one leaves each row out of the fit in turn. The interval is that of the multiplier, not of one result, and takes the rows to be independent."));
        if (method.multiplier().low() <= 1 && method.multiplier().high() >= 1) {
            notes.add(
                    Message.of("The interval holds 1, so these data do not show that the method needs a multiplier."));
        } else if (method.multiplier().error() >= errorBefore()) {
            notes.add(Message.of("The multiplier does not lessen the deviation."));
        }
        long outside = used.stream().filter(each -> !each.inRange()).count();
        if (outside > 0) {
            notes.add(Message.of(
                    "{} of the rows {} outside the range of {}.",
                    outside,
                    outside == 1 ? "lies" : "lie",
                    original.definition().label()));
        }
        original.definition()
                .unsafeForDesign()
                .ifPresent(why -> notes.add(Message.of("Not for design, calibrated or not: {}", why)));
        leftOut.forEach(reason -> notes.add(note(reason)));
        return notes;
    }

    @Override
    public boolean hasFailed() {
        return false;
    }
}
