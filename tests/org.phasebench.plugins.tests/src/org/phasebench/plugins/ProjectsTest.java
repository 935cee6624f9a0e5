package org.phasebench.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.phasebench.plugins.Office.assertHolds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasebench.api.Fluid;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Saturation;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.FluidProperty;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.project.StoredResults;
import org.phasebench.model.Case;
import org.phasebench.model.Project;
import org.phasebench.model.UsedPlugin;
import org.phasebench.model.file.ProjectText;
import org.phasebench.model.tree.Projects;
import org.phasebench.units.UnitSet;

class ProjectsTest {
    private final Project project = Projects.empty();

    private static Edit run(Edit edit) {
        edit.canExecute();
        edit.execute();
        return edit;
    }

    private Case add(Catalogue catalogue, String name, String method, String input, Entry entry) {
        Case made = (Case) run(CaseEdits.create(project, catalogue.task(Office.CYLINDER), name, UnitSet.METRIC))
                .subjects()
                .getFirst();
        run(CaseEdits.chooseMethod(made, catalogue.task(Office.CYLINDER).method(method)));
        run(CaseEdits.setInput(made, catalogue, "wallSuperheat", Entry.typed("300 K")));
        run(CaseEdits.setInput(made, catalogue, input, entry));
        return made;
    }

    @Test
    void recordsEveryPluginAndKeepsItsResultsWhenItIsMissing(@TempDir Path home) throws IOException {
        Office office = new Office(home);
        office.write("fluid.csv", Office.example("cyclohexane.csv"));
        office.write("inner.formula", Office.formula("inner", "heatFlux = 1 kW/m2"));
        office.write("outer.formula", Office.formula("outer", "use: inner\nheatFlux = inner.heatFlux"));
        office.write("linked.formula", Office.formula("linked", "heatFlux = 1 kW/m2\nbondNumber = 0.5"));
        office.write("unused.formula", Office.formula("unused", "heatFlux = 1 kW/m2"));
        Catalogue catalogue = office.sound();
        add(catalogue, "Composed", "outer", "diameter", Entry.typed("8 mm"));
        add(catalogue, "Own fluid", "bromley", "fluid", Entry.typed("Cyclohexane"));
        add(catalogue, "Linked", "bromley", "emissivity", Entry.link("[Composed : linked].bondNumber"));
        StoredResults.write(project, ProjectResults.of(project, catalogue));
        String saved = ProjectText.format(project);

        List<String> missing = StoredResults.missingPlugins(project, Catalogue.builtIn()).stream()
                .map(UsedPlugin::getName)
                .toList();
        StoredResults.write(project, ProjectResults.of(project, Catalogue.builtIn()));

        assertEquals(List.of("fluid.csv", "inner.formula", "linked.formula", "outer.formula"), missing);
        assertEquals(saved, ProjectText.format(project));
        assertEquals(List.of(), StoredResults.missingPlugins(project, catalogue));
    }

    @Test
    void anOverrideIsOneUndoableEditAndWarns() {
        Catalogue catalogue = Catalogue.builtIn();
        Case rod = add(catalogue, "Rod", "bromley", "diameter", Entry.typed("8 mm"));
        double plain = ProjectResults.of(project, catalogue)
                .cases()
                .getFirst()
                .value("filmHeatFlux")
                .number();
        double conductivity =
                catalogue.fluids().get("Water").vapour(101325, 373.1243 + 150).conductivity();

        Edit edit = run(
                CaseEdits.overrideProperty(rod, catalogue, "fluid", FluidProperty.VAPOUR_CONDUCTIVITY, "50 mW/(m K)"));
        ProjectResults results = ProjectResults.of(project, catalogue);

        assertEquals(
                Math.pow(0.05 / conductivity, 0.75),
                results.cases().getFirst().value("filmHeatFlux").number() / plain,
                1e-4);
        assertHolds(results.problems(), "is overridden");
        edit.undo();
        assertFalse(ProjectText.format(project).contains("vapourConductivity"));
    }

    @Test
    void anOverrideChangesOnePropertyAndKeepsTheHeatBalance() {
        Fluid water = Catalogue.builtIn().fluids().get("Water");
        Saturation changed = Catalogue.builtIn()
                .fluids()
                .get("water with Latent heat=2000 kJ/kg")
                .saturation(1e5);

        assertEquals(2e6, changed.vapour().enthalpy() - changed.liquid().enthalpy(), 1);
        assertEquals(water.saturation(1e5).liquid(), changed.liquid());
        for (String wrong : List.of("with colour = 1", "with liquidDensity = 1 m", "with liquidDensity = 0", "= 1")) {
            assertThrows(InvalidInput.class, () -> Catalogue.builtIn().fluids().get("Water " + wrong));
        }
    }
}
