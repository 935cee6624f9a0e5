package org.phasebench.ui.commands;

import org.phasebench.ui.editor.CaseEditor;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.inputs.InputForm;
import org.phasebench.ui.editor.inputs.InputRow;
import org.phasebench.ui.session.OpenProject;

/** Opens the link picker for the input in use. */
public final class LinkInputHandler extends ProjectHandler {
    @Override
    protected boolean appliesTo(OpenProject project) {
        return CaseEditors.active().flatMap(CaseEditor::form).isPresent();
    }

    @Override
    protected void run(OpenProject project) {
        CaseEditors.active()
                .flatMap(CaseEditor::form)
                .flatMap(InputForm::rowInUse)
                .ifPresent(InputRow::pickLink);
    }
}
