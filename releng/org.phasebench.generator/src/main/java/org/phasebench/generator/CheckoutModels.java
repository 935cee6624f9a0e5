package org.phasebench.generator;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Generates the models of many bundles in one run, since starting the generator takes longer than any one model. */
public final class CheckoutModels {
    private CheckoutModels() {}

    /** Takes folders of bundles. Each bundle's Java goes into its own {@code src-gen}. */
    public static void main(String[] arguments) throws IOException {
        for (String folder : arguments) {
            try (DirectoryStream<Path> bundles = Files.newDirectoryStream(Path.of(folder))) {
                for (Path bundle : bundles) {
                    ModelGenerator.main(new String[] {
                        bundle.toString(), bundle.resolve("src-gen").toString()
                    });
                }
            }
        }
    }
}
