package org.phasebench.ui.commands;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.model.Container;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.tree.ProjectsView;

/** Where in the tree something new goes. */
public final class Placement {
    private Placement() {}

    /** The folder of the tree's selection if that is in this project; otherwise the project itself. */
    public static Container in(OpenProject project) {
        return tree().flatMap(ProjectsView::selected)
                .filter(selected -> OpenProjects.get().ownerOf(selected).equals(Optional.of(project)))
                .flatMap(selected -> Projects.enclosing(selected, Container.class))
                .orElse(project.model());
    }

    public static void reveal(EObject element) {
        tree().ifPresent(view -> view.reveal(element));
    }

    public static void reveal(List<? extends EObject> elements) {
        tree().ifPresent(view -> view.reveal(elements));
    }

    private static Optional<ProjectsView> tree() {
        return Optional.ofNullable((ProjectsView) CaseEditors.page().findView(ProjectsView.ID));
    }
}
