package org.phasebench.engine.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Product;
import org.phasebench.model.Case;
import org.phasebench.model.Project;
import org.phasebench.model.Relation;
import org.phasebench.model.UsedPlugin;
import org.phasebench.model.file.ProjectText;
import org.phasebench.units.UnitSet;

class StoredResultsTest {
    private final Bench bench = new Bench();
    private final Case first = bench.add("First", "massFlow: 1/3 kg/s");
    private Project saved;

    @BeforeEach
    void save() throws IOException {
        bench.require(bench.add("Second", "inlet: =[First].outlet"), "duty", Relation.BELOW, "1 MW");
        StoredResults.write(bench.project, bench.results());
        saved = ProjectText.parse(bench.text()).project();
    }

    @Test
    void findsNoDifferenceWithTheSamePlugins() {
        assertEquals(List.of(), differences(bench.catalogue));
        assertEquals(List.of(), StoredResults.pluginChanges(saved, bench.catalogue));
        assertTrue(bench.text().contains("<output name=\"duty\" value=\"13333.33333\" unit=\"W\"/>"));
        assertEquals(
                List.of(Heater.PLUGIN, "org.phasebench.fluids"),
                saved.getPlugins().stream().map(UsedPlugin::getName).toList());
    }

    @Test
    void saysWhichResultsHaveMovedAndByHowMuch() {
        Catalogue later = bench.heater.catalogue("1.1", 4200);
        assertEquals(
                List.of(
                        "First.duty was 13.33 kW when saved by version 1.0.0, and is now 14 kW (+5 %).",
                        "Second.duty was 40 kW when saved by version 1.0.0, and is now 42 kW (+5 %)."),
                differences(later).stream()
                        .map(line -> line.replace(Product.VERSION, "1.0.0"))
                        .toList());
        assertEquals(
                List.of(new StoredResults.PluginChange(Heater.PLUGIN, "1.0", "1.1")),
                StoredResults.pluginChanges(saved, later));
    }

    @Test
    void noticesAChangedStatus() {
        saved.getCases().get(0).getResult().setStatus("out-of-range");
        assertTrue(differences(bench.catalogue).get(0).startsWith("First.status was out-of-range"));
    }

    @Test
    void aCaseWithoutItsPluginIsReadOnlyNamesItAndIsSavedBackWhole() {
        ProjectResults results = ProjectResults.of(saved, Catalogue.builtIn());
        assertTrue(
                results.cases().get(0).missingPlugin().orElseThrow().toString().contains(Heater.PLUGIN));
        assertTrue(results.hasFailed());
        assertThrows(RefusedEdit.class, () -> CaseEdits.setInput(first, Catalogue.builtIn(), "rise", Entry.typed("1")));
        assertEquals(List.of(), differences(Catalogue.builtIn()));
        StoredResults.write(saved, results);
        assertEquals(bench.text(), ProjectText.format(saved));
    }

    @Test
    void aMissingMethodIsNeverReplacedByAnother() {
        first.setMethod("in-house");
        first.setMethodPlugin("office.formula");
        bench.assertProblem("First: ", "office.formula");
        bench.assertProblem("Second.inlet", "office.formula");
        String before = bench.text();
        StoredResults.write(bench.project, bench.results());
        assertEquals(before, bench.text());
        bench.choose(first, "plain");
        assertEquals("", bench.problems());
    }

    @Test
    void tellsOfInputsThatTheTaskHasGainedOrLost() {
        Bench.input(first, "pressure").setName("head");
        bench.assertProblem("First.head", "no such input");
        bench.assertProblem("First.pressure", "default");
        bench.run(CaseEdits.matchTask(first, bench.catalogue, UnitSet.METRIC));
        assertEquals("", bench.problems());
    }

    private List<String> differences(Catalogue catalogue) {
        return StoredResults.differences(saved, ProjectResults.of(saved, catalogue)).stream()
                .map(each -> each.text(UnitSet.METRIC))
                .toList();
    }
}
