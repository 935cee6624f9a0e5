package org.phasebench.ui.editor.results;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.phasebench.api.Field;
import org.phasebench.engine.Comparison;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.TaskEntry;
import org.phasebench.io.table.TableWriter;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.widgets.Clip;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.PaneBar;
import org.phasebench.ui.widgets.Words;

/** Every method's value of one output, and how far those in range disagree. */
public final class ComparisonPane extends Composite implements TableWriter.Content {
    private final LiveCase live;
    private final List<Field> outputs;
    private final PaneBar bar;
    private final ComparisonTable table;

    ComparisonPane(Composite parent, LiveCase live, TaskEntry task, Runnable whenWidened) {
        super(parent, SWT.NONE);
        this.live = live;
        outputs = task.definition().outputs().fields();
        Look.onPaper(this);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        bar = new PaneBar(
                this,
                "The output to compare",
                outputs.stream().map(Field::label).toList(),
                this::refresh);
        bar.button("Copy", "Copy the table for a spreadsheet", button -> Clip.copy(this));
        table = new ComparisonTable(this, live, whenWidened);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(table.control());
        live.onAnswers().add(this, this::refresh);
        live.onScores().add(this, this::refresh);
        Environment.get().onUnits().add(this, this::refresh);
        refresh();
    }

    public Table table() {
        return table.control();
    }

    @Override
    public void writeTo(TableWriter out) throws IOException {
        table.writeTo(out);
    }

    private void refresh() {
        Field output = outputs.get(bar.chosen());
        table.show(output);
        bar.say(
                live.isStale()
                        ? "Calculating…"
                        : live.answers()
                                .map(answers -> spread(answers.comparison(), output))
                                .orElse(""));
    }

    private static String spread(Comparison comparison, Field output) {
        List<Outcome> fit = comparison.outcomes().stream()
                .filter(outcome -> outcome.isFitForDesign() && output.isSet(outcome.outputs()))
                .toList();
        if (fit.isEmpty()) {
            return "No method in range gives this";
        }
        String count = fit.size() + " of " + comparison.outcomes().size() + " in range: ";
        if (!output.isNumeric()) {
            return count
                    + fit.stream()
                            .collect(Collectors.groupingBy(
                                    outcome -> Words.value(output, outcome.outputs()),
                                    LinkedHashMap::new,
                                    Collectors.counting()))
                            .entrySet()
                            .stream()
                            .map(votes -> votes.getKey() + " (" + votes.getValue() + ")")
                            .collect(Collectors.joining(", "));
        }
        Comparison.Spread spread = comparison.spread(output).orElseThrow();
        String least = Environment.get().units().number(output.kind().of(spread.min()));
        return count
                + (spread.min() == spread.max() ? "" : least + " to ")
                + Words.of(output.kind().of(spread.max()));
    }

    int wantedWidth() {
        return table.wantedWidth();
    }

    /** With room for the bar above the table, and for its header. */
    int heightFor(int methods) {
        return (methods + 2) * table.control().getItemHeight();
    }
}
