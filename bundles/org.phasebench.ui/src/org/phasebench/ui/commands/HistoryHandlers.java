package org.phasebench.ui.commands;

import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.phasebench.engine.project.Edit;
import org.phasebench.model.Case;
import org.phasebench.model.Folder;
import org.phasebench.model.Item;
import org.phasebench.model.Parameter;
import org.phasebench.model.Project;
import org.phasebench.model.Study;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.settings.ProjectEditor;
import org.phasebench.ui.study.StudyEditor;
import org.phasebench.ui.tree.ProjectsView;

/** Undo and Redo. Each brings the case that it changed to the front, so that nothing changes out of sight. */
public final class HistoryHandlers {
    private HistoryHandlers() {}

    private static void reveal(OpenProject project, Command command) {
        List<Item> items = command.getAffectedObjects().stream()
                .filter(each -> each instanceof Case || each instanceof Folder)
                .map(Item.class::cast)
                .filter(each -> each.eContainer() != null)
                .toList();
        if (CaseEditors.page().getActivePart() instanceof ProjectsView tree
                && command instanceof Edit
                && !items.isEmpty()) {
            // The keyboard stays in the tree.
            tree.reveal(items);
            if (items.size() == 1 && items.getFirst() instanceof Case changed) {
                CaseEditors.open(project, changed, false);
            }
            return;
        }
        command.getAffectedObjects().stream()
                .filter(Study.class::isInstance)
                .map(Study.class::cast)
                .filter(changed -> changed.eContainer() != null)
                .forEach(changed -> StudyEditor.open(project, changed));
        if (command.getAffectedObjects().stream()
                .anyMatch(each ->
                        each instanceof Parameter || each instanceof Project && command instanceof CompoundCommand)) {
            ProjectEditor.open(project);
        }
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
