package org.phasebench.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasebench.model.tree.Projects;

class RecoveryTest {
    @TempDir
    Path folder;

    @TempDir
    Path copies;

    @Test
    void offersUnsavedWorkBackUntilItIsDiscarded() throws IOException {
        ProjectFile edited = crashWith(Samples.editedIn(folder));
        try (Recovery next = Recovery.open(copies)) {
            Recovery.Copy copy = next.list().get(0);
            assertEquals(edited.path(), copy.original());
            ProjectFile restored = next.restore(copy);
            assertEquals(Samples.formatOne(), Files.readString(edited.path().orElseThrow()));
            restored.save();
            assertEquals(
                    "edited",
                    ProjectFile.open(edited.path().orElseThrow()).project().getNotes());
            next.discard(restored);
        }
        assertEquals(List.of(), offered());
    }

    @Test
    void restoredWorkStillNoticesThatItsFileHasChanged() throws IOException {
        Files.writeString(crashWith(Samples.editedIn(folder)).path().orElseThrow(), "a colleague's");
        try (Recovery next = Recovery.open(copies)) {
            assertThrows(SaveConflict.class, next.restore(next.list().get(0))::save);
        }
        assertEquals(1, offered().size());
    }

    @Test
    void leavesAloneTheWorkOfAWorkbenchThatStillRuns() throws IOException {
        try (Recovery running = Recovery.open(copies)) {
            running.write(Samples.editedIn(folder));
            assertEquals(List.of(), running.list());
            assertEquals(List.of(), offered());
        }
    }

    @Test
    void keepsAnUntitledProject() throws IOException {
        crashWith(ProjectFile.untitled(Projects.empty()));
        try (Recovery next = Recovery.open(copies)) {
            Recovery.Copy copy = next.list().get(0);
            assertEquals("Untitled", next.restore(copy).name());
            next.discard(copy);
        }
        assertEquals(List.of(), offered());
    }

    private ProjectFile crashWith(ProjectFile unsaved) throws IOException {
        try (Recovery recovery = Recovery.open(copies)) {
            recovery.write(unsaved);
        }
        return unsaved;
    }

    private List<Recovery.Copy> offered() throws IOException {
        try (Recovery recovery = Recovery.open(copies)) {
            return recovery.list();
        }
    }
}
