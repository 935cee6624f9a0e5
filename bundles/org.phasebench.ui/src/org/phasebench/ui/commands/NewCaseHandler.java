package org.phasebench.ui.commands;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.RefusedEdit;
import org.phasebench.model.Case;
import org.phasebench.ui.editor.CaseEditor;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.files.ProjectFiles;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.SearchDialog;

/** Adds a case to the current project, or to a new one if none is open. */
public final class NewCaseHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        ask();
        return null;
    }

    public static void ask() {
        TaskDialog dialog = new TaskDialog();
        try {
            dialog.pick()
                    .ifPresent(task ->
                            add(OpenProjects.get().current().orElseGet(ProjectFiles::create), task, dialog.name));
        } catch (RefusedEdit e) {
            Prompts.error("New Case", e.getMessage());
        }
    }

    /** @param name empty for the task's label */
    public static CaseEditor add(OpenProject project, TaskEntry task, String name) {
        Edit edit = CaseEdits.create(
                Placement.in(project), task, name, Environment.get().units());
        project.execute(edit);
        return CaseEditors.open(project, (Case) edit.subjects().getFirst());
    }

    public static List<SearchDialog.Option<TaskEntry>> taskOptions() {
        return Environment.get().catalogue().tasks().stream()
                .map(task -> new SearchDialog.Option<>(
                        task,
                        task.phenomenon().label()
                                + (task.phenomenon().origin().inHouse()
                                        ? " (in-house, "
                                                + task.phenomenon().origin().credit() + ")"
                                        : ""),
                        task.definition().label(),
                        task.methods().size() + (task.methods().size() == 1 ? " method" : " methods"),
                        task.definition().question() + "\n" + task.id()))
                .toList();
    }

    private static final class TaskDialog extends SearchDialog<TaskEntry> {
        private String name = "";

        TaskDialog() {
            super("New Case", taskOptions(), "No phenomenon is installed.");
        }

        @Override
        protected void createBelowList(Composite area) {
            Composite line = new Composite(area, SWT.NONE);
            GridDataFactory.fillDefaults().applyTo(line);
            GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
            new Label(line, SWT.NONE).setText("&Name");
            Text text = new Text(line, SWT.BORDER);
            text.setMessage("The task's title, unless you give one");
            text.addModifyListener(event -> name = text.getText());
            GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        }
    }
}
