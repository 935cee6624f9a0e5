package org.phasebench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a script relies on, across the commands. */
class ScriptingTest {
    private static final String ROD = Ran.file("docs/samples/rod.phasebench");
    private static final String RODS = Ran.file("docs/samples/rods.csv");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "list TASK",
                "calc TASK FLUID=ISOBUTANE DIAMETER=1,5mm --units SI --method siviour",
                "run ROD --no-studies --set HEATER_ROD.DIAMETER=0.5IN",
                "table TASK RIG",
                "sweep TASK --method bromley --vary DIAMETER=4mm..1,5cm:3:LOG",
                "solve TASK --method bromley --for DIAMETER --target HEATTRANSFERCOEFFICIENT=270",
                "uncertainty TASK --method bromley --samples 100 --tolerance DIAMETER=2%:UNIFORM",
                "validate TASK --method bromley --data RIG",
                "calibrate TASK --method bromley --data RIG",
                "plugins",
                "batch"
            })
    void aGermanOrTurkishLocaleChangesNothing(String line) throws IOException {
        Path rig = Files.writeString(
                folder.resolve("rig.csv"), "DIAMETER [IN];HEATFLUX\n" + "0,2;1,7e5\n0,4;1,5e5\n0,5;1,4e5\n".repeat(4));
        String request =
                "{\"task\": \"fluid.saturation\", \"inputs\": {\"FLUID\": \"NITROGEN\", \"pressure\": \"20,5 PSI\"}}";
        for (String format : line.equals("batch") ? List.of("json") : List.of("table", "csv", "json")) {
            String[] args = (line + " --format " + format).split(" ");
            for (int i = 0; i < args.length; i++) {
                args[i] = switch (args[i]) {
                    case "TASK" -> Ran.TASK;
                    case "ROD" -> ROD;
                    case "RIG" -> rig.toString();
                    default -> args[i];
                };
            }
            Ran usual = Ran.fed(request, args).exits(0);
            Locale before = Locale.getDefault();
            try {
                for (String tag : List.of("de-DE", "tr-TR")) {
                    Locale.setDefault(Locale.forLanguageTag(tag));
                    assertEquals(usual, Ran.fed(request, args));
                }
            } finally {
                Locale.setDefault(before);
            }
        }
    }

    private static Ran runWith(String assignment) {
        return Ran.of("run", ROD, "--format", "csv", "--set", assignment);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[Heater rod]", "heater-rod", "Heater_Rod", "HeaterRod", "'Heater rod'", " heater  rod "})
    void aCaseMayBeSpeltInAnyUsualWay(String name) {
        assertEquals(runWith("Heater rod.diameter=10 mm").exits(0), runWith(name + ".Diameter = 0.01"));
    }

    @Test
    void aValueMayHoldAnEqualsSignAndAnInputNeedsItsCase() {
        runWith("Heater rod.fluid=Water with surfaceTension = 40 mN/m").exits(0).prints("40 mN/m");
        runWith("diameter=0.01").exits(2).tells("'Heater rod.diameter'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "/dev/stdout"})
    void aTableMayBeSentToStandardOutputByName(String name) {
        assertEquals(
                Ran.of("table", Ran.TASK, RODS, "--format", "csv").exits(0),
                Ran.of("table", Ran.TASK, RODS, "--out", name));
    }

    @Test
    void aFileNamedJsonNeverHoldsCsv() {
        Path file = folder.resolve("results.json");
        Ran.of("table", Ran.TASK, RODS, "--out", file.toString(), "--format", "csv")
                .exits(2);
        assertFalse(Files.exists(file));
    }

    @Test
    void aReportHasEveryChartOnlyOnRequest() throws IOException {
        Path first = folder.resolve("first.html");
        Path all = folder.resolve("all.html");
        Ran.of("run", ROD, "--no-studies", "--report", first.toString()).exits(0);
        Ran.of("run", ROD, "--no-studies", "--report", all.toString(), "--all-charts")
                .exits(0);
        assertTrue(Files.readString(first).contains("Saturation temperature against pressure"));
        assertFalse(Files.readString(first).contains("Latent heat against"));
        assertTrue(Files.readString(all).contains("Latent heat against"));
    }
}
