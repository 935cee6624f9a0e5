package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.phasebench.ui.Driver.command;
import static org.phasebench.ui.Driver.get;
import static org.phasebench.ui.Driver.press;
import static org.phasebench.ui.Driver.run;

import java.util.List;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasebench.engine.project.TreeEdits;
import org.phasebench.model.Case;
import org.phasebench.model.Folder;
import org.phasebench.model.Input;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.files.ProjectFiles;
import org.phasebench.ui.tree.TreeDragging;

@ExtendWith(Driver.class)
class ProjectTreeTest {
    private static Input pressureOf(Case owner) {
        return get(() -> Projects.findInput(owner, "pressure").orElseThrow());
    }

    @Test
    void renamingRefusesATakenNameAndTheLinksFollow() {
        Job job = Job.open();
        job.select(job.model("Tank"));
        Shell dialog = Job.dialog("rename", "Rename");
        Job.fill(dialog, "heater ROD");
        Job.awaitWords(dialog, "already has a case");
        Job.fill(dialog, "Vat");
        press(dialog, "OK");
        job.awaitTree("Heater rod, Vat");
        assertEquals(
                "[Vat].pressure", pressureOf(job.model("Heater rod")).getLink().getExpression());
        run(job.project()::undo);
        job.awaitTree("Heater rod, Tank");
    }

    @Test
    void deletingWhatIsLinkedToWarnsFirst() {
        Job job = Job.open();
        job.select(job.model("Tank"));
        press(Job.awaitWords(Job.dialog("delete", "Delete"), "[Heater rod].pressure links to"), "Cancel");
        assertFalse(get(job.project()::isDirty));
        press(Job.dialog("delete", "Delete"), "Delete");
        job.awaitTree("Heater rod");
        run(() -> command("delete"));
        job.awaitTree("");
        run(job.project()::undo);
        run(job.project()::undo);
        job.awaitTree("Heater rod, Tank");
    }

    @Test
    void casesAreMovedAndDuplicatedInSingleSteps() {
        Job job = Job.open();
        Case tank = job.model("Tank");
        Case rod = job.model("Heater rod");
        run(() -> job.project().execute(TreeEdits.createFolder(job.project().model(), "Bath")));
        Folder bath = job.project().model().getFolders().getFirst();
        job.select(tank);
        run(() -> command("moveUp"));
        job.awaitTree("Tank, Heater rod, Bath");
        run(() -> TreeDragging.drop(List.of(tank), bath, ViewerDropAdapter.LOCATION_ON, false));
        job.awaitTree("Heater rod, Bath(Tank)");
        run(job.project()::undo);
        job.select(tank);
        run(() -> command("cut"));
        job.select(bath);
        run(() -> command("paste"));
        job.awaitTree("Heater rod, Bath(Tank)");
        assertSame(tank, job.model("Tank"));
        assertEquals(List.of(rod, tank), get(() -> Projects.cases(job.project().model())));
        run(() -> TreeDragging.drop(List.of(rod), tank, ViewerDropAdapter.LOCATION_BEFORE, false));
        job.awaitTree("Bath(Heater rod, Tank)");
        job.select(bath);
        run(() -> command("duplicate"));
        assertEquals(
                "[Tank (2)].pressure",
                pressureOf(job.model("Heater rod (2)")).getLink().getExpression());
        run(job.project()::undo);
        run(job.project()::undo);
        job.awaitTree("Heater rod, Bath(Tank)");
    }

    @Test
    void pastingIntoAnotherProjectSaysWhichLinksBecameValues() {
        Job from = Job.open();
        Job to = new Job(get(ProjectFiles::create));
        from.select(from.model("Heater rod"));
        run(() -> command("cut"));
        to.select(to.project().model());
        press(Job.awaitWords(Job.dialog("paste", "Paste"), "[Tank].pressure is now the value"), "OK");
        to.awaitTree("Heater rod");
        from.awaitTree("Tank");
        assertEquals("1.01325 bar", pressureOf(to.model("Heater rod")).getValue());
    }
}
