package org.phasebench.ui.validation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.api.Field;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Series;
import org.phasebench.engine.validation.Measurement;
import org.phasebench.engine.validation.Score;
import org.phasebench.engine.validation.Validation;
import org.phasebench.engine.validation.ValidationPlots;
import org.phasebench.io.drawing.Figure;
import org.phasebench.ui.chart.ChartView;
import org.phasebench.ui.grid.GridView;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.table.RowCases;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.PaneBar;
import org.phasebench.ui.widgets.Words;

/** A method's predictions one by one: as a parity plot, as residuals against an input, or as a table. */
final class PointsPane extends Composite {
    private static final String PARITY = "Parity plot";
    private static final String ROWS = "Table of the rows";

    private final PaneBar bar;
    private final Button everyMethod;
    private final Composite stack;
    private final StackLayout top = new StackLayout();
    private final ChartView chart;
    private final GridView rows;

    private Optional<Validation> validation = Optional.empty();
    private final Map<String, Function<List<Score>, Plot>> plots = new LinkedHashMap<>();
    private Score score;

    PointsPane(Composite parent) {
        super(parent, SWT.NONE);

        Look.onPaper(this);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        bar = new PaneBar(this, "What to show of the selected method", List.of(), this::draw);
        everyMethod = bar.tick("All methods", this::draw);
        stack = Look.panel(this);
        stack.setLayout(top);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(stack);
        chart = new ChartView(stack);
        rows = new GridView(
                stack,
                () -> validation
                        .map(shown ->
                                shown.table().id() + " by " + score.method().id())
                        .orElse(""));
        top.topControl = chart;
        bar.menuButton(
                "Export ▾",
                "Copy or export what is shown",
                () -> top.topControl == chart ? chart.actions() : rows.control().getMenu());
        chart.onReadOut(bar::say);
        chart.onClick((series, index) -> validation
                .filter(shown -> index >= 0 && series.style() == Series.Style.MEASURED)
                .ifPresent(shown -> open(shown.score(series.method()).orElse(score), index)));
        rows.onOpen("&Open as a Case", index -> open(score, index));
    }

    void show(Validation shown, Score selected) {
        if (validation.orElse(null) != shown) {
            collectPlots(shown);
        }
        validation = Optional.of(shown);
        score = selected;
        bar.offer(Stream.concat(plots.keySet().stream(), Stream.of(ROWS)).toList());
        draw();
    }

    private void collectPlots(Validation shown) {
        plots.clear();
        List<Field> inputs = ValidationPlots.abscissas(shown);
        if (!shown.byMatches()) {
            plots.put(PARITY, scores -> ValidationPlots.parity(shown, scores));
        } else if (inputs.size() > 1) {
            inputs.stream()
                    .skip(1)
                    .forEach(x -> plots.put(
                            "Misses against " + x.label(),
                            scores -> ValidationPlots.matches(shown, score, x, inputs.getFirst())));
            return;
        }
        inputs.forEach(x ->
                plots.put("Residuals against " + x.label(), scores -> ValidationPlots.residuals(shown, scores, x)));
    }

    void outdate(String why) {
        validation = Optional.empty();
        chart.veil(why);
        rows.outdate();
    }

    private void draw() {
        validation.ifPresent(shown -> {
            boolean table = bar.chosen() == plots.size();
            top.topControl = table ? rows.control() : chart;
            everyMethod.setEnabled(!table && !shown.byMatches());
            stack.layout();
            if (table) {
                rows.show(ValidationGrids.rows(shown, score));
                return;
            }
            List<Score> scores = everyMethod.getSelection() ? shown.ranking() : List.of(score);
            String title = List.copyOf(plots.keySet()).get(bar.chosen());
            chart.show(
                    shown.table().id() + ", " + title,
                    Figure.of(
                            plots.get(title).apply(scores),
                            Environment.get().units(),
                            shown.table().task(),
                            ""));
        });
    }

    private void open(Score of, int index) {
        Validation shown = validation.orElseThrow();
        Measurement row = of.predictions().get(index).measurement();
        Field output = shown.output();
        String measured = output.isNumeric()
                ? Words.of(output.kind().of(output.number(row.measured())))
                : Words.value(output, row.measured());
        // Later, since the chart that was clicked is about to be laid out anew.
        getDisplay()
                .asyncExec(() -> RowCases.open(
                        row.inputs(),
                        of.method(),
                        shown.table().name(),
                        row.row(),
                        output.label() + ", measured: " + measured + ". " + row.remark()));
    }
}
