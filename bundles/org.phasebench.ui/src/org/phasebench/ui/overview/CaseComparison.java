package org.phasebench.ui.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.graphics.Color;
import org.phasebench.api.Amount;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.CriterionResult;
import org.phasebench.engine.project.Value;
import org.phasebench.ui.settings.Values;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Words;

/** Cases of one task side by side: a line for each input and output, with what differs from the first case. */
final class CaseComparison {
    /** Below what a change of units leaves in the last digits. */
    private static final double SAME = 1e-9;

    /** One case's entry in a line. */
    record Entry(String text, boolean differs, Color colour) {}

    /** @param entries empty for a heading */
    record Line(String label, List<Entry> entries) {
        boolean differs() {
            return entries.stream().anyMatch(Entry::differs);
        }
    }

    private CaseComparison() {}

    static List<Line> of(TaskEntry task, List<CaseResult> cases) {
        List<Line> lines = new ArrayList<>();
        lines.add(words(
                "Method",
                cases,
                each -> task.findMethod(each.methodId())
                        .map(method -> method.definition().label() + " (" + Words.provenance(method) + ")")
                        .orElse(each.methodId()),
                each -> Look.ink()));
        lines.add(words("Status", cases, CaseComparison::status, each -> Look.of(each.status())));
        if (cases.stream().anyMatch(each -> !each.criteria().isEmpty())) {
            lines.add(words("Criteria met", cases, CaseComparison::criteria, each -> Look.ink()));
        }
        lines.add(new Line("Inputs", List.of()));
        task.definition()
                .inputs()
                .fields()
                .forEach(field -> lines.add(values(field, cases, each -> input(each, field))));
        lines.add(new Line("Results", List.of()));
        task.definition()
                .outputs()
                .fields()
                .forEach(field -> lines.add(values(field, cases, each -> each.value(field.name()))));
        return lines;
    }

    private static String status(CaseResult result) {
        boolean unsafe = result.outcome().filter(Outcome::unsafeForDesign).isPresent();
        return Words.of(result.status()) + (unsafe ? ", " + Words.NOT_FOR_DESIGN : "");
    }

    private static String criteria(CaseResult result) {
        long met = result.criteria().stream()
                .filter(each -> each.verdict() == CriterionResult.Verdict.PASS)
                .count();
        return met + " of " + result.criteria().size();
    }

    /** As it was given, even where an output has the same name. */
    private static Value input(CaseResult result, Field field) {
        return result.linkedValue(field.name())
                .or(() -> result.inputs()
                        .filter(inputs -> inputs.faults().stream()
                                .noneMatch(fault -> fault.input().equals(field.name())))
                        .map(inputs -> field.isNumeric() && field.isSet(inputs.values())
                                ? new Value.Quantity(field.kind().of(field.number(inputs.values())), List.of())
                                : new Value.Word(field.word(inputs.values()), List.of())))
                .orElseGet(() -> new Value.Word("invalid", List.of()));
    }

    private static Line words(
            String label,
            List<CaseResult> cases,
            Function<CaseResult, String> text,
            Function<CaseResult, Color> colour) {
        String first = text.apply(cases.getFirst());
        return new Line(
                label,
                cases.stream()
                        .map(each ->
                                new Entry(text.apply(each), !text.apply(each).equals(first), colour.apply(each)))
                        .toList());
    }

    private static Line values(Field field, List<CaseResult> cases, Function<CaseResult, Value> value) {
        Value first = value.apply(cases.getFirst());
        return new Line(
                field.label(),
                cases.stream().map(value).map(each -> entry(field, each, first)).toList());
    }

    private static Entry entry(Field field, Value value, Value first) {
        String text = Values.text(field, value);
        Color colour = value instanceof Value.Missing ? Look.faint() : Values.colour(value);
        double gap = value.number() - first.number();
        if (Double.isNaN(gap)) {
            return new Entry(text, !text.equals(Values.text(field, first)), colour);
        } else if (Math.abs(gap) <= SAME * Math.abs(first.number())) {
            return new Entry(text, false, colour);
        }
        Amount change = field.kind().equals(Kind.TEMPERATURE)
                ? Kind.TEMPERATURE_DIFFERENCE.of(gap)
                : Kind.PERCENTAGE.of(gap / Math.abs(first.number()));
        return new Entry(
                Double.isFinite(change.value()) ? text + "  (" + Words.signed(change) + ")" : text, true, colour);
    }
}
