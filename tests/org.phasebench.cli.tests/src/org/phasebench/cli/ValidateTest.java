package org.phasebench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateTest {
    private static final String WATER = Ran.file("bundles/org.phasebench.filmboiling/data/siviour-1970-water.csv");

    @ParameterizedTest
    @CsvSource({"siviour, 0.029, true", "nishikawa-ito, 0.087, false", "bromley, 0.262, false"})
    void sivioursWaterRunsAreScoredInHisUnits(String method, double deviation, boolean fitted) {
        JsonObject score = Ran.of("validate", Ran.TASK, "--data", WATER, "--method", method, "--format", "json")
                .exits(0)
                .array()
                .getFirst();
        assertEquals(383, score.get("rows").getAsInt());
        assertEquals(deviation, score.get("meanAbsoluteDeviation").getAsDouble(), 0.001);
        assertEquals(fitted, score.get("fitted").getAsBoolean());
        assertEquals("heatFlux", score.get("output").getAsString());
        assertTrue(score.getAsJsonObject("inRange").keySet().containsAll(List.of("rows", "bias", "within25")));
    }

    @Test
    void theFileMayNameItsTaskAndGivesItsCredit() {
        Ran.of("validate", "--data", WATER, "--method", "siviour")
                .exits(0)
                .prints("J. B. Siviour", "2.9 %", "no independent");
    }

    @Test
    void bundledTablesAreUsedWithoutAFile() {
        List<JsonObject> scores = Ran.of("validate", Ran.TASK, "--method", "bromley", "--format", "json")
                .exits(0)
                .array();
        assertTrue(Ran.texts(scores, "data").containsAll(List.of("siviour-1970-water", "siviour-1970-ethanol")));
        Ran.of("validate", "fluid.state").exits(0).prints("not validated against measurements");
    }

    @Test
    void rowsThatCannotBeCalculatedAreCounted() {
        String rig = "fluid,q [kW/m2]\nWater,150\nUnobtainium,100\n";
        String[] args = {
            "validate", Ran.TASK, "--data", "-", "--measured", "q=heatFlux", "--method", "bromley", "--format", "json"
        };
        JsonObject score = Ran.fed(rig, args)
                .exits(0)
                .tells("row 3", "Unobtainium")
                .array()
                .getFirst();
        assertEquals(1, score.get("rows").getAsInt());
        assertEquals(List.of("1"), Ran.texts(Ran.objects(score.get("notScored")), "rows"));
        Ran.fed(rig.replace("Water", "Unobtainium"), args).exits(1).tells("No row could be scored");
    }
}
