package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.ui.Driver.all;
import static org.phasebench.ui.Driver.await;
import static org.phasebench.ui.Driver.get;
import static org.phasebench.ui.Driver.run;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.inputs.QuantityRow;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.PageView;
import org.phasebench.units.UnitSet;

@ExtendWith(Driver.class)
class CaseEditorTest {
    static final String CYLINDER = "filmboiling.horizontal-cylinder";

    @Test
    void resultsFollowTypingAndARunOfItIsOneStep() {
        CaseDriver rod = CaseDriver.add(CYLINDER, "Rod");
        String saturated = rod.result();
        double before = Double.parseDouble(rod.cells("Siviour").get(2));

        rod.type("subcooling", "40.5");

        assertEquals("40.5 K", rod.stored("subcooling"));
        assertTrue(Double.parseDouble(rod.cells("Siviour").get(2)) > 1.3 * before);
        assertEquals("out of range", rod.cells("Bromley").get(3));
        assertEquals("not for design", rod.cells("Frederking-Hopenfeld").get(3));
        String subcooled = rod.result();

        run(() -> Driver.command("undo"));
        assertEquals("0", rod.shown("subcooling"));
        assertEquals(saturated, rod.result());
        run(() -> Driver.command("redo"));
        assertEquals(subcooled, rod.result());
    }

    @Test
    void changingTheShownUnitLeavesTheStoredValue() {
        CaseDriver rod = CaseDriver.add(CYLINDER, "Rod");
        rod.type("diameter", "1/4 in");
        Combo unit = get(() -> ((QuantityRow) rod.row("diameter")).unitList());
        assertEquals("1/4 in", rod.shown("diameter") + " " + get(unit::getText));

        run(() -> {
            unit.select(unit.indexOf("cm"));
            unit.notifyListeners(SWT.Selection, new Event());
        });
        assertEquals("0.635", rod.shown("diameter"));
        run(() -> Environment.get().setUnits(UnitSet.SI));
        assertEquals("0.00635", rod.shown("diameter"));
        assertEquals("1/4 in", rod.stored("diameter"));

        run(() -> Environment.get().setUnits(UnitSet.US));
        assertTrue(rod.result().contains("Btu/(h·ft²)"));
        rod.type("pressure", "20");
        assertEquals("20 psia", rod.stored("pressure"));
    }

    @Test
    void aFaultIsShownAtItsFieldAndNoNumberRemains() {
        CaseDriver rod = CaseDriver.add(CYLINDER, "Rod");
        var chart = rod.chart();

        rod.type("diameter", "5 kg");

        rod.awaitNote("diameter", "Cannot read '5 kg'");
        assertEquals("5 kg", rod.shown("diameter"));
        assertEquals(List.of("–", "invalid input"), rod.cells("Siviour").subList(2, 4));
        assertFalse(rod.result().contains("kW/m²"));
        assertTrue(get(() -> chart.figure().isEmpty()));
    }

    @Test
    void givingOneAlternativeClearsTheOther() {
        CaseDriver steam = CaseDriver.add("fluid.saturation", "Steam");
        steam.type("temperature", "200");
        assertEquals("", steam.shown("pressure"));
        assertTrue(steam.result().contains("15.55 bar"), steam.result());
    }

    @Test
    void aLinkIsPickedAmongValuesOfItsKindAndFollowsItsSource() {
        CaseDriver tank = CaseDriver.add("fluid.saturation", "Tank");
        CaseDriver rod = CaseDriver.add(CYLINDER, "Rod");
        Driver.begin(() -> rod.row("pressure").pickLink());
        Shell picker = Driver.awaitDialog("Link Pressure");
        assertEquals(1, get(() -> listed(picker)).size());
        Driver.press(picker, "OK");
        rod.awaitNote("pressure", "= 1.01325 bar");
        assertEquals("=[Tank].pressure", rod.shown("pressure"));

        rod.type("wallSuperheat", "=700 °C - [Tank].temperature");
        rod.awaitNote("wallSuperheat", "= 600 K");
        String before = rod.result();
        tank.type("pressure", "2 bar");
        rod.awaitNote("wallSuperheat", "= 579.8 K");
        assertNotEquals(before, rod.result());
    }

    private static List<String> listed(Shell dialog) {
        return Arrays.stream(all(dialog, Tree.class).getFirst().getItems())
                .flatMap(group -> Arrays.stream(group.getItems()))
                .map(TreeItem::getText)
                .toList();
    }

    @Test
    void selectingAMethodShowsItAndChoosingItIsAnEdit() {
        CaseDriver rod = CaseDriver.add(CYLINDER, "Rod");
        Shell window = Driver.shell();

        rod.click("Bromley", SWT.Selection);
        for (String part : List.of(
                "Bromley 1950", "siviour-1970-water\t383\t26 %", "Equations", "Intermediate values", "Latent heat")) {
            await(
                    "the Method view shows " + part,
                    () -> all(window, PageView.class).stream()
                            .anyMatch(page -> page.getText().contains(part)));
        }
        assertTrue(rod.result().contains("Siviour, source"));

        rod.click("Bromley", SWT.DefaultSelection);
        assertTrue(rod.result().contains("Bromley, source"));
        run(() -> Driver.command("undo"));
        assertTrue(rod.result().contains("Siviour, source"));
    }

    @Test
    void aNewCaseIsFoundBySearchAndUndoingItClosesItsEditor() {
        Driver.begin(() -> Driver.command("newCase"));
        Shell dialog = Driver.awaitDialog("New Case");
        run(() -> all(dialog, Text.class).getFirst().setText("CYLINDER film boiling horizontal"));
        assertTrue(get(() -> listed(dialog)).contains("Film boiling on a horizontal cylinder"));
        Driver.press(dialog, "OK");
        assertEquals(CYLINDER, CaseDriver.inFront().editor().live().model().getTask());

        run(() -> Driver.command("undo"));
        await("the editor has closed", () -> CaseEditors.active().isEmpty());
    }
}
