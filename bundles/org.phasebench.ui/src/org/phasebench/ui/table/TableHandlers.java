package org.phasebench.ui.table;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.model.Case;
import org.phasebench.ui.study.StudyEditor;

/** The commands that calculate a table of cases. */
public final class TableHandlers {
    private TableHandlers() {}

    private static Optional<String> taskInFront() {
        return StudyEditor.caseInView().map(Case::getTask);
    }

    public static final class FromFile extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            TableImport.fromFile(ColumnMapping.Purpose.CASES, taskInFront()).ifPresent(TableEditor::open);
            return null;
        }
    }

    public static final class FromClipboard extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            TableImport.fromClipboard(ColumnMapping.Purpose.CASES, taskInFront())
                    .ifPresent(TableEditor::open);
            return null;
        }
    }
}
