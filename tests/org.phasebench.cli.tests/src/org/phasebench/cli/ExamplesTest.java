package org.phasebench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasebench.model.Case;
import org.phasebench.model.Project;
import org.phasebench.model.file.ProjectFile;
import org.phasebench.model.file.UnreadableProject;
import org.phasebench.model.tree.Projects;

class ExamplesTest {
    /** A first look at the workbench, and not a job. */
    private static final String FIRST_LOOK = "heater-rod";

    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(Ran.file("examples")))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(ProjectFile.EXTENSION))
                    .map(name -> name.replace(ProjectFile.EXTENSION, ""))
                    .sorted()
                    .toList();
        }
    }

    static Stream<String> jobs() throws IOException {
        return examples().stream().filter(name -> !name.equals(FIRST_LOOK));
    }

    private static String file(String example) {
        return Ran.file("examples/" + example + ProjectFile.EXTENSION);
    }

    private static JsonObject run(String example) {
        return Ran.of("run", file(example), "--format", "json").exits(0).object();
    }

    /** An output of the chosen method, or else an input. */
    private static double value(JsonObject run, String caseName, String field) {
        JsonObject found = Ran.objects(run.get("cases")).stream()
                .filter(each -> each.get("name").getAsString().equals(caseName))
                .findFirst()
                .orElseThrow();
        JsonObject outputs = Ran.objects(found.get("outcomes")).getFirst().getAsJsonObject("outputs");
        return (outputs.has(field) ? outputs : found.getAsJsonObject("inputs"))
                .get(field)
                .getAsDouble();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void passesInRangeWithTheStoredResults(String example) throws IOException {
        JsonObject run = run(example);
        assertEquals(new JsonArray(), run.get("differences"));
        Ran.objects(run.get("cases"))
                .forEach(each -> assertEquals("ok", each.get("status").getAsString(), each.get("name")::toString));
        assertTrue(Files.readString(Path.of(Ran.file("examples/README.md"))).contains(example + ProjectFile.EXTENSION));
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void isAWholeJob(String example) throws UnreadableProject {
        Project project = ProjectFile.open(Path.of(file(example))).project();
        List<Case> cases = Projects.cases(project);
        assertTrue(cases.size() >= 3);
        assertFalse(project.getTitleBlock().getJob().isBlank());
        assertFalse(project.getNotes().isBlank());
        assertTrue(cases.stream().anyMatch(each -> !each.getCriteria().isEmpty()));
        assertTrue(cases.stream().filter(ExamplesTest::readsACase).count() >= 2);
        for (Case each : cases) {
            assertFalse(each.getNotes().isBlank(), each.getName());
            assertNotNull(each.getResult(), each.getName());
        }
    }

    private static boolean readsACase(Case reader) {
        return reader.getInputs().stream()
                .anyMatch(input ->
                        input.getLink() != null && !input.getLink().getSources().isEmpty());
    }

    @Test
    void theBoilersRisersMakeItsSteam() {
        JsonObject run = run("boiler-drum");
        double area = 140 * Math.PI / 4 * Math.pow(value(run, "Loop", "diameter"), 2);
        double steam = area * value(run, "Loop", "massFlux") * value(run, "Loop", "outletQuality");
        assertEquals(1, steam / value(run, "Mesh pad", "massFlow"), 0.005);
    }

    @Test
    void theDeaeratorsNozzlesPassItsFeed() {
        assertEquals(20_000 / 3600.0, 12 * value(run("deaerator"), "Nozzle", "massFlow"), 1e-5);
    }

    @Test
    void thePageShowsParametersAsTypedAndOnlyInputsThatApply() {
        Ran ran = Ran.of("run", file("ice-store"), "--set", "peakLoad=0.3 MW")
                .exits(0)
                .prints("(2000 kWh)", "(0.3 MW)", "shape = cylinder");
        assertFalse(ran.out().contains("length = "), ran.out());
    }
}
