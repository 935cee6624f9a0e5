package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.ui.Driver.all;
import static org.phasebench.ui.Driver.await;
import static org.phasebench.ui.Driver.get;
import static org.phasebench.ui.Driver.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.phasebench.engine.Catalogue;
import org.phasebench.ui.files.ProjectFiles;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.PageView;

@ExtendWith(Driver.class)
class ProjectFilesTest {
    @TempDir
    Path folder;

    private Path example() throws IOException {
        return Files.copy(
                Driver.checkout().resolve("examples/heater-rod.phasebench"), folder.resolve("job.phasebench"));
    }

    private static CaseDriver open(Path file) {
        run(() -> ProjectFiles.open(file));
        return CaseDriver.inFront();
    }

    @Test
    void whatIsSavedComesBack() throws IOException {
        Path file = example();
        CaseDriver rod = open(file);
        rod.type("subcooling", "55");
        String result = rod.result();
        assertTrue(get(rod.project()::isDirty));

        run(() -> Driver.command("save"));
        assertFalse(get(rod.project()::isDirty));
        run(() -> Driver.command("closeProject"));

        CaseDriver again = open(file);
        assertEquals("55 K", again.stored("subcooling"));
        assertEquals("=[Tank].pressure", again.shown("pressure"));
        assertEquals(result, again.result());
    }

    @Test
    void closingAsksAndCancelKeepsTheWork() throws IOException {
        Path file = example();
        CaseDriver rod = open(file);
        rod.type("subcooling", "55");

        Driver.begin(() -> Driver.command("closeProject"));
        Driver.press(Driver.awaitDialog("Save Project"), "Cancel");
        assertEquals(List.of(rod.project()), get(OpenProjects.get()::all));

        Driver.begin(() -> Driver.command("closeProject"));
        Driver.press(Driver.awaitDialog("Save Project"), "Save");
        await("the project has closed", () -> OpenProjects.get().all().isEmpty());
        assertTrue(Files.readString(file).contains("55 K"));
    }

    @Test
    void aFileChangedOnDiskIsReplacedOnlyByConsent() throws IOException {
        Path file = example();
        CaseDriver rod = open(file);
        rod.type("subcooling", "55");
        String theirs = Files.readString(file).replace("40 K", "41 K");
        Files.writeString(file, theirs);

        Driver.begin(() -> Driver.command("save"));
        Driver.press(Driver.awaitDialog("Save Project"), "Cancel");
        assertEquals(theirs, Files.readString(file));

        Driver.begin(() -> Driver.command("save"));
        Driver.press(Driver.awaitDialog("Save Project"), "Replace");
        await("it is saved", () -> !rod.project().isDirty());
        assertTrue(Files.readString(file).contains("55 K"));
    }

    @Test
    void aCaseIsReadOnlyForAsLongAsItsPluginIsMissing() throws IOException {
        CaseDriver rod = open(example());
        String result = rod.result();
        Shell window = Driver.shell();
        Catalogue whole = get(Environment.get()::catalogue);
        try {
            run(() -> Environment.get()
                    .setCatalogue(Catalogue.of(whole.contributions().stream()
                            .filter(each -> !each.origin().id().equals("org.phasebench.filmboiling"))
                            .toList())));
            await(
                    "the editor names the plug-in",
                    () -> all(window, PageView.class).stream()
                            .anyMatch(page -> page.getText().contains("plug-in org.phasebench.filmboiling")));
            assertTrue(get(() -> rod.editor().form().isEmpty()));
        } finally {
            run(() -> Environment.get().setCatalogue(whole));
        }
        assertEquals(result, rod.result());
    }

    @Test
    void theStartPageOpensAnExampleAsACopy() {
        Shell window = Driver.shell();
        await("the start page is shown", () -> !all(window, Link.class).isEmpty());
        run(() -> all(window, Link.class).stream()
                .filter(link -> link.getText().contains("Heater rod"))
                .forEach(link -> link.notifyListeners(SWT.Selection, new Event())));

        CaseDriver rod = CaseDriver.inFront();
        assertTrue(rod.result().contains("in range"));
        assertTrue(rod.project().file().path().isEmpty());
    }
}
