package org.phasebench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a process meets that a call cannot: a signal, a closed pipe, and a locale from its very start. */
@Timeout(120)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The start script needs a POSIX shell")
class SurroundingsTest {
    private static final String TASK = "filmboiling.horizontal-cylinder";
    private static final String PROJECT =
            Product.CHECKOUT.resolve("examples/heater-rod.phasebench").toString();

    @TempDir
    Path folder;

    private Path results;

    @BeforeEach
    void writeInputs() throws IOException {
        results = Files.createDirectory(folder.resolve("results"));
        Files.writeString(folder.resolve("long.csv"), "diameter\n" + "0.01\n".repeat(100_000));
        Files.writeString(
                folder.resolve("rig.csv"), "diameter,heatFlux\n" + "0.005,1.7e5\n0.01,1.5e5\n0.012,1.4e5\n".repeat(4));
    }

    private List<Path> written() throws IOException {
        try (Stream<Path> files = Files.list(results)) {
            return files.toList();
        }
    }

    /** Java ends in the same way on the signal that it can send as on Ctrl-C. */
    private void assertInterruptionKeeps(String name, String... arguments) throws Exception {
        Path file = Files.writeString(results.resolve(name), "earlier");
        Process process = Product.built(folder).command(arguments).start();
        try {
            while (process.isAlive() && written().size() == 1) {
                Thread.sleep(5);
            }
            process.destroy();
            assertEquals(128 + 15, process.waitFor());
        } finally {
            process.destroyForcibly();
        }
        assertEquals(List.of(file), written());
        assertEquals("earlier", Files.readString(file));
    }

    @Test
    void anInterruptedTableLeavesTheEarlierFile() throws Exception {
        assertInterruptionKeeps("a.xlsx", "table", TASK, "long.csv", "--method", "all", "--out", "results/a.xlsx");
    }

    @Test
    void anInterruptedReportLeavesTheEarlierFile() throws Exception {
        assertInterruptionKeeps("a.html", "run", PROJECT, "--no-studies", "--report", "results/a.html");
    }

    private void runIntoClosedPipe(String... arguments) throws Exception {
        ProcessBuilder command = Product.built(folder).command(arguments).redirectOutput(ProcessBuilder.Redirect.PIPE);
        Process process = command.start();
        try {
            process.getInputStream().close();
            assertEquals(0, process.waitFor(), Product.read(command.redirectError()));
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aClosedPipeEndsALongSweep() throws Exception {
        runIntoClosedPipe("sweep", TASK, "--method", "bromley", "--vary", "pressure=1e5..1e6:1e9", "--format", "csv");
    }

    @Test
    void aClosedPipeDoesNotCostACalibration() throws Exception {
        runIntoClosedPipe(
                "calibrate", TASK, "--method", "bromley", "--data", "rig.csv", "--save", "results/a.phasebench");
        assertEquals(1, written().size());
        assertTrue(Files.readString(written().getFirst()).strip().endsWith("</phasebench:Project>"));
    }

    @ParameterizedTest
    @CsvSource({"de, DE", "tr, TR"})
    void theLocaleAtTheStartChangesNothing(String language, String country) throws Exception {
        String[] arguments = {"run", PROJECT, "--no-studies", "--units", "SI", "--format", "json"};
        Product.Run usual = Product.built(folder).run(arguments);
        assertNotEquals("", usual.out(), usual.err());

        ProcessBuilder command = Product.built(folder).command(arguments);
        command.environment().remove("LC_ALL");
        command.environment().put("LANG", language + "_" + country + ".UTF-8");
        command.environment()
                .put("PHASEBENCH_JAVA_OPTIONS", "-Duser.language=" + language + " -Duser.country=" + country);

        assertEquals(usual, Product.run(command));
    }
}
