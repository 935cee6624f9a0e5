package org.phasebench.ui.correlation;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.phasebench.api.Field;
import org.phasebench.api.chart.Chart;
import org.phasebench.engine.CasePlotter;
import org.phasebench.engine.Comparison;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.validation.BundledData;
import org.phasebench.io.drawing.Figure;
import org.phasebench.model.Case;
import org.phasebench.ui.chart.ChartView;
import org.phasebench.ui.session.Background;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.PageView;
import org.phasebench.ui.widgets.PaneBar;
import org.phasebench.ui.widgets.Words;

/** What a method that is being written gives for one case, and its curve among those of the other methods. */
final class DraftPreview extends Composite {
    private static final int LINES = 6;

    private final Optional<Case> source;
    private final PageView values;
    private final ChartView view;
    private final Background calculating = new Background(() -> veil("Calculating…"));
    private final Background drawing = new Background(this::awaitChart);
    private Optional<MethodEntry> draft = Optional.empty();
    private Optional<PaneBar> bar = Optional.empty();
    private List<String> titles = List.of();
    private Page shown = new Page();

    /** @param source whose inputs are used, for as long as it is open, valid and of the same task */
    DraftPreview(Composite parent, Optional<Case> source) {
        super(parent, SWT.NONE);
        this.source = source;
        Look.onPaper(this);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        values = new PageView(this);
        GridDataFactory.fillDefaults().hint(0, LINES * values.getLineHeight()).applyTo(values);
        view = new ChartView(this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(view);
        view.onReadOut(text -> bar.ifPresent(each -> each.say(text)));
        Environment.get().onUnits().add(this, this::calculate);
        OpenProjects.get().onResults().add(this, this::calculate);
        addListener(SWT.Dispose, event -> {
            calculating.cancel();
            drawing.cancel();
        });
    }

    /** @param method empty if the text cannot be calculated */
    void show(Optional<MethodEntry> method) {
        draft = method;
        if (method.isEmpty()) {
            calculating.cancel();
            veil("No curve until the errors are mended");
            return;
        }
        List<String> offered = method.get().task().definition().charts().stream()
                .map(Chart::title)
                .toList();
        if (!offered.equals(titles)) {
            titles = offered;
            bar.ifPresent(Control::dispose);
            bar = Optional.of(new PaneBar(this, "The chart to show", titles, this::calculate));
            bar.get().moveAbove(view);
            layout();
        }
        calculate();
    }

    private void veil(String reason) {
        drawing.cancel();
        values.show(shown, true);
        view.veil(reason);
    }

    private void awaitChart() {
        view.veil("Calculating…");
    }

    private Optional<CaseResult> caseOf(TaskEntry task) {
        return source.flatMap(model -> OpenProjects.get()
                        .ownerOf(model)
                        .flatMap(project -> project.results())
                        .flatMap(all -> all.findCase(model.getId())))
                .filter(result -> result.taskId().equals(task.id()))
                .filter(result ->
                        result.inputs().filter(read -> read.faults().isEmpty()).isPresent());
    }

    private void calculate() {
        if (draft.isEmpty()) {
            return;
        }
        MethodEntry method = draft.get();
        TaskEntry task = method.task();
        Optional<CaseResult> from = caseOf(task);
        Inputs inputs = new Inputs(
                task, from.flatMap(CaseResult::inputs).map(Inputs::values).orElseGet(task::defaults), List.of());
        String basis = from.map(each -> "For the case " + each.name()).orElse("For the task's default inputs");
        drawing.cancel();
        calculating.start(
                progress -> Comparison.of(inputs, List.of(method, task.defaultMethod()), Detail.WORKING)
                        .outcomes(),
                outcomes -> {
                    shown = describe(basis, outcomes.getFirst(), outcomes.getLast());
                    values.show(shown, false);
                    draw(inputs, outcomes.getFirst());
                });
    }

    private static Page describe(String basis, Outcome own, Outcome usual) {
        Page page = new Page().add(basis + ": ", Look.faint());
        page.add(Words.of(own.status()), Look.of(own.status())).end();
        page.table(() -> own.givenOutputs().forEach(output -> {
            page.add(output.label())
                    .tab()
                    .add(quantity(output, own), Look.of(own.status()))
                    .tab();
            if (output.isNumeric()) {
                Comparison.difference(own, usual, output)
                        .ifPresent(gap -> page.add(
                                Words.signed(gap) + " from "
                                        + usual.method().definition().label(),
                                Look.faint()));
            }
            page.end();
        }));
        own.notices().stream()
                .filter(notice -> notice.level() != Notice.Level.REMARK)
                .forEach(notice -> page.paragraph(Words.of(notice), Look.of(notice.level())));
        page.gap()
                .table(() -> own.working()
                        .steps()
                        .forEach(step -> page.add(step.variable().symbol(), Look.faint())
                                .tab()
                                .add(Words.of(step.variable().kind().of(step.value())), Look.faint())
                                .end()));
        return page;
    }

    private static String quantity(Field output, Outcome outcome) {
        return Words.value(output, outcome.outputs()) + (output.isNumeric() ? " " + Words.unit(output.kind()) : "");
    }

    private void draw(Inputs inputs, Outcome own) {
        if (titles.isEmpty()) {
            view.veil("This task has no chart");
            return;
        }
        TaskEntry task = inputs.task();
        var chart = task.definition().charts().get(bar.orElseThrow().chosen());
        BundledData data = Environment.get().measurements();
        drawing.start(
                progress -> data.withMeasuredPoints(
                        new CasePlotter(inputs, own.method(), task.methods(), progress).draw(chart), inputs, own),
                plot -> view.show(
                        chart.title(),
                        Figure.of(
                                plot,
                                Environment.get().units(),
                                task,
                                own.method().id())),
                failure -> view.veil(ChartView.whyNone(failure)));
    }
}
