package org.phasebench.ui.commands;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.TreeEdits;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.widgets.Prompts;

/** Adds a folder to the current project. */
public final class NewFolderHandler extends ProjectHandler {
    @Override
    protected void run(OpenProject project) {
        InputDialog dialog =
                new InputDialog(Prompts.shell(), "New Folder", "&Name", "", name -> name.isBlank() ? "" : null);
        if (dialog.open() == Window.OK) {
            Edit edit = TreeEdits.createFolder(Placement.in(project), dialog.getValue());
            project.execute(edit);
            Placement.reveal(edit.subjects().getFirst());
        }
    }
}
