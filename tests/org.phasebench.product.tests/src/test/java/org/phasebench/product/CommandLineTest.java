package org.phasebench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The start script needs a POSIX shell")
class CommandLineTest {
    private static final String TASK = "filmboiling.horizontal-cylinder";

    @TempDir
    Path folder;

    @Test
    void calculatesACaseFromAFileInTheCallersFolder() throws Exception {
        Files.writeString(folder.resolve("my cases.jsonl"), """
                {"task": "filmboiling.horizontal-cylinder", "method": "siviour", "inputs": {"fluid": "Water", \
                "pressure": "1 atm", "wallSuperheat": 600, "subcooling": 40, "emissivity": 0.9, "diameter": "1/4 in"}}
                """);

        Product.Run run = Product.built(folder).run("batch", "my cases.jsonl");

        assertEquals(0, run.exit(), run.err());
        assertEquals("", run.err());
        Matcher heatFlux = Pattern.compile("\"heatFlux\":\\s*([0-9.E]+)").matcher(run.out());
        assertTrue(heatFlux.find(), run.out());
        assertEquals(250_570, Double.parseDouble(heatFlux.group(1)), 2_500);
    }

    @Test
    void passesOnTheExitCodeOfBadInput() throws Exception {
        Product.Run run = Product.built(folder).run("calc", "no.such-task");

        assertEquals(2, run.exit());
        assertEquals("", run.out());
        assertTrue(run.err().contains("no.such-task"), run.err());
    }

    @Test
    void runsThroughALink() throws Exception {
        Product product = Product.built(folder);
        Path link = Files.createSymbolicLink(
                folder.resolve("pb"), product.installation().resolve("phasebench"));
        ProcessBuilder command = product.command("--version");
        command.command().set(0, link.toString());

        assertTrue(Product.run(command).out().startsWith("Phasebench 1."));
    }

    @Test
    void takesTheUsersOwnCollector() throws Exception {
        ProcessBuilder command = Product.built(folder).command("--version");
        command.environment().put("PHASEBENCH_JAVA_OPTIONS", "-XX:+UseParallelGC");

        assertTrue(Product.run(command).out().startsWith("Phasebench 1."));
    }

    @Test
    void takesPluginsBeforeACommandForTheCommandLine() throws Exception {
        Product.Run run = Product.built(folder).run("--plugins", ".", "list");

        assertTrue(run.out().contains(TASK), run.err());
    }
}
