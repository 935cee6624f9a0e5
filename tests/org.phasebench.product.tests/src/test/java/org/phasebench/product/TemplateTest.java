package org.phasebench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemplateTest {
    private static final Path TEMPLATE = Product.CHECKOUT.resolve("templates/plugin");
    private static final Path SITE = Product.CHECKOUT.resolve("releng/org.phasebench.product/target/repository");

    @Test
    void buildsElsewhereAndWorksInTheProduct(@TempDir Path folder) throws IOException, InterruptedException {
        Path jar = build(folder.resolve("our plug-in"));
        Product product = Product.built(folder);
        Files.copy(
                jar, Files.createDirectories(product.home().resolve("plugins")).resolve(jar.getFileName()));

        Product.Run listed = product.run("plugins");
        assertEquals(0, listed.exit(), listed.err());
        assertTrue(listed.out().contains("com.example.office 1.0.0 by Example office"), listed.out());

        // 2 π × 0.04 W/(m K) × 100 K / ln 2
        Product.Run pipe = product.run("calc", "lagging.pipe", "--format", "json");
        assertTrue(pipe.out().contains("\"heatLoss\": 36.258"), pipe.out() + pipe.err());

        Product.Run rod = product.run("calc", "filmboiling.horizontal-cylinder");
        assertTrue(
                rod.out().matches("(?s).*bromley .*office-lower-bound [^\n]* ok +in-house.*"), rod.out() + rod.err());
    }

    private static Path build(Path project) throws IOException, InterruptedException {
        try (Stream<Path> files = Files.walk(TEMPLATE)) {
            for (Path file : files.toList()) {
                Files.copy(file, project.resolve(TEMPLATE.relativize(file).toString()));
            }
        }
        Path log = project.resolveSibling("build.log");
        ProcessBuilder maven = new ProcessBuilder(
                        Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                        "--batch-mode",
                        "package",
                        "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
                        "-Dphasebench.site=" + SITE)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
        maven.environment().put("MAVEN_OPTS", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
        maven.environment().remove("MAVEN_PROJECTBASEDIR");
        Process process = maven.start();
        try {
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), "The build did not end");
            assertEquals(0, process.exitValue(), Files.readString(log));
        } finally {
            process.destroyForcibly();
        }
        return project.resolve("target/com.example.office-1.0.0.jar");
    }
}
