package org.phasebench.ui.editor;

import org.phasebench.model.Case;
import org.phasebench.ui.session.OpenProject;

/** What a case editor is opened on. */
public record CaseInput(OpenProject project, Case model) implements PlainInput {
    @Override
    public String getName() {
        return model.getName();
    }

    @Override
    public String getToolTipText() {
        return project.name() + ": " + model.getName();
    }
}
