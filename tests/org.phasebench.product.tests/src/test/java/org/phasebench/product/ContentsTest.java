package org.phasebench.product;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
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

    @Test
    void listsTheLicenceOfEachLibraryAndOfNoOther(@TempDir Path folder) throws IOException {
        Path installation = Product.built(folder).installation();
        String list = Files.readString(installation.resolve("licences/README.md"));
        List<String> listed = matches("`([\\w.-]+)`(?=.*\\|$)", list).stream()
                .filter(name -> !name.equals("about.html"))
                .toList();
        List<String> shipped = Stream.of(
                        installation.resolve("plugins").toFile().list())
                .filter(name -> !name.startsWith("org.phasebench."))
                .toList();

        assertAll(shipped.stream()
                .map(jar -> () -> assertTrue(listed.stream().anyMatch(jar::startsWith), jar + " is not listed")));
        assertAll(listed.stream()
                .map(name -> () ->
                        assertTrue(shipped.stream().anyMatch(jar -> jar.startsWith(name)), name + " is not shipped")));
        assertAll(matches("]\\(([^)]+)\\)", list).stream()
                .map(text -> () -> assertTrue(Files.exists(installation.resolve("licences/" + text)), text)));
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.MULTILINE)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
