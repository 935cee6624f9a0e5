package org.phasebench.ui.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.engine.Catalogue;
import org.phasebench.model.Project;
import org.phasebench.model.file.ProjectFile;
import org.phasebench.model.tree.Projects;

/** Owns the open projects. It asks the user nothing, and is for the UI thread. */
public final class OpenProjects {
    private static final OpenProjects INSTANCE = new OpenProjects();

    private final List<OpenProject> projects = new ArrayList<>();
    private final Listeners changeListeners = new Listeners();
    private final Listeners resultListeners = new Listeners();
    private Optional<OpenProject> current = Optional.empty();

    private OpenProjects() {}

    public static OpenProjects get() {
        return INSTANCE;
    }

    /** Told when a project is opened, edited, saved, closed or made the current one. */
    public Listeners onChange() {
        return changeListeners;
    }

    /** Told when a project's results arrive, or become stale. */
    public Listeners onResults() {
        return resultListeners;
    }

    public List<OpenProject> all() {
        return List.copyOf(projects);
    }

    /** The one that the menus act on: that of the editor or the tree item that was last in use. */
    public Optional<OpenProject> current() {
        return current;
    }

    /** That of the current project, with its calibrated methods. */
    public Catalogue catalogue() {
        return current.map(OpenProject::catalogue).orElseGet(Environment.get()::catalogue);
    }

    public void setCurrent(OpenProject project) {
        if (projects.contains(project) && !current.equals(Optional.of(project))) {
            current = Optional.of(project);
            changeListeners.tell();
        }
    }

    /** Empty for a part that has been deleted. */
    public Optional<OpenProject> ownerOf(EObject part) {
        return Projects.enclosing(part, Project.class)
                .flatMap(model ->
                        projects.stream().filter(each -> each.model() == model).findFirst());
    }

    public Optional<OpenProject> withFile(Path file) {
        return projects.stream()
                .filter(each ->
                        each.file().path().filter(own -> isSame(own, file)).isPresent())
                .findFirst();
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException eitherIsMissing) {
            return false;
        }
    }

    /** @param untitledName what it is called for as long as it has no file; numbered if it is taken */
    public OpenProject add(ProjectFile file, String untitledName) {
        List<String> taken = projects.stream().map(OpenProject::name).toList();
        String name = untitledName;
        for (int number = 2; taken.contains(name); number++) {
            name = untitledName + " " + number;
        }
        OpenProject project = new OpenProject(this, file, name);
        projects.add(project);
        project.recalculate();
        setCurrent(project);
        return project;
    }

    /** Unsaved changes are dropped. */
    public void remove(OpenProject project) {
        project.close();
        projects.remove(project);
        if (current.equals(Optional.of(project))) {
            current = projects.reversed().stream().findFirst();
        }
        changeListeners.tell();
    }
}
