package org.phasebench.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** An installation of the built product, started through its own script from a user's working folder. */
record Product(Path installation, Path folder) {
    static final Path CHECKOUT = Path.of(System.getProperty("phasebench.root"));
    private static final Path BUILT = Path.of(System.getProperty("phasebench.product"));

    /** What a finished run left behind. */
    record Run(int exit, String out, String err) {}

    static Product built(Path folder) {
        return new Product(BUILT, folder);
    }

    /** A copy that a test may change, at a path with spaces. */
    static Product copied(Path folder) throws IOException {
        Path copy = folder.resolve("Program Files");
        try (Stream<Path> files = Files.walk(BUILT)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(BUILT.relativize(file).toString()), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return new Product(copy, folder);
    }

    Path home() {
        return folder.resolve("user state");
    }

    List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(installation)) {
            return files.sorted().toList();
        }
    }

    Optional<File> jar(String bundle) {
        return Stream.of(installation.resolve("plugins").toFile().listFiles())
                .filter(file -> file.getName().startsWith(bundle + "_"))
                .findFirst();
    }

    ProcessBuilder command(String... arguments) throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                        installation.resolve("phasebench").toString())
                .directory(folder.toFile())
                .redirectOutput(Files.createTempFile(folder, "out", ".txt").toFile())
                .redirectError(Files.createTempFile(folder, "err", ".txt").toFile());
        command.command().addAll(List.of(arguments));
        command.environment().put("PHASEBENCH_HOME", home().toString());
        return command;
    }

    /** Runs to the end, with no display. */
    Run run(String... arguments) throws IOException, InterruptedException {
        return run(command(arguments));
    }

    static Run run(ProcessBuilder command) throws IOException, InterruptedException {
        command.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        Process process = command.start();
        try {
            process.getOutputStream().close();
            assertTrue(process.waitFor(2, TimeUnit.MINUTES), "The run did not end");
            return new Run(process.exitValue(), read(command.redirectOutput()), read(command.redirectError()));
        } finally {
            process.destroyForcibly();
        }
    }

    static String read(ProcessBuilder.Redirect redirect) throws IOException {
        return Files.readString(redirect.file().toPath());
    }
}
