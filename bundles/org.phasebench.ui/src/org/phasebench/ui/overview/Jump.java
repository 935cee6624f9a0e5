package org.phasebench.ui.overview;

import org.phasebench.model.tree.Projects;
import org.phasebench.ui.editor.CaseEditor;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.inputs.InputRow;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.settings.ProjectEditor;

/** Takes the user to a place in a project. */
public final class Jump {
    private Jump() {}

    /**
     * @param ownerId of a case or a parameter; empty for the project itself
     * @param field an input, what a criterion tests, or empty
     */
    public static void to(OpenProject project, String ownerId, String field) {
        Projects.findCase(project.model(), ownerId)
                .ifPresentOrElse(
                        model -> to(CaseEditors.open(project, model), field),
                        () -> ProjectEditor.open(project).focusOn(ownerId));
    }

    private static void to(CaseEditor editor, String field) {
        editor.form()
                .flatMap(form -> form.row(field))
                .ifPresentOrElse(InputRow::focus, () -> editor.criteria().ifPresent(pane -> pane.focusOn(field)));
    }
}
