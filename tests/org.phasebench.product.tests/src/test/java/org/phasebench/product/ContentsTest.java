package org.phasebench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContentsTest {
    @Test
    void holdsEveryBundle(@TempDir Path folder) throws IOException {
        Product product = Product.built(folder);
        List<String> bundles;
        try (Stream<Path> folders = Files.list(Product.CHECKOUT.resolve("bundles"))) {
            bundles = folders.filter(bundle -> Files.exists(bundle.resolve("META-INF/MANIFEST.MF")))
                    .map(bundle -> bundle.getFileName().toString())
                    .toList();
        }

        assertTrue(bundles.contains("org.phasebench.api"));
        assertEquals(
                List.of(),
                bundles.stream().filter(name -> product.jar(name).isEmpty()).toList(),
                "Bundles that no feature of the product lists");
    }
}
