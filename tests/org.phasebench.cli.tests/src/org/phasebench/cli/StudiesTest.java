package org.phasebench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudiesTest {
    private static final String CURVE = "filmboiling.boiling-curve";

    private static List<JsonObject> solutions(JsonObject answer) {
        return Ran.objects(answer.get("solutions"));
    }

    @Test
    void findsTheThreeSuperheatsOfTheBoilingCurve() {
        List<JsonObject> answers = Ran.of(
                        "solve", CURVE, "--for", "wallSuperheat", "--target", "heatFlux=200 kW/m2", "--format", "json")
                .exits(0)
                .array();
        List<JsonObject> roots = solutions(answers.getFirst());
        assertEquals(3, roots.size());
        roots.forEach(root -> assertEquals(200e3, Ran.heatFlux(root), 1e-3));
        List<Double> values =
                roots.stream().map(root -> root.get("value").getAsDouble()).toList();
        assertEquals(values.stream().sorted().toList(), values);
    }

    @Test
    void findsBothRootsJustBelowTheCrisisWithinARange() {
        JsonObject curve =
                Ran.of("calc", CURVE, "--format", "json").array().getFirst().getAsJsonObject("outputs");
        String target = "heatFlux=" + 0.9999 * curve.get("criticalHeatFlux").getAsDouble();
        List<JsonObject> roots = solutions(Ran.of(
                        "solve",
                        CURVE,
                        "--for",
                        "wallSuperheat",
                        "--target",
                        target,
                        "--between",
                        "..100 K",
                        "--format",
                        "json")
                .array()
                .getFirst());
        assertEquals(2, roots.size());
        roots.forEach(root -> assertEquals(
                curve.get("criticalWallSuperheat").getAsDouble(),
                root.get("value").getAsDouble(),
                0.01));
    }

    @Test
    void saysWhatCanBeReachedOrWhatIsWrong() {
        Ran.of("solve", Ran.TASK, "--for", "emissivity", "--target", "heatFlux=1")
                .exits(1)
                .prints("no root", "It reaches");
        Ran.of("solve", Ran.TASK, "--for", "emissivity", "--target", "heatFlux=1", "pressure=300 bar")
                .exits(2)
                .prints("critical");
        Ran.of("solve", Ran.TASK, "--for", "emissivity", "--target", "heatFlux=1 m")
                .exits(2)
                .tells("heatFlux");
        Ran.of("solve", Ran.TASK, "--target", "heatFlux=1").exits(2).tells("--for");
        Ran.of("solve", "fluid.saturation", "--for", "pressure", "--target", "latentHeat=2e6", "temperature=400")
                .exits(2)
                .tells("alternative");
    }

    @Test
    void givesAnIntervalBesideTheSpreadOfMethods() {
        Ran.of(
                        "uncertainty",
                        Ran.TASK,
                        "--tolerance",
                        "diameter=±0.5 mm",
                        "--tolerance",
                        "wallSuperheat=+-5 %:normal",
                        "--samples",
                        "500")
                .exits(0)
                .prints("Middle 95 %", "methods in range", "600 K ± 30 K, normal");
        JsonObject result = Ran.of("uncertainty", Ran.TASK, "--tolerance", "subcooling=2", "--format", "json")
                .exits(0)
                .tells("no result")
                .array()
                .getFirst();
        assertEquals(5000, result.get("noResult").getAsDouble(), 200);
        Ran.of("uncertainty", Ran.TASK, "--tolerance", "diameter=1 mm:flat")
                .exits(2)
                .tells("uniform or normal");
        Ran.of("uncertainty", Ran.TASK, "--tolerance", "diameter=-1 mm")
                .exits(2)
                .tells("diameter");
    }

    @Test
    void savesACalibrationThatOtherCommandsCanUse(@TempDir Path folder) throws IOException {
        StringBuilder rows = new StringBuilder("wallSuperheat [K],heatFlux [W/m2]\n");
        for (int superheat = 400; superheat <= 800; superheat += 100) {
            Ran plain =
                    Ran.of("calc", Ran.TASK, "--method", "bromley", "wallSuperheat=" + superheat, "--format", "json");
            rows.append(superheat + "," + 1.25 * Ran.heatFlux(plain.array().getFirst()) + "\n");
        }
        String data = Files.writeString(folder.resolve("rig.csv"), rows).toString();
        String project = folder.resolve("job.phasebench").toString();
        String[] calibrate = {
            "calibrate",
            Ran.TASK,
            "--method",
            "bromley",
            "--data",
            data,
            "--save",
            project,
            "--id",
            "rig",
            "--format",
            "json"
        };
        assertEquals(1.25, Ran.of(calibrate).exits(0).object().get("multiplier").getAsDouble(), 1e-12);
        Ran.of(calibrate).exits(0).tells("rig-2");

        JsonObject score = Ran.of(
                        "validate",
                        Ran.TASK,
                        "--data",
                        data,
                        "--calibrations",
                        project,
                        "--method",
                        "rig",
                        "--format",
                        "json")
                .exits(0)
                .array()
                .getFirst();
        assertEquals(0, score.get("meanAbsoluteDeviation").getAsDouble(), 1e-12);
        assertEquals("calibrated", score.get("provenance").getAsString());
        assertTrue(score.get("fitted").getAsBoolean());
        Ran.of("calibrate", Ran.TASK, "--data", data).exits(2).tells("--method");
    }

    @Test
    void runsTheStudiesOfAProject() {
        String file = Ran.file("docs/samples/studies.phasebench");
        Ran.of("run", file).exits(0).prints("Study: Pressure", "(solved", "The highest is taken");
        JsonObject run = Ran.of("run", file, "--format", "json").exits(0).object();
        List<JsonObject> studies = Ran.objects(run.get("studies"));
        assertEquals(List.of("sweep", "solve", "uncertainty"), Ran.texts(studies, "type"));
        assertEquals(List.of("false", "false", "false"), Ran.texts(studies, "failed"));
        assertEquals(
                3,
                Ran.objects(run.get("cases"))
                        .getFirst()
                        .getAsJsonObject("solved")
                        .getAsJsonArray("roots")
                        .size());
        assertTrue(Ran.of("run", file, "--no-studies", "--format", "json")
                .object()
                .getAsJsonArray("studies")
                .isEmpty());
    }

    @Test
    void solvesAlikeOnAnyNumberOfThreads() {
        String solve = "solve " + Ran.TASK
                + " --method nishikawa-ito --for subcooling --target heatFlux=2e5 --format json --threads ";
        assertEquals(
                Ran.of((solve + 1).split(" ")).exits(0).out(),
                Ran.of((solve + 3).split(" ")).exits(0).out());
    }
}
