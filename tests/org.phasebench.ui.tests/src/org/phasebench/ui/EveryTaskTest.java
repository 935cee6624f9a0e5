package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.ui.Driver.await;
import static org.phasebench.ui.Driver.get;
import static org.phasebench.ui.Driver.run;

import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.Edit;
import org.phasebench.model.Case;
import org.phasebench.ui.chart.ChartView;
import org.phasebench.ui.editor.inputs.InputForm;
import org.phasebench.ui.editor.results.ChartPane;
import org.phasebench.ui.editor.results.ResultsPane;
import org.phasebench.ui.files.ProjectFiles;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.units.UnitSet;

/** Putting an editor on screen costs GTK most of a second, so only the charts are shown, all in one view. */
@ExtendWith(Driver.class)
class EveryTaskTest {
    @Test
    void eachGetsItsEditorAndDrawsAllItsCharts() {
        Shell window = Driver.shell();
        OpenProject project = get(ProjectFiles::create);
        ChartView screen = get(() -> {
            Shell shell = new Shell(window);
            shell.setLayout(new FillLayout());
            ChartView view = new ChartView(shell);
            shell.setSize(640, 260);
            shell.open();
            return view;
        });
        for (TaskEntry task : Catalogue.builtIn().tasks()) {
            Shell hidden = get(() -> new Shell(window));
            ResultsPane results = get(() -> edit(hidden, project, task));
            String method = task.defaultMethod().definition().label();
            await(task.id() + " has a result", () -> results.chosen().text().contains(method));
            for (int chart = 0; chart < task.definition().charts().size(); chart++) {
                draw(results.charts().orElseThrow(), chart, screen, task.id());
            }
            run(hidden::dispose);
        }
    }

    private static ResultsPane edit(Shell parent, OpenProject project, TaskEntry task) {
        Edit edit = CaseEdits.create(project.model(), task, "", UnitSet.METRIC);
        project.execute(edit);
        project.currentResults();
        LiveCase live = new LiveCase(parent, project, (Case) edit.subjects().getFirst());
        assertTrue(new InputForm(parent, live, task).rowInUse().isPresent());
        return new ResultsPane(parent, live, task);
    }

    private static void draw(ChartPane pane, int chart, ChartView screen, String task) {
        if (chart > 0) {
            run(() -> pane.choose(chart));
        }
        await(
                "chart " + chart + " of " + task + " is drawn",
                () -> !pane.isCalculating() && pane.view().figure().isPresent());
        run(() -> {
            screen.show(task, pane.view().figure().orElseThrow());
            screen.getShell().update();
        });
    }
}
