package org.phasebench.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Detail;
import org.phasebench.engine.InputReader;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.TaskEntry;

/** A user's state folder, and what is put into it. */
record Office(Path home) {
    static final String CYLINDER = "filmboiling.horizontal-cylinder";
    static final Path ROOT = Path.of(System.getProperty("phasebench.root"));

    static String example(String name) throws IOException {
        return Files.readString(ROOT.resolve("examples/plugins").resolve(name));
    }

    static String formula(String id, String lines) {
        return "task: " + CYLINDER + "\nmethod: " + id + "\nversion: 3\nauthor: Bureau Müller\nsource: Test\n" + lines;
    }

    static Outcome calculate(Catalogue catalogue, String method, String... inputs) {
        TaskEntry task = catalogue.task(CYLINDER);
        InputReader reader = task.reader();
        for (String input : inputs) {
            reader.text(input.split("=", 2)[0], input.split("=", 2)[1]);
        }
        return task.method(method).calculate(reader.done(), Detail.MESSAGES);
    }

    static void assertHolds(Object text, String part) {
        assertTrue(text.toString().contains(part), () -> part + " is not in " + text);
    }

    PluginFolders folders() {
        return new PluginFolders(home, List.of());
    }

    Path file(String name) throws IOException {
        return Files.createDirectories(folders().personal()).resolve(name);
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(file(name), text);
    }

    Plugins load() {
        return Plugins.load(folders());
    }

    Catalogue sound() {
        Plugins plugins = load();
        assertEquals(List.of(), plugins.problems());
        return plugins.catalogue();
    }
}
