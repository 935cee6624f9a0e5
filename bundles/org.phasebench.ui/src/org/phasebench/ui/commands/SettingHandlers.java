package org.phasebench.ui.commands;

import java.util.Optional;
import org.phasebench.ui.editor.CaseEditor;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.settings.CriteriaPane;
import org.phasebench.ui.settings.ParameterDialog;
import org.phasebench.ui.settings.ProjectEditor;

/** The commands for the project's own page, parameters, criteria and loops. */
public final class SettingHandlers {
    private SettingHandlers() {}

    public static final class EditProject extends ProjectHandler {
        @Override
        protected void run(OpenProject project) {
            ProjectEditor.open(project);
        }
    }

    public static final class AddParameter extends ProjectHandler {
        @Override
        protected void run(OpenProject project) {
            new ParameterDialog(project, Optional.empty()).open();
        }
    }

    public static final class AddCriterion extends ProjectHandler {
        @Override
        protected boolean appliesTo(OpenProject project) {
            return CaseEditors.active().flatMap(CaseEditor::criteria).isPresent();
        }

        @Override
        protected void run(OpenProject project) {
            CaseEditors.active().flatMap(CaseEditor::criteria).ifPresent(CriteriaPane::add);
        }
    }
}
