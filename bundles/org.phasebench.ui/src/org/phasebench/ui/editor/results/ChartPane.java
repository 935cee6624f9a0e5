package org.phasebench.ui.editor.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.engine.CasePlotter;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.validation.BundledData;
import org.phasebench.io.drawing.Figure;
import org.phasebench.ui.chart.ChartView;
import org.phasebench.ui.session.Background;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.session.OwnMeasurements;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.PaneBar;
import org.phasebench.units.UnitSet;

/** One of the task's charts, drawn for the case behind the table, with the measurements that match it. */
public final class ChartPane extends Composite {
    private static final String CALCULATING = "Calculating…";
    private static final long QUICK_NANOS = 60_000_000;

    private record Drawn(String title, Plot plot, String chosen, UnitSet units, Figure figure) {}

    private final LiveCase live;
    private final TaskEntry task;
    private final PaneBar bar;
    private final ChartView view;
    private final Background drawing;
    private Optional<Drawn> drawn = Optional.empty();
    private Optional<CaseResult> begunFor = Optional.empty();
    private boolean quick;

    ChartPane(Composite parent, LiveCase live, TaskEntry task) {
        super(parent, SWT.NONE);
        this.live = live;
        this.task = task;
        Look.onPaper(this);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        bar = new PaneBar(
                this,
                "The chart to show",
                task.definition().charts().stream().map(Chart::title).toList(),
                this::draw);
        view = new ChartView(this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(view);
        view.offerMenuOn(bar);
        drawing = new Background(() -> veil(CALCULATING));
        addListener(SWT.Dispose, event -> drawing.cancel());

        view.onClick((series, index) -> task.findMethod(series.method()).ifPresent(live::inspect));
        // A quick chart is ready in time to be painted with the table. A slow one would hold the table up.
        live.onResult().add(this, () -> {
            if (quick && live.result().flatMap(CaseResult::task).equals(Optional.of(task))) {
                draw(live.result());
            }
        });
        live.onAnswers().addFirst(this, () -> {
            if (live.isStale() || begunFor.isEmpty() || !begunFor.equals(answered())) {
                draw();
            }
        });
        OwnMeasurements.get().onChange().add(this, this::draw);
        live.onInspection().add(this, this::singleOut);
        Environment.get().onUnits().add(this, this::show);
        draw();
    }

    public ChartView view() {
        return view;
    }

    public boolean isCalculating() {
        return drawing.isRunning();
    }

    /** @param index among the task's charts */
    public void choose(int index) {
        bar.choose(index);
        draw();
    }

    private Optional<CaseResult> answered() {
        return live.answers().map(LiveCase.Answers::result);
    }

    private void draw() {
        draw(answered());
    }

    private void draw(Optional<CaseResult> result) {
        begunFor = Optional.empty();
        Optional<Outcome> chosen = result.flatMap(CaseResult::outcome);
        if (live.isStale() || result.isEmpty()) {
            giveUp(CALCULATING);
            return;
        }
        Inputs inputs = result.get().inputs().orElseThrow();
        if (chosen.isEmpty()
                || chosen.get().status() == Status.INVALID
                || !inputs.faults().isEmpty()) {
            giveUp(chosen.isEmpty() ? "No chart until a method is chosen" : "No chart until the inputs are valid");
            return;
        }
        Chart<EObject, EObject> chart = task.definition().charts().get(bar.chosen());
        MethodEntry method = chosen.get().method();
        BundledData data = Environment.get().measurements();
        List<OwnMeasurements.Loaded> own = OwnMeasurements.get().of(task.id());
        UnitSet units = Environment.get().units();
        begunFor = result;
        long start = System.nanoTime();
        drawing.start(
                progress -> prepare(
                        chart.title(),
                        method.id(),
                        units,
                        data.withMeasuredPoints(
                                new CasePlotter(inputs, method, task.methods(), progress).draw(chart),
                                inputs,
                                chosen.get(),
                                own.stream()
                                        .map(each -> each.read(inputs.task(), progress))
                                        .toList())),
                ready -> {
                    quick = System.nanoTime() - start < QUICK_NANOS;
                    drawn = Optional.of(ready);
                    show();
                },
                failure -> veil(ChartView.whyNone(failure)));
    }

    private Drawn prepare(String title, String chosen, UnitSet units, Plot plot) {
        return new Drawn(title, plot, chosen, units, Figure.of(plot, units, task, chosen));
    }

    private void giveUp(String reason) {
        drawing.cancel();
        veil(reason);
    }

    private void veil(String reason) {
        drawn = Optional.empty();
        view.veil(reason);
    }

    private void show() {
        UnitSet units = Environment.get().units();
        drawn = drawn.map(
                each -> each.units().equals(units) ? each : prepare(each.title(), each.chosen(), units, each.plot()));
        drawn.ifPresent(each -> view.show(each.title(), each.figure()));
        singleOut();
    }

    private void singleOut() {
        view.singleOut(live.inspected()
                .map(MethodEntry::id)
                .filter(id -> !id.equals(live.model().getMethod()))
                .orElse(""));
    }
}
