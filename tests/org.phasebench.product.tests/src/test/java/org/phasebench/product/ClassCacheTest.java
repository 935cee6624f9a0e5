package org.phasebench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The start script needs a POSIX shell")
class ClassCacheTest {
    private static final String TASK = "filmboiling.horizontal-cylinder";

    @TempDir
    Path folder;

    @Test
    void servesTheFirstRunOfAMovedInstallation() throws Exception {
        Product product = Product.copied(folder);

        assertTrue(startsFromACache(product));
        assertFalse(Files.exists(product.home()));
    }

    @Test
    void isMadeAgainForTheUserWhenAPhenomenonIsTakenAway() throws Exception {
        Product product = Product.copied(folder);
        assertTrue(product.run("list").out().contains(TASK));
        Files.delete(product.jar("org.phasebench.filmboiling").orElseThrow().toPath());
        List<Path> installed = product.files();

        Product.Run first = product.run("list");
        awaitCache(product.home().resolve("cache").toFile());

        assertEquals(0, first.exit(), first.err());
        assertFalse(first.out().contains(TASK));
        assertTrue(first.out().contains("fluid."), first.out());
        assertEquals(first, product.run("list"));
        assertTrue(startsFromACache(product));
        assertEquals(installed, product.files());
    }

    @Test
    void isDoneWithoutWhenThereIsNowhereToKeepIt() throws Exception {
        Product product = Product.copied(folder);
        Files.move(product.installation().resolve("cache"), folder.resolve("lost"));
        Files.createFile(product.home());

        assertEquals(Product.built(folder).run("calc", TASK), product.run("calc", TASK));
    }

    @Test
    void isPassedOverInSilenceWhenDamaged() throws Exception {
        Product product = Product.copied(folder);
        Product.Run sound = product.run("calc", TASK);
        File cache = product.installation().resolve("cache").toFile().listFiles()[0];
        Files.delete(cache.toPath());
        Files.writeString(cache.toPath(), "not a cache");

        assertEquals(sound, product.run("calc", TASK));
    }

    private boolean startsFromACache(Product product) throws Exception {
        ProcessBuilder command = product.command("calc", "fluid.saturation");
        command.environment().put("PHASEBENCH_JAVA_OPTIONS", "-Xlog:class+load:file=loaded.txt");
        assertEquals(0, Product.run(command).exit());
        String loaded = Files.readString(folder.resolve("loaded.txt"));
        return loaded.contains("org.eclipse.emf.ecore.EObject source: shared objects file");
    }

    private static void awaitCache(File caches) throws InterruptedException {
        Instant deadline = Instant.now().plus(Duration.ofMinutes(5));
        while (!holdsOnlyACache(caches.list())) {
            assertTrue(Instant.now().isBefore(deadline), "No cache was made");
            Thread.sleep(250);
        }
    }

    private static boolean holdsOnlyACache(String[] names) {
        return names != null && names.length == 1 && names[0].endsWith(".classes");
    }
}
