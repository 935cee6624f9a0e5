package org.phasebench.ui.commands;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.phasebench.engine.project.RefusedEdit;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Prompts;

/** A command on the current project, which is greyed out when there is none or it does not apply. */
public abstract class ProjectHandler extends AbstractHandler {
    protected boolean appliesTo(OpenProject project) {
        return true;
    }

    /** A {@link RefusedEdit} is shown to the user. */
    protected abstract void run(OpenProject project);

    private Optional<OpenProject> target() {
        return OpenProjects.get().current().filter(this::appliesTo);
    }

    @Override
    public final void setEnabled(Object context) {
        setBaseEnabled(target().isPresent());
    }

    @Override
    public final Object execute(ExecutionEvent event) {
        try {
            target().ifPresent(this::run);
        } catch (RefusedEdit e) {
            Prompts.error("Phasebench", e.getMessage());
        }
        return null;
    }
}
