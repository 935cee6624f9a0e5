package org.phasebench.io.reference;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Phenomenon;
import org.phasebench.io.AtomicFile;

/** The pages of the manual that are generated from the product: the method reference and the validation tables. */
public final class ReferencePages {
    static final String COMMAND = "./build --docs";

    private static final String METHODS = "methods";

    private final Path docs;
    private final Map<Path, String> pages = new TreeMap<>();

    ReferencePages(Catalogue catalogue, Path docs) {
        this.docs = docs;
        Scores scores = new Scores();
        pages.put(docs.resolve(ValidationPage.FILE), new ValidationPage(catalogue, scores).toString());
        pages.put(docs.resolve(METHODS).resolve("README.md"), new IndexPage(catalogue, scores).toString());
        for (Phenomenon each : catalogue.phenomena()) {
            pages.put(
                    docs.resolve(METHODS).resolve(PhenomenonPage.fileOf(each)),
                    new PhenomenonPage(each, scores).toString());
        }
        if (!catalogue.problems().isEmpty()) {
            throw new IllegalStateException("The pages would lack methods. " + catalogue.problems());
        }
    }

    /** @param args the manual's folder */
    public static void main(String[] args) throws IOException {
        new ReferencePages(Catalogue.builtIn(), Path.of(args.length == 0 ? "docs" : args[0])).rewrite();
    }

    void rewrite() throws IOException {
        Files.createDirectories(docs.resolve(METHODS));
        for (Path file : stale()) {
            if (pages.containsKey(file)) {
                AtomicFile.write(file, out -> out.write(pages.get(file).getBytes(StandardCharsets.UTF_8)));
            } else {
                Files.delete(file);
            }
        }
    }

    /** The pages that are missing or differ, and generated ones whose phenomenon is gone. */
    List<Path> stale() throws IOException {
        Map<Path, String> found = new TreeMap<>();
        for (Path file :
                Stream.concat(pages.keySet().stream(), listed().stream()).toList()) {
            // Git may check text out with Windows line ends.
            found.put(file, Files.exists(file) ? Files.readString(file).replace("\r\n", "\n") : "");
        }
        return found.keySet().stream()
                .filter(file -> pages.containsKey(file)
                        ? !pages.get(file).equals(found.get(file))
                        : found.get(file).contains(Markdown.MARK))
                .toList();
    }

    private List<Path> listed() throws IOException {
        if (!Files.isDirectory(docs.resolve(METHODS))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(docs.resolve(METHODS))) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }
}
