package org.phasebench.engine.validation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.Form;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.Outcome;

/** Compares a case with measurements. */
final class Likeness {
    /** Wide enough for a nominal size against the measured one, and about the scatter of good measurements. */
    private static final double SHARE = 0.05;

    private static final double KELVINS = 2;
    private static final double RADIANS = Math.toRadians(2);
    private static final double LEAST_RADIANS = Math.toRadians(0.1);

    private final EObject values;
    private final Outcome outcome;
    private final Form<EObject> form;
    /** The inputs that describe the experiment, as against those that tune a method or do not apply. */
    private final List<Field> physical;

    /** @param outcome supplies the half of an either-or pair that the case leaves blank */
    Likeness(Inputs inputs, Outcome outcome) {
        values = inputs.values();
        this.outcome = outcome;
        form = inputs.task().definition().inputs();
        physical = form.fields().stream()
                .filter(field -> field.type() != Field.Type.METHOD && inputs.applies(field))
                .filter(field -> field.readBy().isEmpty()
                        || field.readBy().contains(outcome.method().id()))
                .toList();
    }

    /** Whether the row is like the case in all but the named fields and their alternatives. */
    boolean matches(Measurement row, List<String> free) {
        if (!row.inputs().faults().isEmpty()) {
            return false;
        }
        for (Field field : physical) {
            if (!isFree(field, free) && !matches(row, field)) {
                return false;
            }
        }
        return true;
    }

    private boolean isFree(Field field, List<String> free) {
        return free.contains(field.name())
                || field.either().isPresent()
                        && free.stream()
                                .anyMatch(name ->
                                        form.find(name).flatMap(Field::either).equals(field.either()));
    }

    private boolean matches(Measurement row, Field field) {
        EObject theirs = row.inputs().values();
        if (!field.isNumeric()) {
            return field.word(theirs).equals(field.word(values));
        }
        if (!field.isSet(theirs)) {
            return field.either().isPresent() || !field.isSet(values);
        }
        return Math.abs(number(field) - field.number(theirs)) <= tolerance(field, field.number(theirs));
    }

    /** What keeps the case from lying among these rows; nothing if it does. */
    List<Message> gaps(List<Measurement> rows) {
        List<Message> gaps = new ArrayList<>();
        List<Measurement> alike = rows;
        for (Field field : physical) {
            if (!field.isNumeric()) {
                List<Measurement> same =
                        alike.stream().filter(row -> matches(row, field)).toList();
                if (same.isEmpty()) {
                    gaps.add(Message.of("{}: measured only for {}", field.label(), words(alike, field)));
                } else {
                    alike = same;
                }
            }
        }
        for (Field field : physical) {
            if (field.isNumeric()) {
                gap(alike, field).ifPresent(gaps::add);
            }
        }
        return gaps;
    }

    private Optional<Message> gap(List<Measurement> rows, Field field) {
        if (rows.stream().anyMatch(row -> matches(row, field))) {
            return Optional.empty();
        }
        DoubleSummaryStatistics span = rows.stream()
                .mapToDouble(row -> field.number(row.inputs().values()))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (span.getCount() == 0) {
            return Optional.of(Message.of("{}: measured only with it blank", field.label()));
        }
        Interval measured = Interval.between(span.getMin(), span.getMax());
        if (measured.contains(number(field))) {
            return Optional.empty();
        }
        return Optional.of(
                span.getMin() == span.getMax()
                        ? Message.of(
                                "{}: measured only at {}",
                                field.label(),
                                field.kind().of(span.getMin()))
                        : Message.of("{}: measured from {}", field.label(), measured.describe(field.kind())));
    }

    private static String words(List<Measurement> rows, Field field) {
        return rows.stream()
                .map(row -> field.word(row.inputs().values()))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private double number(Field input) {
        if (input.isSet(values)) {
            return input.number(values);
        }
        return outcome.method()
                .task()
                .definition()
                .outputs()
                .find(input.name())
                .map(outcome::number)
                .orElse(Double.NaN);
    }

    private static double tolerance(Field field, double value) {
        if (field.kind().equals(Kind.TEMPERATURE)) {
            // A hot wall is known less closely than a bath: the share is of the distance from room temperature.
            return Math.max(KELVINS, SHARE * Math.abs(value - 293.15));
        }
        if (field.kind().equals(Kind.ANGLE)) {
            // Near the horizontal, a quarter of a degree changes a flow pattern.
            return Math.clamp(SHARE * Math.abs(value), LEAST_RADIANS, RADIANS);
        }
        return Math.max(SHARE * Math.abs(value), field.kind().equals(Kind.TEMPERATURE_DIFFERENCE) ? KELVINS : 0);
    }
}
