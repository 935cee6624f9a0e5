package org.phasebench.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasebench.model.file.ProjectFile;
import org.phasebench.model.file.SaveConflict;
import org.phasebench.model.file.UnreadableProject;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.settings.ProjectEditor;
import org.phasebench.ui.widgets.Prompts;

/** Opening, saving and closing, with the questions that they raise. Each tells the user why it failed. */
public final class ProjectFiles {
    private static final String OPEN = "Open Project";
    private static final String SAVE = "Save Project";

    /** As found on opening or saving, since the title is asked for at every keystroke and a disk may be slow. */
    private static final Set<Path> READ_ONLY = new HashSet<>();

    private ProjectFiles() {}

    public static boolean isReadOnly(OpenProject project) {
        return project.file().path().filter(READ_ONLY::contains).isPresent();
    }

    /** Its name, marked if it has unsaved changes or a read-only file. */
    public static String title(OpenProject project) {
        return (project.isDirty() ? "*" : "") + project.name() + (isReadOnly(project) ? " (read-only)" : "");
    }

    private static void noteAccess(ProjectFile file) {
        file.path().ifPresent(file.isReadOnly() ? READ_ONLY::add : READ_ONLY::remove);
    }

    public static OpenProject create() {
        return OpenProjects.get().add(ProjectFile.untitled(Projects.empty()), "Untitled");
    }

    /** Shows its first case. A file that is open already is not read again. */
    public static Optional<OpenProject> open(Path path) {

        Optional<OpenProject> project = load(path);

        project.ifPresent(opened -> Memory.used(path));
        return project.map(ProjectFiles::show);
    }

    /** Opens no editor. */
    static Optional<OpenProject> load(Path path) {
        return OpenProjects.get().withFile(path).or(() -> read(path).map(ProjectFiles::add));
    }

    private static OpenProject add(ProjectFile file) {
        noteAccess(file);
        OpenProject project = OpenProjects.get().add(file, file.name());
        ChangedResults.check(project);
        return project;
    }

    /** What is open stays so if the file cannot be read. */
    static void reload(OpenProject project, Path path) {
        read(path).ifPresent(file -> {
            Optional<String> inFront =
                    CaseEditors.active().map(editor -> editor.live().model().getId());
            OpenProjects.get().remove(project);
            OpenProject fresh = add(file);
            inFront.flatMap(id -> Projects.findCase(fresh.model(), id))
                    .ifPresentOrElse(model -> CaseEditors.open(fresh, model), () -> show(fresh));
        });
    }

    /** Opens it untitled, so that saving never touches the original. */
    public static Optional<OpenProject> openCopy(Path path, String name) {
        return read(path)
                .map(file -> OpenProjects.get().add(ProjectFile.untitled(EcoreUtil.copy(file.project())), name))
                .map(ProjectFiles::show);
    }

    private static Optional<ProjectFile> read(Path path) {
        try {
            ProjectFile file = ProjectFile.open(path);
            if (!file.notices().isEmpty()) {
                Prompts.inform("Open " + file.name(), String.join("\n", file.notices()));
            }
            return Optional.of(file);
        } catch (UnreadableProject e) {
            explain(e, path);
            return Optional.empty();
        }
    }

    private static void explain(UnreadableProject fault, Path path) {
        Path backup = Path.of(path + ".bak");
        if (fault.fault() == UnreadableProject.Fault.NEWER_FORMAT || !Files.isRegularFile(backup)) {
            Prompts.error(OPEN, fault.getMessage());
        } else if (Prompts.ask(OPEN, fault.getMessage(), "Open a Copy of the &Backup") == 0) {
            openCopy(backup, path.getFileName().toString().replace(ProjectFile.EXTENSION, "") + " backup");
        }
    }

    static OpenProject show(OpenProject project) {
        OpenProjects.get().setCurrent(project);
        Projects.cases(project.model()).stream()
                .findFirst()
                .ifPresentOrElse(first -> CaseEditors.open(project, first), () -> ProjectEditor.open(project));
        return project;
    }

    /** @return whether it was saved */
    public static boolean save(OpenProject project) {
        return project.file().path().map(path -> write(project, path, false)).orElseGet(() -> saveAs(project));
    }

    /** @return whether it was saved */
    public static boolean saveAs(OpenProject project) {
        Optional<Path> path = Prompts.nameToSave("Save Project As", project.name(), ProjectFile.EXTENSION);
        if (path.flatMap(OpenProjects.get()::withFile)
                .filter(other -> other != project)
                .isPresent()) {
            Prompts.error(SAVE, path.get() + " is open as another project. Close that first, or choose another name.");
            return saveAs(project);
        }
        return path.isPresent() && write(project, path.get(), false);
    }

    private static boolean write(OpenProject project, Path path, boolean replacing) {
        noteAccess(project.file());
        try {
            project.save(path, replacing);
            noteAccess(project.file());
            Memory.used(path);
            return true;
        } catch (SaveConflict conflict) {
            String question = conflict.getMessage() + "\n\nIf you replace it, what it holds now is kept as the backup.";
            int answer = Prompts.ask(SAVE, question, "Save &As…", "&Replace");
            return answer == 0 ? saveAs(project) : answer == 1 && write(project, path, true);
        } catch (IOException e) {
            return Prompts.ask(SAVE, e.getMessage(), "Save &As…") == 0 && saveAs(project);
        }
    }

    /** Offers to save what would be lost. */
    public static boolean mayClose(OpenProject project) {
        if (!project.isDirty()) {
            return true;
        }
        int answer = Prompts.ask(SAVE, "Save the changes to " + project.name() + "?", "&Save", "Do&n't Save");
        return answer == 1 || answer == 0 && save(project);
    }

    public static void close(OpenProject project) {
        if (mayClose(project)) {
            OpenProjects.get().remove(project);
        }
    }
}
