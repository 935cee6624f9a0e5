package org.phasebench.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.plugins.Office.assertHolds;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.api.Provenance;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Declaration;
import org.phasebench.engine.Origin;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;

/** The same tests hold in Equinox and on a plain class path. */
class BundlesTest {
    private static final String PACKAGE = "org.phasebench.plugins.sample.";

    private Office office;

    @BeforeEach
    void start(@TempDir Path home) {
        office = new Office(home);
    }

    private static Path pack(Path file, String plugin, String... headers) throws IOException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.putValue("Manifest-Version", "1.0");
        main.putValue("Bundle-ManifestVersion", "2");
        main.putValue("Bundle-SymbolicName", "org.phasebench.lookalike;singleton:=true");
        main.putValue("Bundle-Version", "1.2.3");
        main.putValue("Bundle-Vendor", "Test office");
        main.putValue("Require-Bundle", "org.phasebench.api;bundle-version=\"[1.0,2)\",absent;resolution:=optional");
        for (int i = 0; i < headers.length; i += 2) {
            main.putValue(headers[i], headers[i + 1]);
        }
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            jar.putNextEntry(new JarEntry(Declaration.PATH));
            jar.write((PACKAGE + plugin + "\r\n").getBytes(StandardCharsets.UTF_8));
            for (String name : List.of("Sample", "Sample$Fluids", "Sample$Throwing", "Sample$Undeclared")) {
                String entry = PACKAGE.replace('.', '/') + name + ".class";
                jar.putNextEntry(new JarEntry(entry));
                try (InputStream in = BundlesTest.class.getResourceAsStream("/" + entry)) {
                    in.transferTo(jar);
                }
            }
        }
        return file;
    }

    @Test
    void isInHouseWhateverItClaims() throws IOException {
        pack(office.file("sample.jar"), "Sample");

        Outcome outcome = Office.calculate(office.sound(), "steady");

        assertEquals(1000, outcome.number(outcome.method().task().definition().headline()));
        assertEquals(Provenance.IN_HOUSE, outcome.method().definition().provenance());
        assertEquals(
                new Origin("org.phasebench.lookalike", "1.2.3", "Test office", true),
                outcome.method().origin());
    }

    @Test
    void aFaultAtRunTimeIsNamedAndHarmsNothingElse() throws IOException {
        pack(office.file("sample.jar"), "Sample");
        office.write("cyclohexane.csv", Office.example("cyclohexane.csv"));
        Catalogue catalogue = office.sound();

        for (String method : List.of("not-a-number", "throwing")) {
            assertEquals(Status.NO_RESULT, Office.calculate(catalogue, method).status());
            assertHolds(Office.calculate(catalogue, method).notices(), "org.phasebench.lookalike 1.2.3");
        }
        assertHolds(Office.calculate(catalogue, "bromley", "fluid=Brine").notices(), "no database");
        assertEquals(
                Status.OK,
                Office.calculate(catalogue, "bromley", "fluid=Cyclohexane", "wallSuperheat=300")
                        .status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sample | Require-Bundle | org.phasebench.api;bundle-version="[2,3)" | built for version [2,3) of org.phasebench.api, but this Phasebench has 1.0.0
            Sample | Import-Package | org.phasebench.api;version="1.1" | built for version 1.1
            Sample | Require-Bundle | org.phasebench.api,org.eclipse.swt | does not resolve: it needs the bundle org.eclipse.swt
            Sample | Import-Package | com.example.absent | does not resolve: it needs the package com.example.absent
            Sample | Bundle-SymbolicName | org.phasebench.filmboiling | is taken by a part of Phasebench
            Sample | Bundle-Version | first | is no version
            Sample | Export-Package | org.phasebench.api | Phasebench's own
            Absent | Bundle-Name | Any | ClassNotFoundException
            Sample$Throwing | Bundle-Name | Any | no licence
            Sample$Undeclared | Bundle-Name | Any | NoClassDefFoundError
            """)
    void aBrokenBundleIsNamedAndAddsNothing(String plugin, String header, String value, String cause)
            throws IOException {
        pack(office.file("broken.jar"), plugin, header, value);

        Plugins plugins = office.load();

        assertEquals(1, plugins.problems().size(), plugins.problems()::toString);
        assertHolds(plugins.problems(), "broken.jar: ");
        assertHolds(plugins.problems(), cause);
        assertEquals(
                Catalogue.builtIn().task(Office.CYLINDER).methods().size(),
                plugins.catalogue().task(Office.CYLINDER).methods().size());
    }

    @Test
    void refusesASecondCopyAndWhatIsNoJar() throws IOException {
        pack(office.file("a.jar"), "Sample");
        pack(office.file("b.jar"), "Sample");
        office.write("c.jar", "<html>Not found</html>");

        List<FoundPlugin> found = office.load().found();

        assertEquals(4, found.get(0).adds().size());
        assertHolds(found.get(1).problems(), "is taken by");
        assertHolds(found.get(2).problems(), "not a jar");
    }

    @Test
    void aNewVersionReplacesTheOld(@TempDir Path downloads) throws IOException {
        pack(office.file("sample-1.jar"), "Sample");
        Path newer = pack(downloads.resolve("sample-2.jar"), "Sample", "Bundle-Version", "2.0.0");

        Plugins plugins = office.load().install(newer).plugins();

        assertEquals(List.of(), plugins.problems());
        assertEquals(
                "2.0.0",
                Office.calculate(plugins.catalogue(), "steady")
                        .method()
                        .origin()
                        .version());
        assertTrue(plugins.remove(plugins.found().getFirst())
                .catalogue()
                .task(Office.CYLINDER)
                .findMethod("steady")
                .isEmpty());
    }
}
