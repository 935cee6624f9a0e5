package org.phasebench.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.file.SaveConflict.Obstacle;
import org.phasebench.model.tree.Projects;

class SavingTest {
    @TempDir
    Path folder;

    private ProjectFile file;
    private Path path;
    private Path backup;

    @BeforeEach
    void openAndEdit() throws IOException {
        file = Samples.editedIn(folder);
        path = file.path().orElseThrow();
        backup = folder.resolve("job.phasebench.bak");
    }

    @Test
    void keepsThePreviousFileEvenWhenSavedTwice() throws IOException {
        file.save();
        file.save();
        assertEquals("edited", ProjectFile.open(path).project().getNotes());
        assertEquals(Samples.formatOne(), Files.readString(backup));
        assertEquals(List.of(path, backup), filesInFolder());
    }

    @Test
    void keepsPermissions() throws IOException {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-rw----"));
        file.save();
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(path)));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)));
    }

    @Test
    void savesThroughASymbolicLink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.phasebench"), path.getFileName());
        ProjectFile linked = ProjectFile.open(link);
        linked.project().setNotes("through the link");
        linked.save();
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("through the link", ProjectFile.open(path).project().getNotes());
        assertEquals(Samples.formatOne(), Files.readString(backup));
    }

    @Test
    void aKillAtAnyStepWouldLeaveTheOldFileWhole() throws IOException {
        List<String> left = new ArrayList<>();
        file.use(new Disk() {
            @Override
            void write(Path draft, byte[] bytes) throws IOException {
                super.write(draft, Arrays.copyOf(bytes, bytes.length / 2));
                left.add(Files.readString(path));
                super.write(draft, bytes);
            }

            @Override
            void replace(Path target, Path with) throws IOException {
                left.add(Files.readString(path));
                super.replace(target, with);
            }
        });
        file.save();
        assertEquals(List.of(Samples.formatOne()), left.stream().distinct().toList());
    }

    @Test
    void clearsAwayTheDraftOfAKilledSave() throws IOException {
        Files.setLastModifiedTime(Files.createFile(folder.resolve(".phasebench-old.saving")), FileTime.fromMillis(0));
        Path colleagues = Files.createFile(folder.resolve(".phasebench-new.saving"));
        file.save();
        assertEquals(List.of(colleagues, path, backup), filesInFolder());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFullDiskChangesNothing(int failingWrite) throws IOException {
        Files.writeString(backup, "older");
        file.use(new Disk() {
            private int writes;

            @Override
            void write(Path draft, byte[] bytes) throws IOException {
                super.write(draft, bytes);
                if (++writes == failingWrite) {
                    throw new IOException("No space left on device");
                }
            }
        });
        assertSaveFails("No space left on device");
        assertEquals("older", Files.readString(backup));
        assertEquals(List.of(path, backup), filesInFolder());
        file.save();
        assertEquals("edited", ProjectFile.open(path).project().getNotes());
    }

    @Test
    void leavesAReadOnlyFileAlone() throws IOException {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("r--r--r--"));
        assertSaveFails("read-only");
    }

    @Test
    void neverWritesWhatItCouldNotOpen() throws IOException {
        file.project().getCases().add(ProjectFactory.eINSTANCE.createCase());
        assertSaveFails("has no name");
    }

    @Test
    void noticesAChangeOfTheSameSizeAndTime() throws IOException {
        FileTime time = Files.getLastModifiedTime(path);
        String theirs = Samples.formatOne().replace("1/4 in", "1/2 in");
        Files.setLastModifiedTime(Files.writeString(path, theirs), time);
        assertTrue(file.changedOnDisk());
        assertEquals(
                Obstacle.CHANGED_ON_DISK,
                assertThrows(SaveConflict.class, file::save).obstacle());
        assertEquals(theirs, Files.readString(path));
        file.overwrite(path);
        assertEquals(theirs, Files.readString(backup));
        assertFalse(file.changedOnDisk());
    }

    @Test
    void asksBeforeReplacingAnotherFileOrANewerFormat() throws IOException {
        ProjectFile untitled = ProjectFile.untitled(Projects.empty());
        assertEquals(
                Obstacle.ANOTHER_FILE,
                assertThrows(SaveConflict.class, () -> untitled.saveAs(path)).obstacle());
        Files.writeString(path, Samples.formatOne().replace("format=\"1\"", "format=\"7\""));
        assertEquals(
                Obstacle.NEWER_FORMAT,
                assertThrows(SaveConflict.class, file::save).obstacle());
    }

    @Test
    void writesAgainAFileThatWasDeleted() throws IOException {
        Files.delete(path);
        file.save();
        assertEquals(List.of(path), filesInFolder());
    }

    private void assertSaveFails(String cause) throws IOException {
        String message = assertThrows(IOException.class, file::save).getMessage();
        assertTrue(message.contains(cause) && message.contains("job.phasebench"), message);
        assertEquals(Samples.formatOne(), Files.readString(path));
    }

    private List<Path> filesInFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
