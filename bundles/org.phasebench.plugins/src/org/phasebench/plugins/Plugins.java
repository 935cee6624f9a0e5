package org.phasebench.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.PluginProblem;
import org.phasebench.io.AtomicFile;

/**
 * The product with the plug-ins that the folders held at one moment. It never changes: every change gives a new one,
 * which takes the place of the old, whose bundles may then be gone. Loading reads files, so keep it off a UI thread.
 *
 * @param problems a sentence for each fault of a plug-in or a folder
 */
public record Plugins(PluginFolders folders, Catalogue catalogue, List<FoundPlugin> found, List<String> problems) {
    /**
     * @param plugins to go on with, whether or not the file was installed
     * @param refusals why it was not; empty if it was
     */
    public record Installation(Plugins plugins, List<String> refusals) {}

    public Plugins {
        found = List.copyOf(found);
        problems = List.copyOf(problems);
    }

    /** No content of the folders makes it throw. */
    public static Plugins load(PluginFolders folders) {
        boolean any =
                !folders.given().isEmpty() || Files.exists(folders.personal()) || Files.exists(folders.officeSetting());
        if (any || Jars.insideOsgi()) {
            return new Loader(folders).load();
        }
        List<String> problems = new ArrayList<>();
        for (PluginProblem problem : Catalogue.builtIn().problems()) {
            problems.add(problem.toString());
        }
        return new Plugins(folders, Catalogue.builtIn(), List.of(), problems);
    }

    public Plugins reload() {
        return load(folders);
    }

    /** The personal plug-ins that installing this file would replace: those with its file name, or its id. */
    public List<FoundPlugin> replacedBy(Path file) {
        String id = FoundPlugin.Type.of(file).equals(Optional.of(FoundPlugin.Type.BUNDLE)) ? Jars.idOf(file) : "";
        return found.stream()
                .filter(plugin -> plugin.place() == FoundPlugin.Place.PERSONAL)
                .filter(plugin -> plugin.file().getFileName().equals(file.getFileName())
                        || plugin.origin().id().equals(id))
                .toList();
    }

    /** Tries the file, which runs a bundle's code, and copies it into the personal folder unless it is broken. */
    public Installation install(Path file) throws IOException {
        if (FoundPlugin.Type.of(file).isEmpty()) {
            return new Installation(this, List.of("a plug-in is a .formula, .csv, .xlsx or .jar file"));
        }
        Path source = file.toRealPath();
        List<FoundPlugin> replaced = replacedBy(file);
        List<String> refusals = new Loader(folders).trial(file, replaced);
        if (refusals.isEmpty()) {
            Path target = Files.createDirectories(folders.personal())
                    .resolve(file.getFileName().toString());
            AtomicFile.write(target, out -> Files.copy(source, out));
            for (FoundPlugin old : replaced) {
                if (!Files.isSameFile(old.file(), target)) {
                    Files.delete(old.file());
                }
            }
        }
        return new Installation(reload(), refusals);
    }

    /** Deletes the file of a personal plug-in. */
    public Plugins remove(FoundPlugin plugin) throws IOException {
        if (plugin.place() != FoundPlugin.Place.PERSONAL) {
            throw new IOException(plugin.file() + " is not in the personal folder, so it is not removed");
        }
        Files.deleteIfExists(plugin.file());
        return reload();
    }
}
