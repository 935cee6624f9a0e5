package org.phasebench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Amount;
import org.phasebench.api.Field;
import org.phasebench.api.Task;
import org.phasebench.engine.Comparison;
import org.phasebench.engine.FieldValues;
import org.phasebench.engine.Outcome;

/** A comparison for people: the inputs, the methods side by side, the further outputs and the messages. */
final class ComparisonPage {
    private static final int MOST_METHODS_IN_FULL = 4;

    private final Comparison comparison;
    private final Shown shown;
    private final Task<EObject, EObject> task;
    private final Outcome reference;

    ComparisonPage(Comparison comparison, Shown shown) {
        this.comparison = comparison;
        this.shown = shown;
        task = comparison.inputs().task().definition();
        Outcome best = comparison
                .outcome(task.defaultMethod())
                .orElse(comparison.outcomes().getFirst());
        for (Outcome outcome : comparison.outcomes()) {
            best = !best.status().hasNumbers() && outcome.status().hasNumbers() ? outcome : best;
        }
        reference = best;
    }

    @Override
    public String toString() {
        String spread = shown.spread(comparison);
        String messages = shown.messages(comparison.outcomes());
        return task.label() + "\n\n" + inputs() + "\n" + methods() + (spread.isEmpty() ? "" : "\n  " + spread + "\n")
                + outputs() + (messages.isEmpty() ? "" : "\nMessages\n" + messages);
    }

    private TextTable inputs() {
        EObject values = comparison.inputs().values();
        EObject defaults = comparison.inputs().task().defaults();
        TextTable table = new TextTable("  ");
        for (Field field : task.inputs().fields()) {
            if (field.isSet(values)) {
                boolean usual = FieldValues.word(field, values).equals(field.word(defaults));
                table.row(field.name(), shown.valueWithUnit(field, values), usual ? "(default)" : "");
            }
        }
        return table;
    }

    private TextTable methods() {
        Field headline = task.headline();
        boolean compared = comparison.outcomes().size() > 1 && headline.isNumeric();
        TextTable table = new TextTable("  ");
        if (headline.isNumeric()) {
            table.numbersIn(1, 2);
        }
        String unit = shown.unit(headline);
        table.row(
                "method",
                headline.name() + (unit.isEmpty() ? "" : " [" + unit + "]"),
                compared ? "against " + reference.method().id() : "",
                "status",
                "provenance");
        for (Outcome outcome : comparison.outcomes()) {
            Optional<Amount> difference = Comparison.difference(outcome, reference, headline);
            table.row(
                    outcome.method().id() + (outcome.method().isDefault() ? " (default)" : ""),
                    shown.value(headline, outcome.outputs()),
                    difference.isPresent() && outcome != reference ? shown.difference(difference.get()) : "",
                    Shown.status(outcome),
                    outcome.method().provenanceText());
        }
        return table;
    }

    private String outputs() {
        List<Outcome> columns = new ArrayList<>();
        for (Outcome outcome : comparison.outcomes()) {
            boolean wanted = outcome == reference || comparison.outcomes().size() <= MOST_METHODS_IN_FULL;
            if (wanted && outcome.status().hasNumbers()) {
                columns.add(outcome);
            }
        }
        if (columns.isEmpty() || task.outputs().fields().size() == 1) {
            return "";
        }
        TextTable table = new TextTable("  ");
        List<String> heading = new ArrayList<>(List.of("output"));
        for (Outcome outcome : columns) {
            table.numbersIn(heading.size());
            heading.add(outcome.method().id() + (outcome.unsafeForDesign() ? " (" + Shown.NOT_FOR_DESIGN + ")" : ""));
        }
        table.row(heading);
        for (Field field : task.outputs().fields()) {
            List<String> row = new ArrayList<>(List.of(field.name()));
            boolean given = false;
            for (Outcome outcome : columns) {
                row.add(shown.value(field, outcome.outputs()));
                given |= field.isSet(outcome.outputs());
            }
            row.add(shown.unit(field));
            if (given) {
                table.row(row);
            }
        }
        return "\n" + table;
    }
}
