package org.phasebench.plugins;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.phasebench.io.AtomicFile;
import org.phasebench.io.table.TextFile;
import org.phasebench.model.file.StateFolder;

/**
 * Where plug-ins are looked for. A project's own folder is never among them.
 *
 * @param home the user's state folder
 * @param given folders, or single files, named for this run
 */
public record PluginFolders(Path home, List<Path> given) {
    public PluginFolders {
        given = List.copyOf(given);
    }

    public static PluginFolders ofUser(List<Path> given) {
        return new PluginFolders(StateFolder.path(), given);
    }

    /** It need not exist yet. */
    public Path personal() {
        return home.resolve("plugins");
    }

    /** One line of text, so that both fronts read it and an administrator can write it. */
    Path officeSetting() {
        return home.resolve("office-folder.txt");
    }

    /** Empty if none is set, or the setting cannot be read. */
    public Optional<Path> office() {
        if (!Files.exists(officeSetting())) {
            return Optional.empty();
        }
        try {
            String typed = TextFile.read(officeSetting()).strip().replaceAll("^\"(.*)\"$", "$1");
            return typed.isEmpty() ? Optional.empty() : Optional.of(home.resolve(typed));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** It counts from the next {@link Plugins#reload}. */
    public void setOffice(Optional<Path> folder) throws IOException {
        if (folder.isEmpty()) {
            Files.deleteIfExists(officeSetting());
            return;
        }
        Files.createDirectories(home);
        byte[] line = (folder.get().toAbsolutePath() + "\n").getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(officeSetting(), out -> out.write(line));
    }
}
