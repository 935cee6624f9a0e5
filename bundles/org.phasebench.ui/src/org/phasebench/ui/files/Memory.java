package org.phasebench.ui.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.service.prefs.BackingStoreException;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.CaseInput;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.settings.ProjectEditor;

/** What is remembered from one start to the next: the recent files, and the projects and editors that were open. */
public final class Memory {
    private static final String RECENT = "recent";
    private static final String OPEN = "open";
    private static final String EDITORS = "editors";
    private static final String FRONT = "front";
    private static final int MOST_RECENT = 9;
    /** More would not fit above the editor. */
    private static final int MOST_EDITORS = 8;

    private Memory() {}

    private static List<String> read(String key) {
        return Environment.preferences().get(key, "").lines().toList();
    }

    private static void write(String key, List<String> lines) {
        if (!lines.equals(read(key))) {
            Environment.preferences().put(key, String.join("\n", lines));
            try {
                Environment.preferences().flush();
            } catch (BackingStoreException e) {
                ILog.of(Memory.class).warn("The list of files could not be kept for the next start", e);
            }
        }
    }

    /** The latest first. */
    public static List<Path> recentFiles() {
        return read(RECENT).stream().map(Path::of).toList();
    }

    static void used(Path file) {
        write(
                RECENT,
                Stream.concat(Stream.of(file.toAbsolutePath().normalize().toString()), read(RECENT).stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .toList());
    }

    /** Notes what is open now. */
    public static void remember() {
        IWorkbenchPage page = CaseEditors.page();
        write(
                OPEN,
                OpenProjects.get().all().stream()
                        .flatMap(project -> project.file().path().stream())
                        .map(Path::toString)
                        .toList());
        write(
                EDITORS,
                Arrays.stream(page.getEditorReferences())
                        .flatMap(editor -> place(Tabs.inputOf(editor)).stream())
                        .toList());
        write(
                FRONT,
                Stream.ofNullable(page.getActiveEditor())
                        .flatMap(editor -> place(editor.getEditorInput()).stream())
                        .toList());
    }

    /** The id of the case, which is empty for the project's own page, then a tab and the file. */
    private static Optional<String> place(IEditorInput shown) {
        return switch (shown) {
            case CaseInput input ->
                input.project().file().path().map(file -> input.model().getId() + "\t" + file);
            case ProjectEditor.ProjectInput input ->
                input.project().file().path().map(file -> "\t" + file);
            case null, default -> Optional.empty();
        };
    }

    /**
     * Opens what was last noted. A file that can no longer be opened is explained.
     *
     * @param recovery runs first, so that a recovered project takes the place of its file
     */
    public static void restore(Runnable recovery) {
        List<String> files = read(OPEN);
        List<String> editors = read(EDITORS);
        List<String> front = read(FRONT);
        recovery.run();
        files.forEach(file -> ProjectFiles.load(Path.of(file)));
        List<IEditorInput> inputs = Stream.concat(
                        editors.stream().skip(Math.max(0, editors.size() - MOST_EDITORS)), front.stream())
                .distinct()
                .flatMap(place -> input(place).stream())
                .toList();
        if (!inputs.isEmpty()) {
            Tabs.open(
                    inputs,
                    front.stream()
                            .findFirst()
                            .flatMap(Memory::input)
                            .map(inputs::indexOf)
                            .orElse(inputs.size() - 1));
        }
    }

    private static Optional<IEditorInput> input(String place) {
        String[] parts = place.split("\t", 2);
        return OpenProjects.get()
                .withFile(Path.of(parts[parts.length - 1]))
                .flatMap(project -> parts[0].isEmpty()
                        ? Optional.of(new ProjectEditor.ProjectInput(project))
                        : Projects.findCase(project.model(), parts[0]).map(model -> new CaseInput(project, model)));
    }
}
