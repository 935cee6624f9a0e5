package org.phasebench.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasebench.model.file.ProjectFile;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.widgets.Words;

/** A project in the installation's {@code examples} folder. */
public record Example(Path file) {
    public static List<Example> all() {
        try (Stream<Path> files = Files.list(Environment.installation().resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(ProjectFile.EXTENSION))
                    .sorted()
                    .map(Example::new)
                    .toList();
        } catch (IOException noExamples) {
            return List.of();
        }
    }

    public String title() {
        return Words.sentence(
                file.getFileName().toString().replace(ProjectFile.EXTENSION, "").replace('-', ' '));
    }

    public Optional<OpenProject> open() {
        return ProjectFiles.openCopy(file, title());
    }
}
