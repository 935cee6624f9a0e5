package org.phasebench.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.phasebench.model.file.ProjectFile;
import org.phasebench.ui.files.ProjectFiles;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.widgets.Prompts;

/** The File menu. */
public final class FileHandlers {
    private FileHandlers() {}

    /** Starts a project, and offers its first case. */
    public static final class New extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            ProjectFiles.create();
            NewCaseHandler.ask();
            return null;
        }
    }

    public static final class Open extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Prompts.fileToOpen("Open Project", ProjectFile.EXTENSION).ifPresent(ProjectFiles::open);
            return null;
        }
    }

    public static final class Save extends ProjectHandler {
        @Override
        protected void run(OpenProject project) {
            ProjectFiles.save(project);
        }
    }

    public static final class SaveAs extends ProjectHandler {
        @Override
        protected void run(OpenProject project) {
            ProjectFiles.saveAs(project);
        }
    }

    public static final class Close extends ProjectHandler {
        @Override
        protected void run(OpenProject project) {
            ProjectFiles.close(project);
        }
    }
}
