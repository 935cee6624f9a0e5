package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.ui.Driver.await;
import static org.phasebench.ui.Driver.command;
import static org.phasebench.ui.Driver.get;
import static org.phasebench.ui.Driver.press;
import static org.phasebench.ui.Driver.run;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.project.TreeEdits;
import org.phasebench.model.Case;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.inputs.InputForm;
import org.phasebench.ui.method.MethodView;
import org.phasebench.ui.overview.CompareEditor;
import org.phasebench.ui.overview.LinkCanvas;
import org.phasebench.ui.overview.LinkMap;
import org.phasebench.ui.overview.LinksView;
import org.phasebench.ui.overview.ProblemsView;

@ExtendWith(Driver.class)
class OverviewTest {
    @AfterEach
    void showTheMethodAgain() {
        Job.view(MethodView.ID, MethodView.class);
    }

    @Test
    void aProblemNamesItsOriginAndLeadsToItsField() {
        Job job = Job.open();
        job.set("Tank", "pressure", Entry.typed("-1 bar"));
        Table table = Job.view(ProblemsView.ID, ProblemsView.class).table();
        Job.openRow(table, "Heater rod\\|Pressure\\|.*because of 'Tank'.*\\|Tank\\|Job");
        CaseDriver rod = CaseDriver.inFront();
        rod.awaitNote("pressure", "'Tank'");
        await(
                "the field is in use",
                () -> rod.editor().form().flatMap(InputForm::rowInUse).orElseThrow() == rod.row("pressure"));
        run(job.project()::undo);
        await("no problem is left", () -> table.getItemCount() == 0);
        job.set("Heater rod", "diameter", Entry.typed("900 mm"));
        job.set("Heater rod", "pressure", Entry.typed("1 atm"));
        job.set("Heater rod", "wallSuperheat", Entry.typed("600 K"));
        job.set("Tank", "pressure", Entry.link("1 bar + 0 * [Heater rod].heatFlux / (1 m/s)"));
        Job.awaitRow(() -> table, "Tank\\|Pressure\\|.*'Heater rod', which is out of range.*\\|Heater rod\\|Job");
    }

    @Test
    void noLinkRunsBehindABoxAndAClickOpensTheCase() {
        Job.open("boiler-drum");
        LinkCanvas canvas = Job.view(LinksView.ID, LinksView.class).canvas();
        await("the cases are drawn", () -> canvas.map().boxes().size() >= 7);
        LinkMap map = get(canvas::map);
        assertTrue(map.arrows().size() >= 6);
        for (LinkMap.Arrow arrow : map.arrows()) {
            assertTrue(arrow.from().column() < arrow.to().column());
            assertTrue(map.boxes().stream()
                    .noneMatch(box -> box != arrow.from()
                            && box.row() == arrow.from().row()
                            && box.column() >= arrow.from().column()
                            && box.column() < arrow.to().column()));
        }
        run(() -> {
            Rectangle first = canvas.bounds(map.boxes().getFirst());
            Event click = new Event();
            click.button = 1;
            click.setBounds(first);
            canvas.notifyListeners(SWT.MouseUp, click);
        });
        assertEquals("Drum", CaseDriver.inFront().editor().getPartName());
        assertEquals(1, get(() -> {
            Job.key(canvas, SWT.ARROW_RIGHT);
            return canvas.selected().orElseThrow().column();
        }));
    }

    @Test
    void casesOfOneTaskCompareWithTheirDifferencesMarked() {
        Job job = Job.open();
        Case rod = job.model("Heater rod");
        job.select(rod, job.model("Tank"));
        press(Job.awaitWords(Job.dialog("compare", "Compare Cases"), "different tasks"), "OK");
        run(() -> job.project().execute(TreeEdits.duplicate(List.of(rod))));
        // The original is the yardstick, though its variant is the one selected.
        job.select(job.model("Heater rod (2)"));
        run(() -> command("compare"));
        CompareEditor editor = get(() -> (CompareEditor) CaseEditors.page().getActiveEditor());
        job.set("Heater rod (2)", "subcooling", Entry.typed("50 K"));
        job.set("Heater rod (2)", "diameter", Entry.typed("6.35 mm"));
        Job.awaitRow(editor::table, ".*\\|40 K\\|≠ 50 K  \\(\\+25 %\\)");
        Job.awaitRow(editor::table, ".*\\|6.35 mm\\|6.35 mm");
    }
}
