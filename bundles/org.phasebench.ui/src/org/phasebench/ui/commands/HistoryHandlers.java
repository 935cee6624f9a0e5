package org.phasebench.ui.commands;

import org.eclipse.emf.common.command.Command;
import org.phasebench.model.Case;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;

/** Undo and Redo. Each brings the case that it changed to the front, so that nothing changes out of sight. */
public final class HistoryHandlers {
    private HistoryHandlers() {}

    private static void reveal(OpenProject project, Command command) {
        command.getAffectedObjects().stream()
                .filter(Case.class::isInstance)
                .map(Case.class::cast)
                .filter(changed -> OpenProjects.get().ownerOf(changed).isPresent())
                .findFirst()
                .filter(changed -> CaseEditors.active()
                        .filter(editor -> editor.live().model() == changed)
                        .isEmpty())
                .ifPresent(changed -> CaseEditors.open(project, changed));
    }

    public static final class Undo extends ProjectHandler {
        @Override
        protected boolean appliesTo(OpenProject project) {
            return project.undoable().isPresent();
        }

        @Override
        protected void run(OpenProject project) {
            Command command = project.undoable().orElseThrow();
            project.undo();
            reveal(project, command);
        }
    }

    public static final class Redo extends ProjectHandler {
        @Override
        protected boolean appliesTo(OpenProject project) {
            return project.redoable().isPresent();
        }

        @Override
        protected void run(OpenProject project) {
            Command command = project.redoable().orElseThrow();
            project.redo();
            reveal(project, command);
        }
    }
}
