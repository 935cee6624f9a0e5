package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.ui.Driver.all;
import static org.phasebench.ui.Driver.await;
import static org.phasebench.ui.Driver.awaitDialog;
import static org.phasebench.ui.Driver.begin;
import static org.phasebench.ui.Driver.get;
import static org.phasebench.ui.Driver.press;
import static org.phasebench.ui.Driver.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.phasebench.engine.project.Entry;
import org.phasebench.model.file.ProjectFile;
import org.phasebench.model.file.StateFolder;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.files.Memory;
import org.phasebench.ui.files.ProjectFiles;
import org.phasebench.ui.files.UnsavedWork;
import org.phasebench.ui.session.OpenProjects;

@ExtendWith(Driver.class)
class NothingLostTest {
    @TempDir
    Path folder;

    private Path saved() throws IOException {
        Job job = Job.open();
        Path file = folder.resolve("job.phasebench");
        get(() -> {
            job.project().save(file, false);
            OpenProjects.get().remove(job.project());
            return file;
        });
        return file;
    }

    private static Job only() {
        await("one project is open", () -> OpenProjects.get().all().size() == 1);
        return new Job(get(() -> OpenProjects.get().all().getFirst()));
    }

    private static void closeAll() {
        OpenProjects.get().all().forEach(OpenProjects.get()::remove);
    }

    @Test
    void projectsAndEditorsComeBackAndAreListedAsRecent() throws IOException {
        Path file = saved();
        run(() -> ProjectFiles.open(file));
        only().edit("Tank");
        run(() -> {
            Memory.remember();
            closeAll();
            Memory.restore(() -> {});
        });
        assertEquals(
                List.of("Heater rod", "Tank"),
                get(() -> Arrays.stream(CaseEditors.page().getEditorReferences())
                        .map(IEditorReference::getPartName)
                        .filter(name -> !name.equals("Start"))
                        .toList()));
        assertEquals("Tank", CaseDriver.inFront().editor().getPartName());
        assertEquals(file, get(Memory::recentFiles).getFirst());
    }

    @Test
    void aTabThatComesBackIsBuiltOnlyWhenShownAndClosesWithItsProject() throws IOException {
        Path file = saved();
        run(() -> ProjectFiles.open(file));
        only().edit("Tank");
        Runnable restart = () -> {
            Memory.remember();
            closeAll();
            Memory.restore(() -> {});
        };
        run(restart);
        assertNull(get(() -> tabs("Heater rod").getFirst().getEditor(false)));
        run(restart);
        assertEquals(1, get(() -> tabs("Heater rod").size()));
        only().edit("Heater rod").result();
        assertEquals(1, get(() -> tabs("Heater rod").size()));
        // A recovered project has opened its first case by the time that the tabs come back.
        run(() -> {
            Memory.remember();
            closeAll();
            Memory.restore(() -> ProjectFiles.open(file));
        });
        assertEquals(1, get(() -> tabs("Heater rod").size()));
        assertEquals(1, get(() -> tabs("Tank").size()));
        run(NothingLostTest::closeAll);
        assertEquals(List.of(), get(() -> tabs("Tank")));
    }

    private static List<IEditorReference> tabs(String name) {
        return Arrays.stream(CaseEditors.page().getEditorReferences())
                .filter(tab -> tab.getPartName().equals(name))
                .toList();
    }

    @Test
    void unsavedWorkIsCopiedAndOfferedBack() throws IOException {
        Job job = Job.open();
        job.set("Tank", "pressure", Entry.typed("7.25 bar"));
        Path copies = StateFolder.path().resolve("recovery");
        await("a copy is kept", () -> copyIn(copies).isPresent());
        Path copy = copyIn(copies).orElseThrow();
        // A copy with no living owner is what a crash leaves.
        Files.copy(copy, copies.resolve("crashed.phasebench"));
        run(NothingLostTest::closeAll);
        await("the copy has gone with its project", () -> !Files.exists(copy));

        Shell window = Driver.shell();
        Shell owner = get(() -> new Shell(window));
        UnsavedWork next = get(() -> UnsavedWork.guard(owner).orElseThrow());
        begin(next::offer);
        press(awaitDialog("Unsaved Work"), "Recover");
        Job back = only();
        assertEquals(
                "7.25 bar",
                Projects.findInput(back.model("Tank"), "pressure").orElseThrow().getValue());
        assertTrue(get(back.project()::isDirty));
        run(() -> {
            next.close();
            owner.dispose();
        });
        assertFalse(Files.exists(copies.resolve("crashed.phasebench")));
    }

    private static Optional<Path> copyIn(Path copies) throws IOException {
        try (Stream<Path> files = Files.list(copies)) {
            return files.filter(file -> file.toString().endsWith(ProjectFile.EXTENSION))
                    .findFirst();
        }
    }

    @Test
    void aMovedResultIsShownAndAChangedFileCanBeReloaded() throws IOException {
        Path file = saved();
        String text = Files.readString(file);
        Files.writeString(file, text.replaceFirst("(name=\"temperature\" value=\")373[0-9.]*", "$1370.88971"));
        run(() -> ProjectFiles.open(file));
        Shell dialog = awaitDialog("Changed Results");
        Job.awaitRow(() -> all(dialog, Table.class).getFirst(), "Tank\\|.*\\|97.74 °C\\|99.97 °C\\|\\+2.235 K");
        press(dialog, "Close");

        Files.writeString(file, text.replace("Open to the air", "Covered"));
        Shell window = Driver.shell();
        run(() -> window.notifyListeners(SWT.Activate, new Event()));
        press(awaitDialog("Changed on Disk"), "Reload");
        assertTrue(only().model("Tank").getNotes().startsWith("Covered"));
    }

    @Test
    void aFileThatCannotBeOpenedOrSavedIsExplainedAndLeftAlone() throws IOException {
        Path file = saved();
        String whole = Files.readString(file);
        Files.writeString(file, whole.replace("format=\"1\"", "format=\"99\""));
        begin(() -> ProjectFiles.open(file));
        press(Job.awaitWords(awaitDialog("Open Project"), "newer"), "OK");

        String cut = whole.substring(0, whole.length() / 2);
        Files.writeString(folder.resolve("job.phasebench.bak"), whole);
        Files.writeString(file, cut);
        begin(() -> ProjectFiles.open(file));
        press(Job.awaitWords(awaitDialog("Open Project"), ", line "), "Open a Copy of the Backup");
        assertEquals("job backup", only().project().name());
        assertEquals(cut, Files.readString(file));

        run(NothingLostTest::closeAll);
        Files.writeString(file, whole);
        assertTrue(file.toFile().setReadOnly());
        run(() -> ProjectFiles.open(file));
        assertEquals("job (read-only) – Phasebench", get(Driver.shell()::getText));
        only().set("Tank", "pressure", Entry.typed("2 bar"));
        press(Job.awaitWords(Job.dialog("save", "Save Project"), "read-only"), "Cancel");
        assertTrue(get(only().project()::isDirty));
        assertEquals(whole, Files.readString(file));
    }
}
