package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phasebench.ui.Driver.all;
import static org.phasebench.ui.Driver.await;
import static org.phasebench.ui.Driver.awaitDialog;
import static org.phasebench.ui.Driver.begin;
import static org.phasebench.ui.Driver.get;
import static org.phasebench.ui.Driver.press;
import static org.phasebench.ui.Driver.run;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasebench.engine.project.Entry;
import org.phasebench.model.Input;
import org.phasebench.model.Project;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.settings.ProjectEditor;

@ExtendWith(Driver.class)
class SettingsTest {
    @Test
    void theProjectPageEditsTitleBlockAtmosphereAndParameters() {
        Job job = Job.open();
        Project model = job.project().model();
        Composite page = get(() -> ProjectEditor.open(job.project()).body());
        List<Text> fields = get(() -> all(page, Text.class));
        run(() -> {
            fields.get(0).setText("Thermal design");
            fields.get(6).setText("0.9");
            fields.get(6).setText("1 barg");
        });
        assertEquals("Thermal design", model.getTitleBlock().getOffice());
        assertEquals("0.9 bar", model.getAtmosphere());
        run(job.project()::undo);
        assertEquals("101325 Pa", get(() -> fields.get(6).getText()));

        Shell adding = Job.dialog("addParameter", "Add Parameter");
        Job.fill(adding, "top", "=2 * [Tank].pressure");
        press(Job.awaitWords(adding, "2.0265 bar"), "OK");
        job.set("Heater rod", "pressure", Entry.link("top"));
        Table table = get(() -> all(page, Table.class).getFirst());
        Job.openRow(table, "top.*2.0265 bar.*");
        Shell changing = awaitDialog("Change Parameter");
        Job.fill(changing, "peak", "3 bar");
        press(changing, "OK");
        Job.awaitRow(() -> table, "peak\\|3 bar\\|3 bar.*");
        Input pressure = Projects.findInput(job.model("Heater rod"), "pressure").orElseThrow();
        assertEquals("peak", pressure.getLink().getExpression());
        begin(() -> Job.key(table, SWT.DEL));
        press(Job.awaitWords(awaitDialog("Delete"), "[Heater rod].pressure links to peak"), "Cancel");
        run(job.project()::undo);
        Job.awaitRow(() -> table, "top\\|=2 .*");
        assertEquals("top", pressure.getLink().getExpression());
    }

    @Test
    void aCriterionShowsItsMarginAndTheVoteOfTheMethods() {
        CaseDriver tank = Job.open().edit("Tank");
        Table table = get(() -> tank.editor().criteria().orElseThrow().table());
        Shell adding = Job.dialog("addCriterion", "Add Criterion");
        Job.fill(adding, "110", "The lining");
        press(Job.awaitWords(adding, "Met: 99.97 °C"), "OK");
        Job.awaitRow(() -> table, ".* < 110 °C\\|Met: 99.97 °C, margin \\+10.03 K\\|1 of 1 in range pass\\|The lining");
        tank.type("pressure", "2 bar");
        Job.awaitRow(() -> table, ".*Fails: 120.2 °C, margin −10.21 K\\|0 of 1 .*");
        run(() -> {
            table.setSelection(0);
            Job.key(table, SWT.DEL);
        });
        await("the criterion is gone", () -> table.getItemCount() == 0);
    }

    @Test
    void aRefusedLoopOffersToIterate() {
        Job job = Job.open();
        job.set("Tank", "pressure", Entry.link("1 bar + [Heater rod].pressure / 2"));
        CaseDriver tank = job.edit("Tank");
        tank.awaitNote("pressure", "form a loop");
        var offer =
                get(() -> all(tank.editor().form().orElseThrow(), Link.class).getFirst());
        run(() -> offer.notifyListeners(SWT.Selection, new Event()));
        Shell dialog = awaitDialog("Iterate Pressure");
        Job.fill(dialog, "1.5");
        press(Job.awaitWords(dialog, "It comes to 2 bar"), "OK");
        tank.awaitNote("pressure", "= 2 bar");
        assertEquals("<a>Iterates from 1.5 bar</a>", get(offer::getText));
        run(job.project()::undo);
        tank.awaitNote("pressure", "form a loop");
    }
}
