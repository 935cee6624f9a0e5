package org.phasebench.model.file;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.phasebench.model.file.ProjectFile.Origin;
import org.phasebench.model.tree.Projects;

/**
 * Copies of unsaved work, to be offered back after a crash. A workbench opens one of these for as long as it runs. It
 * holds a file lock, which ends with the process, so that a second workbench leaves its copies alone.
 */
public final class Recovery implements AutoCloseable {
    private static final String OWNER = "owner";
    private static final String FILE = "file";
    private static final String DIGEST = "digest";

    /**
     * Work that was never saved.
     *
     * @param original the project's own file, unless it was untitled
     */
    public record Copy(String key, Optional<Path> original, Instant written) {}

    private final Path folder;
    private final String owner = Projects.newId();
    private final FileChannel lock;
    private final AtomicSave save = new AtomicSave(new Disk());

    private Recovery(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        lock = FileChannel.open(lockOf(owner), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        lock.lock();
    }

    /** In the user's {@link StateFolder}. */
    public static Recovery open() throws IOException {
        return open(StateFolder.path().resolve("recovery"));
    }

    public static Recovery open(Path folder) throws IOException {
        return new Recovery(folder);
    }

    /** Replaces the project's earlier copy, if it has one. */
    public void write(ProjectFile file) throws IOException {
        write(file, ProjectText.format(file.project()));
    }

    /** For writing off the editing thread, with the {@linkplain ProjectText#format text} taken on it. */
    public synchronized void write(ProjectFile file, String text) throws IOException {
        save.write(contentOf(file.recoveryKey()), text.getBytes(StandardCharsets.UTF_8), false);
        claim(file);
    }

    /** The copies of workbenches that no longer run, newest first. */
    public synchronized List<Copy> list() throws IOException {
        List<Copy> copies = new ArrayList<>();
        try (DirectoryStream<Path> contents = Files.newDirectoryStream(folder, "*" + ProjectFile.EXTENSION)) {
            for (Path content : contents) {
                String name = content.getFileName().toString();
                String key = name.substring(0, name.length() - ProjectFile.EXTENSION.length());
                Properties label = readLabel(key);
                if (!isRunning(label.getProperty(OWNER, ""))) {
                    Instant written = Files.getLastModifiedTime(content).toInstant();
                    copies.add(new Copy(key, originIn(label).map(Origin::path), written));
                }
            }
        }
        copies.sort(Comparator.comparing(Copy::written).reversed());
        return copies;
    }

    /**
     * Opens a copy as unsaved work on its original file, which is not touched. The copy stays until it is discarded,
     * and saving still notices if the original has changed.
     */
    public synchronized ProjectFile restore(Copy copy) throws IOException {
        ProjectFile content = ProjectFile.open(contentOf(copy.key()));
        ProjectFile restored = new ProjectFile(
                new ProjectText.Parsed(content.project(), content.notices()),
                originIn(readLabel(copy.key())),
                copy.key());
        claim(restored);
        return restored;
    }

    public void discard(Copy copy) throws IOException {
        discard(copy.key());
    }

    /** Call it when the project has been saved, or closed without saving. */
    public void discard(ProjectFile file) throws IOException {
        discard(file.recoveryKey());
    }

    private synchronized void discard(String key) throws IOException {
        Files.deleteIfExists(contentOf(key));
        Files.deleteIfExists(labelOf(key));
    }

    /** Copies that have not been discarded are offered at the next start. */
    @Override
    public void close() throws IOException {
        lock.close();
        Files.deleteIfExists(lockOf(owner));
    }

    private void claim(ProjectFile file) throws IOException {
        Properties label = new Properties();
        label.setProperty(OWNER, owner);
        file.origin().ifPresent(origin -> {
            label.setProperty(FILE, origin.path().toString());
            label.setProperty(DIGEST, origin.digest());
        });
        StringWriter text = new StringWriter();
        label.store(text, null);
        save.write(labelOf(file.recoveryKey()), text.toString().getBytes(StandardCharsets.UTF_8), false);
    }

    private Properties readLabel(String key) {
        try (Reader reader = Files.newBufferedReader(labelOf(key))) {
            Properties label = new Properties();
            label.load(reader);
            return label;
        } catch (IOException | IllegalArgumentException lost) {
            // The work is still offered, as an untitled project.
            return new Properties();
        }
    }

    private static Optional<Origin> originIn(Properties label) {
        return Optional.ofNullable(label.getProperty(FILE))
                .map(file -> new Origin(Path.of(file), label.getProperty(DIGEST, "")));
    }

    private boolean isRunning(String workbench) throws IOException {
        if (workbench.equals(owner)) {
            return true;
        } else if (!Files.exists(lockOf(workbench))) {
            return false;
        }
        try (FileChannel other = FileChannel.open(lockOf(workbench), StandardOpenOption.WRITE)) {
            if (other.tryLock() == null) {
                return true;
            }
        } catch (OverlappingFileLockException inThisProcess) {
            return true;
        }
        Files.deleteIfExists(lockOf(workbench));
        return false;
    }

    private Path contentOf(String key) {
        return folder.resolve(key + ProjectFile.EXTENSION);
    }

    private Path labelOf(String key) {
        return folder.resolve(key + ".properties");
    }

    private Path lockOf(String workbench) {
        return folder.resolve(workbench + ".lock");
    }
}
