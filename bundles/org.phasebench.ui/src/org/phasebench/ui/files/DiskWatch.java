package org.phasebench.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Prompts;

/** Whenever the user comes back to the window, looks whether someone else has changed an open project's file. */
public final class DiskWatch {
    private static final String TITLE = "Changed on Disk";

    /** When each file was last written, as of the last look. It spares reading it, and asking twice. */
    private final Map<OpenProject, FileTime> seen = new HashMap<>();

    private boolean looking;

    private DiskWatch() {}

    public static void install(Shell window) {
        DiskWatch watch = new DiskWatch();
        window.addListener(SWT.Activate, event -> event.display.asyncExec(() -> watch.look(window)));
    }

    private void look(Shell window) {
        if (looking || window.isDisposed() || Prompts.isOpenOver(window)) {
            return;
        }
        looking = true;
        try {
            seen.keySet().retainAll(OpenProjects.get().all());
            for (OpenProject project : OpenProjects.get().all()) {
                project.file()
                        .path()
                        .filter(file ->
                                wasWritten(project, file) && project.file().changedOnDisk())
                        .ifPresent(file -> ask(project, file));
            }
        } finally {
            looking = false;
        }
    }

    private boolean wasWritten(OpenProject project, Path file) {
        try {
            FileTime written = Files.getLastModifiedTime(file);
            return !written.equals(seen.put(project, written));
        } catch (IOException goneUntilTheNextSave) {
            return false;
        }
    }

    private static void ask(OpenProject project, Path file) {
        String news = file + " has been changed by someone else, or by another program.\n\n";
        if (!project.isDirty()) {
            if (Prompts.ask(TITLE, news + "You have no unsaved changes in it.", "&Reload") == 0) {
                ProjectFiles.reload(project, file);
            }
        } else if (Prompts.ask(
                        TITLE,
                        news + "You have unsaved changes too. You can open their version beside yours, and copy cases"
                                + " across. Saving will ask before it replaces the file.",
                        "&Open Theirs Beside")
                == 0) {
            ProjectFiles.openCopy(file, project.name() + " on disk");
        }
    }
}
