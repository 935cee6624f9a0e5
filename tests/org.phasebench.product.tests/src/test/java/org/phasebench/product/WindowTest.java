package org.phasebench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, disabledReason = "The window is found through X11")
class WindowTest {
    @TempDir
    Path folder;

    @Test
    void opensWithNoErrorAndLeavesTheInstallationAlone() throws Exception {
        Product product = Product.copied(folder);
        List<Path> installed = product.files();
        Files.copy(product.installation().resolve("examples/heater-rod.phasebench"), folder.resolve("a b.phasebench"));
        ProcessBuilder command = product.command("a b.phasebench", "--plugins", ".");
        command.environment().put("GDK_BACKEND", "x11");
        Process process = command.start();
        try {
            boolean opened = awaitWindow(process);
            String log = log(product);
            assertTrue(opened, "No window opened.\n" + Product.read(command.redirectError()) + log);
            assertFalse(log.contains("!ENTRY"), log);
            assertTrue(Files.isDirectory(product.home().resolve("workspace")));
            assertEquals(0, product.run("run", "a b.phasebench").exit(), "A run beside the open workbench");
            assertEquals(installed, product.files());
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void withNoDisplayNamesTheRunCommand() throws Exception {
        Product.Run run = Product.built(folder).run("boiler.phasebench");

        assertEquals(2, run.exit());
        assertEquals("", run.out());
        assertTrue(run.err().contains("no display") && run.err().contains("run boiler.phasebench"), run.err());
    }

    @Test
    void pluginsAloneAskForTheWorkbench() throws Exception {
        assertTrue(Product.built(folder).run("--plugins", "in house").err().contains("no display"));
    }

    private static boolean awaitWindow(Process process) throws IOException, InterruptedException {
        ProcessBuilder search = new ProcessBuilder(
                "xdotool",
                "search",
                "--all",
                "--onlyvisible",
                "--pid",
                Long.toString(process.pid()),
                "--name",
                "Phasebench");
        Instant deadline = Instant.now().plus(Duration.ofMinutes(2));
        while (process.isAlive() && Instant.now().isBefore(deadline)) {
            if (search.start().waitFor() == 0) {
                // Views are filled just after the window shows, and may fail then.
                return !process.waitFor(3, TimeUnit.SECONDS);
            }
            Thread.sleep(250);
        }
        return false;
    }

    private static String log(Product product) throws IOException {
        StringBuilder text = new StringBuilder();
        try (var logs = Files.find(
                product.folder(), 6, (file, attributes) -> file.toString().endsWith(".log"))) {
            for (Path log : logs.toList()) {
                text.append(Files.readString(log));
            }
        }
        return text.toString();
    }
}
