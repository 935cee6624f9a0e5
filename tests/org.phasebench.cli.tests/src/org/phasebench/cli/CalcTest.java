package org.phasebench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.TaskEntry;

class CalcTest {
    @Test
    void jsonIsSiAtFullPrecisionWhateverTheUnits() {
        TaskEntry task = Catalogue.builtIn().task(Ran.TASK);
        Outcome expected = task.method("bromley")
                .calculate(task.reader().number("diameter", 0.01).done(), Detail.NUMBERS);
        List<JsonObject> outcomes = Ran.of(
                        "--units",
                        "us",
                        "calc",
                        Ran.TASK,
                        "diameter=10",
                        "mm",
                        "--method",
                        "bromley",
                        "--method=siviour",
                        "--format",
                        "json")
                .exits(0)
                .array();
        assertEquals(List.of("bromley", "siviour"), Ran.texts(outcomes, "method"));
        assertEquals(expected.number(task.definition().headline()), Ran.heatFlux(outcomes.getFirst()));
    }

    @Test
    void theTableComparesAndSaysEachThingOnce() {
        Ran ran = Ran.of("calc", Ran.TASK, "subcooling=40")
                .exits(0)
                .prints("kW/m²", "against siviour", "Spread of the", "out of range", "restored");
        assertTrue(ran.out()
                .lines()
                .anyMatch(line -> line.contains("frederking-hopenfeld") && line.contains("not for design")));
        assertEquals(
                1,
                ran.out()
                        .lines()
                        .filter(line -> line.contains("Subcooling is 40 K"))
                        .count());
        assertEquals("", ran.err());
    }

    @Test
    void badInputExitsWithTwo() {
        assertEquals(
                "",
                Ran.of("calc", Ran.TASK, "diameter=-1 mm", "presure=1")
                        .exits(2)
                        .tells("diameter: -1 mm", "Did you mean pressure?")
                        .out());
        Ran.of("calc", Ran.TASK, "diameter=3 bar", "--format", "json").exits(2).prints("\"invalid\"");
    }

    @Test
    void noResultExitsWithOne() {
        Ran.of("calc", Ran.TASK, "wallSuperheat=9000", "--method", "bromley")
                .exits(1)
                .prints("no result")
                .tells("No method");
    }

    @Test
    void csvHasARowAMethod() {
        Ran ran = Ran.of("calc", Ran.TASK, "--format", "csv", "--units", "si")
                .exits(0)
                .prints("method,provenance,heatFlux [W/m2]");
        assertEquals(
                Catalogue.builtIn().task(Ran.TASK).methods().size() + 1,
                ran.out().lines().count());
    }
}
