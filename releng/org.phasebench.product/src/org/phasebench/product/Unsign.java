package org.phasebench.product;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Takes the signatures off the jars of the installed products, which keep every other entry as it is. Java checks a
 * signed jar at every start, and leaves its classes out of a class cache. The p2 site keeps the signed jars.
 */
public final class Unsign {
    private Unsign() {}

    public static void main(String[] args) throws IOException {
        for (Path jar : find(Path.of(args[0]), ".*[/\\\\]plugins[/\\\\][^/\\\\]*\\.jar")) {
            try (FileSystem contents = FileSystems.newFileSystem(jar)) {
                unsign(contents);
            }
        }
    }

    private static void unsign(FileSystem jar) throws IOException {
        List<Path> signatures = find(jar.getPath("/META-INF"), "/META-INF/[^/]*\\.(SF|RSA|DSA|EC)");
        if (signatures.isEmpty()) {
            return;
        }
        for (Path signature : signatures) {
            Files.delete(signature);
        }
        Path file = jar.getPath(JarFile.MANIFEST_NAME);
        Manifest manifest;
        try (var in = Files.newInputStream(file)) {
            manifest = new Manifest(in);
        }
        manifest.getEntries().values().removeIf(section -> {
            section.keySet().removeIf(key -> key.toString().endsWith("-Digest"));
            return section.isEmpty();
        });
        try (var out = Files.newOutputStream(file)) {
            manifest.write(out);
        }
    }

    private static List<Path> find(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().matches(pattern)).toList();
        }
    }
}
