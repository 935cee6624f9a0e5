package org.phasebench.ui.correlation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.phasebench.engine.TaskEntry;
import org.phasebench.formula.FormulaFile;
import org.phasebench.formula.Template;
import org.phasebench.ui.commands.NewCaseHandler;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.SearchDialog;

/** The commands that open a formula editor. */
public final class CorrelationHandlers {
    private CorrelationHandlers() {}

    /** Offers the task of the case in front first, so that Enter takes it. */
    public static final class New extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Optional<String> inFront =
                    CaseEditors.active().map(editor -> editor.live().model().getTask());
            List<SearchDialog.Option<TaskEntry>> all = NewCaseHandler.taskOptions();
            List<SearchDialog.Option<TaskEntry>> options = Stream.concat(
                            all.stream()
                                    .filter(each -> inFront.equals(
                                            Optional.of(each.value().id())))
                                    .map(each -> new SearchDialog.Option<>(
                                            each.value(),
                                            "The case in front",
                                            each.label(),
                                            each.detail(),
                                            each.description())),
                            all.stream())
                    .toList();
            new SearchDialog<>("New Correlation", options, "No phenomenon is installed.")
                    .pick()
                    .map(task -> FormulaDocument.untitled(Template.of(task, System.getProperty("user.name", ""))))
                    .ifPresent(FormulaEditor::open);
            return null;
        }
    }

    public static final class Open extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Prompts.fileToOpen("Open Correlation", FormulaFile.EXTENSION).ifPresent(FormulaEditor::open);
            return null;
        }
    }
}
