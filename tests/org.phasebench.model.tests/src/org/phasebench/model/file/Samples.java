package org.phasebench.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

final class Samples {
    private Samples() {}

    static String formatOne() throws IOException {
        try (InputStream stream = Samples.class.getResourceAsStream("/samples/format-1.phasebench")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static Path formatOneIn(Path folder) throws IOException {
        return Files.writeString(folder.resolve("job.phasebench"), formatOne());
    }

    static ProjectFile editedIn(Path folder) throws IOException {
        ProjectFile file = ProjectFile.open(formatOneIn(folder));
        file.project().setNotes("edited");
        return file;
    }
}
