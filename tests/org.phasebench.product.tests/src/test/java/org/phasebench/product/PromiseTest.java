package org.phasebench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What offices wrote against a release must keep working. The files in {@code released/} are only ever added to. */
class PromiseTest {
    private static final Path TESTS = Product.CHECKOUT.resolve("tests/org.phasebench.product.tests");
    private static final Path RELEASED = TESTS.resolve("released");

    @Test
    void everyReleasedNameIsStillThereAndEveryNewOneIsRecorded(@TempDir Path folder)
            throws IOException, ClassNotFoundException {
        Product product = Product.built(folder);
        SortedSet<String> now = new TreeSet<>(new PublicNames(product).lines());
        now.addAll(new PublicJava(product).lines());
        Path list = Files.write(Files.createDirectories(TESTS.resolve("target")).resolve("names.txt"), now);
        List<String> released = Files.readAllLines(RELEASED.resolve("names.txt"));

        assertEquals(
                List.of(), released.stream().filter(line -> !now.contains(line)).toList(), "Gone or changed");
        released.forEach(now::remove);
        assertTrue(now.isEmpty(), "These will be promised for good. If that is meant, take " + list + ": " + now);
    }

    @ParameterizedTest
    @CsvSource({"office-rods, 48925", "bromley-full-radiation, 47556"})
    void formulaFilesAndAFluidTableOfTheFirstReleaseGiveTheSameFlux(String method, double flux, @TempDir Path folder)
            throws IOException, InterruptedException {
        Product.Run run = Product.built(folder)
                .run(
                        "calc",
                        "filmboiling.horizontal-cylinder",
                        "fluid=Cyclohexane",
                        "wallSuperheat=200",
                        "--method=" + method,
                        "--plugins=" + RELEASED.resolve("1.0"),
                        "--format=json");

        assertEquals(0, run.exit(), run.err());
        double calculated = JsonParser.parseString(run.out())
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("outputs")
                .get("heatFlux")
                .getAsDouble();
        assertEquals(flux, calculated, 1);
    }
}
