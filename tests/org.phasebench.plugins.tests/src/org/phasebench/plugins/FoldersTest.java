package org.phasebench.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.plugins.Office.assertHolds;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.engine.Addition;
import org.phasebench.engine.Catalogue;

class FoldersTest {
    private static final String PLAIN = "heatFlux = 1 kW/m2";

    private Office office;
    private Path elsewhere;

    @BeforeEach
    void start(@TempDir Path home, @TempDir Path other) {
        office = new Office(home);
        elsewhere = other;
    }

    @Test
    void withNothingInstalledItIsTheBuiltInCatalogue() {
        assertSame(Catalogue.builtIn(), office.sound());
    }

    @Test
    void theExampleAndEveryWholeFileInTheGuideLoad() throws IOException {
        assertTrue(Office.example("office-rods.formula").lines().count() < 20);
        office.write("office-rods.formula", Office.example("office-rods.formula"));
        List<String> files = Pattern.compile("(?s)```\n(task:.*?)```")
                .matcher(Files.readString(Office.ROOT.resolve("docs/plug-ins.md"))
                        + Files.readString(Office.ROOT.resolve("docs/formula-files.md")))
                .results()
                .map(found -> found.group(1))
                .toList();
        for (String text : files) {
            office.write(files.indexOf(text) + ".formula", text);
        }

        Plugins plugins = office.load();

        assertEquals(List.of(), plugins.problems());
        assertEquals(3, plugins.found().size());
        assertEquals(
                List.of(new Addition(Addition.Type.METHOD, "office-rods", Office.CYLINDER)),
                plugins.found().getLast().adds());
        assertEquals(
                List.of("Its worked example passes."), plugins.found().getLast().notes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsFilesAsEditorsSaveThem(String encoding) throws IOException {
        String text = Office.formula("mine", """
                heatFlux = 3 kW/m² – 1 kW/m² * (if fluid == “Water” and saturation.temperature > 90 °C then 1 else 0)
                example: gives heatFlux = 2 kW/m²
                """).replace("\n", "\r\n");
        Files.writeString(
                office.file("Mine.Formula.txt"),
                (encoding.equals("UTF-8") ? "\uFEFF" : "") + text,
                Charset.forName(encoding));

        assertEquals(
                "Bureau Müller",
                office.sound().task(Office.CYLINDER).method("mine").origin().author());
    }

    @Test
    void aBrokenFileTakesOnlyWhatIsBuiltOnIt() throws IOException {
        office.write("a.formula", Office.formula("above", "use: wrong\nheatFlux = wrong.heatFlux"));
        office.write("b.formula", Office.formula("wrong", PLAIN + "\nexample: gives heatFlux = 2 kW/m2"));
        office.write(
                "c.formula",
                Office.formula("twice", "use: good\nheatFlux = 2 * good.heatFlux\nexample: gives heatFlux = 2000"));
        office.write("d.formula", Office.formula("good", PLAIN));
        office.write("e.formula", Office.formula("good", PLAIN));
        Files.write(office.file("f.formula"), new byte[] {1, 2, 3, 4, 5, 6});
        office.write("readme.txt", "Not a plug-in");

        Plugins plugins = office.load();

        assertEquals(4, plugins.problems().size(), plugins.problems()::toString);
        assertHolds(
                plugins.problems().get(0),
                "a.formula: line 6, column 6: " + Office.CYLINDER + " has no method 'wrong'");
        assertHolds(plugins.problems().get(1), "b.formula: line 7, column 27: the worked example fails");
        assertHolds(plugins.problems().get(2), "is taken by d.formula");
        assertHolds(plugins.problems().get(3), "not plain text");
        assertTrue(plugins.catalogue().task(Office.CYLINDER).findMethod("wrong").isEmpty());
        assertHolds(Office.calculate(plugins.catalogue(), "twice").origins(), "d.formula");
    }

    @Test
    void filesThatAreBuiltOnEachOtherGiveNoResult() throws IOException {
        office.write("a.formula", Office.formula("hen", "use: egg\nheatFlux = egg.heatFlux"));
        office.write("b.formula", Office.formula("egg", "use: hen\nheatFlux = hen.heatFlux"));

        assertHolds(Office.calculate(office.sound(), "hen").notices(), "built on itself");
    }

    @Test
    void keepsTheOfficeFolderAndSaysWhenItIsOutOfReach() throws IOException {
        Files.writeString(elsewhere.resolve("shared.formula"), Office.formula("shared", PLAIN));
        office.folders().setOffice(Optional.of(elsewhere));
        Plugins plugins = office.load();

        assertEquals(FoundPlugin.Place.OFFICE, plugins.found().getFirst().place());
        assertThrows(IOException.class, () -> plugins.remove(plugins.found().getFirst()));
        assertEquals(
                List.of(),
                Plugins.load(new PluginFolders(office.home(), List.of(elsewhere)))
                        .problems());

        office.folders().setOffice(Optional.of(elsewhere.resolve("unmounted")));
        assertHolds(plugins.reload().problems(), "unmounted cannot be read");
        office.folders().setOffice(Optional.empty());
        assertEquals(List.of(), plugins.reload().problems());
    }

    @Test
    void installsReplacesAndRemovesButNeverInstallsABrokenFile() throws IOException {
        Path file = Files.writeString(elsewhere.resolve("mine.formula"), Office.formula("mine", PLAIN));
        Plugins installed = office.load().install(file).plugins();
        assertEquals(installed.found(), installed.replacedBy(file));

        Files.writeString(file, Office.formula("mine", "heatFlux = 1 m"));
        Plugins.Installation refused = installed.install(file);
        assertHolds(refused.refusals(), "line 6");
        assertEquals(installed.found(), refused.plugins().found());

        Files.writeString(file, Office.formula("mine", PLAIN).replace("version: 3", "version: 4"));
        Plugins newer = installed.install(file).plugins();
        assertEquals("4", newer.found().getFirst().origin().version());
        assertEquals(
                newer.found(),
                newer.install(office.file("mine.formula")).plugins().found());

        assertEquals(List.of(), newer.remove(newer.found().getFirst()).found());
        assertFalse(Files.exists(office.file("mine.formula")));
        assertTrue(Files.exists(file));
    }
}
