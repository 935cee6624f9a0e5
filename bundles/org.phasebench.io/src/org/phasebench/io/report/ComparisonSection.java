package org.phasebench.io.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.phasebench.api.Field;
import org.phasebench.engine.Comparison;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.io.report.content.Block;
import org.phasebench.io.report.content.Column;
import org.phasebench.io.report.content.Item;
import org.phasebench.io.report.content.Tone;

/**
 * Every method of the task beside the chosen one.
 *
 * @param byOwnRange the same, whatever the links pass down
 */
record ComparisonSection(Job job, Comparison comparison, Comparison byOwnRange, Outcome chosen) {
    List<Block> blocks() {
        if (comparison.outcomes().size() == 1) {
            return List.of();
        }
        Field output = Verdicts.leadingOutput(chosen)
                .orElse(comparison.inputs().task().definition().headline());
        List<List<Item>> rows = new ArrayList<>();
        Map<String, List<String>> methodsByReason = new LinkedHashMap<>();
        for (Outcome outcome : comparison.outcomes()) {
            if (outcome.method() == chosen.method()) {
                rows.addFirst(row(outcome, output));
                continue;
            }
            rows.add(row(outcome, output));
            for (Notice notice : outcome.notices()) {
                if (notice.level() != Notice.Level.REMARK && !chosen.notices().contains(notice)) {
                    methodsByReason
                            .computeIfAbsent(notice.text(job.figures.units()), text -> new ArrayList<>())
                            .add(outcome.method().definition().label());
                }
            }
        }
        List<Column> columns = List.of(
                Column.words("Method"),
                Column.quantity(output.label()),
                Column.quantity("From the chosen"),
                Column.brief("State"),
                Column.brief("Provenance"),
                Column.words("Error against data"));
        List<Block> blocks =
                new ArrayList<>(List.of(new Block.Heading("Other methods"), new Block.Table(columns, rows)));
        if (output.isNumeric()) {
            blocks.add(Block.text(spread(output)));
        }
        if (!methodsByReason.isEmpty()) {
            blocks.add(reasons(methodsByReason));
        }
        return blocks;
    }

    private static Block reasons(Map<String, List<String>> methodsByReason) {
        Map<String, String> byMethods = new LinkedHashMap<>();
        methodsByReason.forEach((reason, methods) ->
                byMethods.merge(String.join("; ", methods), reason, (first, next) -> first + " " + next));
        return new Block.Table(
                List.of(Column.words("Other method"), Column.words("Its warnings, or why it has no result")),
                byMethods.entrySet().stream()
                        .map(each -> List.of(Item.text(each.getKey()), new Item.Prose(each.getValue())))
                        .toList());
    }

    private List<Item> row(Outcome outcome, Field output) {
        boolean isChosen = outcome.method() == chosen.method();
        String label = outcome.method().definition().label();
        Item.Text state = Verdicts.of(outcome);
        return List.of(
                isChosen ? new Item.Text(label + " (chosen)", Tone.STRONG) : Item.text(label),
                job.figures.of(output, outcome.outputs(), Figures.READING_DIGITS),
                isChosen || !output.isNumeric()
                        ? Item.NOTHING
                        : Comparison.difference(outcome, chosen, output)
                                .map(job.figures::difference)
                                .orElse(Item.NOTHING),
                // Alarm is kept for what the design rests on.
                isChosen ? state : Item.text(state.text().toLowerCase(Locale.ROOT)),
                Verdicts.provenance(outcome.method()),
                Item.text(job.evidence.brief(outcome.method(), comparison.inputs())));
    }

    private String spread(Field output) {
        return byOwnRange
                .spread(output)
                .map(spread -> spread.methods() == 1
                        ? "Only one method is in range and fit for design."
                        : "The " + spread.methods() + " methods that are in range and fit for design give from "
                                + job.figures.units().format(output.kind().of(spread.min())) + " to "
                                + job.figures.units().format(output.kind().of(spread.max())) + ".")
                .orElse("No method is in range and fit for design.");
    }
}
