package org.phasebench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasebench.engine.Catalogue;

class RunTest {
    private static final String PROJECT = Ran.file("docs/samples/rod.phasebench");

    @TempDir
    Path folder;

    private String changed(String from, String to) throws IOException {
        String text = Files.readString(Path.of(PROJECT));
        assertTrue(text.contains(from), from);
        return Files.writeString(folder.resolve("changed.phasebench"), text.replace(from, to))
                .toString();
    }

    private static JsonObject rod(Ran ran) {
        return Ran.objects(ran.object().get("cases")).getLast();
    }

    @Test
    void aSoundProjectExitsWithZero() {
        Ran ran = Ran.of("run", PROJECT)
                .exits(0)
                .prints("Heater rod", "(linked)", "Met: heatFlux < 200 kW/m²", "criteria met: 1 of 1");
        assertEquals("", ran.err());
        Ran.of("run", PROJECT, "--format", "csv").exits(0).prints(",output,heatFlux,", ",pass,");
    }

    @Test
    void aSetValueFlowsThroughLinksAndCanFailACriterion() {
        Ran ran = Ran.of("run", PROJECT, "--set", "Bath.pressure=10 bar", "--format", "json")
                .exits(1)
                .tells("criterion");
        assertEquals(1e6, rod(ran).getAsJsonObject("inputs").get("pressure").getAsDouble(), 1e-3);
        assertEquals(List.of("fail"), Ran.texts(Ran.objects(rod(ran).get("criteria")), "verdict"));
        assertEquals(new JsonArray(), ran.object().get("differences"));
        Ran.of("run", PROJECT, "--set", "Bath.presure=1").exits(2).tells("pressure");
    }

    @Test
    void aFailedCriterionStillGetsItsReport() throws IOException {
        Path page = folder.resolve("r.html");
        Path book = folder.resolve("r.XLSX");
        Ran.of(
                        "run",
                        PROJECT,
                        "--set",
                        "Bath.pressure=10 bar",
                        "--report",
                        page.toString(),
                        "--report",
                        book.toString())
                .exits(1)
                .tells("Wrote " + page);
        assertTrue(Files.readString(page).contains("FAILED: 1 criterion is not met"));
        assertTrue(Files.readString(page).contains("--set Bath.pressure=10 bar"));
        assertTrue(Files.size(book) > 0);
    }

    @Test
    void aReportThatCannotBeWrittenIsBadUsage() {
        Ran.of("run", PROJECT, "--report", folder.resolve("r.pdf").toString())
                .exits(2)
                .tells(".html or .xlsx");
        Ran.of("run", PROJECT, "--report", folder.resolve("absent/r.html").toString())
                .exits(2)
                .tells("no such file or folder");
    }

    @Test
    void theChosenMethodComesFirst() throws IOException {
        JsonObject rod = rod(Ran.of("run", changed("\"siviour\"", "\"bromley\""), "--format", "json")
                .exits(0));
        List<String> methods = Ran.texts(Ran.objects(rod.get("outcomes")), "method");
        assertEquals("bromley", methods.getFirst());
        assertEquals(Catalogue.builtIn().task(Ran.TASK).methods().size(), methods.size());
        rod = rod(Ran.of("run", PROJECT, "--method", "sakurai", "--format", "json")
                .exits(0));
        assertEquals(List.of("sakurai"), Ran.texts(Ran.objects(rod.get("outcomes")), "method"));
    }

    @Test
    void aFailedCaseOrAMissingPluginExitsWithOne() throws IOException {
        Ran.of("run", changed("1/4 in", "-1 mm"))
                .exits(1)
                .prints("1 without a result")
                .tells("Heater rod.diameter");
        Ran.of("run", changed(Ran.TASK, "absent.task"), "--format", "json")
                .exits(1)
                .tells("Heater rod");
    }

    @Test
    void aResultThatHasMovedIsShown() throws IOException {
        String stored = "<result method=\"tables\" status=\"ok\" productVersion=\"0.9.0\">"
                + "<output name=\"temperature\" value=\"372\" unit=\"K\"/></result>";
        String input = "<input name=\"pressure\" value=\"1 atm\"/>";
        Ran.of("run", changed(input, input + stored)).exits(0).prints("Bath.temperature was 98.85 °C");
    }
}
