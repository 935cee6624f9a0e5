package org.phasebench.ui.validation;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.model.Case;
import org.phasebench.ui.study.StudyEditor;
import org.phasebench.ui.table.TableImport;

/** The commands that rank and calibrate methods. */
public final class ValidationHandlers {
    private ValidationHandlers() {}

    public static final class Show extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            ValidationView.open();
            return null;
        }
    }

    public static final class Load extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            TableImport.fromFile(
                            ColumnMapping.Purpose.MEASUREMENTS,
                            StudyEditor.caseInView().map(Case::getTask))
                    .ifPresent(mapping -> ValidationView.open().load(mapping));
            return null;
        }
    }
}
