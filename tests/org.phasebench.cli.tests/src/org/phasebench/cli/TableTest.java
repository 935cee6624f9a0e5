package org.phasebench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final String CASES = "run;diameter [mm];subcooling [K]\n=A1;6,35;10\nb;-1;10\nc;10;\n";

    @TempDir
    Path folder;

    private static Ran table(String text, String... more) {
        return Ran.fed(
                text,
                Stream.concat(Stream.of("table", Ran.TASK, "-"), Stream.of(more))
                        .toArray(String[]::new));
    }

    @Test
    void resultsAreAddedAsColumnsAndFaultsAreTold() {
        table(CASES, "--format", "csv")
                .exits(0)
                .prints(
                        "run,diameter [mm],subcooling [K],siviour.heatFlux [kW/m2]",
                        "\n'=A1,6.35,10,",
                        "\nb,-1,10,,",
                        "An empty cell took the default")
                .tells("emissivity = 0.9", "1 invalid", "row 3: diameter: -1 mm");
        table(CASES).exits(0).prints("kW/m²", "invalid", "siviour [source]");
    }

    @Test
    void aRowGivesWhatCalcGives() {
        JsonObject row = table(CASES, "fluid=Ethanol", "wallSuperheat=300", "--format", "json")
                .exits(0)
                .array()
                .getFirst();
        JsonObject alone = Ran.of(
                        "calc",
                        Ran.TASK,
                        "fluid=Ethanol",
                        "wallSuperheat=300",
                        "diameter=6.35 mm",
                        "subcooling=10",
                        "--method",
                        "siviour",
                        "--format",
                        "json")
                .array()
                .getFirst();
        assertEquals(List.of(alone), Ran.objects(row.get("outcomes")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"results.csv", "results.tsv", "results.xlsx"})
    void itsOwnOutputReadsBackAsTheSameCases(String name) {
        String file = folder.resolve(name).toString();
        assertEquals("", table(CASES, "--method", "all", "--out", file).exits(0).out());
        assertEquals(
                table(CASES, "--format", "json").array(),
                Ran.of("table", Ran.TASK, file, "--format", "json").array());
        Ran.of("table", Ran.TASK, file, "--format", "csv")
                .prints(",earlier siviour.heatFlux [kW/m2],", ",earlier bromley.status,", ",siviour.heatFlux [kW/m2],");
        Ran.of("table", Ran.TASK, file, "--out", file).exits(2).tells("overwrite");
    }

    @Test
    void aNearMissIsRefusedUntilItIsDecided() {
        String text = "diamter,subcooling\n10,5\n";
        Path out = folder.resolve("results.csv");
        table(text, "--out", out.toString()).exits(2).tells("--column 'diamter=diameter'");
        assertFalse(Files.exists(out));
        table(text, "--column", "diamter=diameter [mm]", "--format", "json")
                .exits(0)
                .prints("\"diameter\": 0.01");
        table(text, "--ignore", "A", "--format", "json").exits(0).prints("\"diameter\": 0.00635");
    }

    @Test
    void exitCodesTellBadInputFromNoResult() {
        table("diameter\n-1\n").exits(2);
        table("wallSuperheat\n9000\n").exits(1);
        table(CASES, "diameter=1").exits(2).tells("also given");
        table(CASES, "--out", folder.resolve("absent/results.csv").toString())
                .exits(2)
                .tells("Cannot write");
        table(CASES, "--out", folder.resolve("results.xls").toString()).exits(2).tells(".xlsx");
    }
}
