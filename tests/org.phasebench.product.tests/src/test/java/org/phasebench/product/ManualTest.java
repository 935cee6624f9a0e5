package org.phasebench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The commands need a POSIX shell")
class ManualTest {
    private static final Pattern SHELL_BLOCK = Pattern.compile("(?ms)^```sh$(.*?)^```$");
    /** With no command the script opens the window, which has its own test. */
    private static final Pattern COMMAND = Pattern.compile("(?m)^.*\\./phasebench [a-z-].*$");

    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([\\w./-]+)(#[^)]*)?\\)");

    @TempDir
    Path folder;

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Product.CHECKOUT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "examples/README.md").map(Product.CHECKOUT::resolve),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    static List<String> commands() throws IOException {
        List<String> commands = new ArrayList<>();
        for (Path page : pages()) {
            SHELL_BLOCK
                    .matcher(Files.readString(page))
                    .results()
                    .flatMap(block -> COMMAND.matcher(block.group(1)).results())
                    .forEach(line -> commands.add(line.group()));
        }
        return commands;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandThatIsShownRuns(String line) throws Exception {
        Product product = Product.built(folder);
        Files.createSymbolicLink(
                folder.resolve("phasebench"), product.installation().resolve("phasebench"));
        for (String read : List.of("docs", "examples", "bundles")) {
            Files.createSymbolicLink(folder.resolve(read), Product.CHECKOUT.resolve(read));
        }

        Product.Run run = Product.run(product.command().command("sh", "-c", line));

        assertEquals(0, run.exit(), run.err());
        assertFalse(run.out().isBlank() && run.err().isBlank(), "It said nothing");
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            LINK.matcher(Files.readString(page))
                    .results()
                    .filter(link -> !Files.exists(page.resolveSibling(link.group(1))))
                    .forEach(link -> broken.add(page.getFileName() + ": " + link.group(1)));
        }
        assertEquals(List.of(), broken);
    }
}
