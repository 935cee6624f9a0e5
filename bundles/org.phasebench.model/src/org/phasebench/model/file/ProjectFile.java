package org.phasebench.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.phasebench.model.Project;
import org.phasebench.model.file.SaveConflict.Obstacle;
import org.phasebench.model.file.UnreadableProject.Fault;
import org.phasebench.model.tree.Projects;

/** An open project and the file that it came from. Use it on the thread that edits the project. */
public final class ProjectFile {
    public static final String EXTENSION = ".phasebench";
    public static final int MAX_MEGABYTES = 128;

    private static final int MAX_BYTES = MAX_MEGABYTES << 20;

    /** A file, and the digest of its bytes when they were last read or written. Times are too coarse to trust. */
    record Origin(Path path, String digest) {}

    private final Project project;
    private final List<String> notices;
    private final String recoveryKey;
    private Optional<Origin> origin;
    private Disk disk = new Disk();

    ProjectFile(ProjectText.Parsed content, Optional<Origin> origin, String recoveryKey) {
        project = content.project();
        notices = content.notices();
        this.origin = origin;
        this.recoveryKey = recoveryKey;
    }

    /** A project that has no file yet. */
    public static ProjectFile untitled(Project project) {
        return new ProjectFile(new ProjectText.Parsed(project, List.of()), Optional.empty(), Projects.newId());
    }

    public static ProjectFile open(Path file) throws UnreadableProject {
        try {
            byte[] bytes = read(file);
            return new ProjectFile(
                    ProjectText.parse(ProjectText.decode(bytes)),
                    Optional.of(new Origin(file.toAbsolutePath(), digest(bytes))),
                    Projects.newId());
        } catch (UnreadableProject e) {
            throw e.in(file.toString(), e.fault() == Fault.NEWER_FORMAT ? "" : backupAdvice(file));
        }
    }

    private static String backupAdvice(Path file) {
        try {
            Path backup = AtomicSave.backupOf(AtomicSave.follow(file));
            return Files.isRegularFile(backup) ? " The save before is in " + backup + "." : "";
        } catch (IOException noBackup) {
            return "";
        }
    }

    private static byte[] read(Path file) throws UnreadableProject {
        try {
            if (Files.isDirectory(file)) {
                throw new FileSystemException(file.toString(), null, "it is a folder");
            } else if (Files.size(file) <= MAX_BYTES) {
                try (InputStream stream = Files.newInputStream(file)) {
                    byte[] bytes = stream.readNBytes(MAX_BYTES);
                    if (stream.read() < 0) {
                        return bytes;
                    }
                }
            }
        } catch (IOException e) {
            throw new UnreadableProject(Fault.NOT_ACCESSIBLE, 0, "cannot be read: " + causeOf(e) + ".");
        }
        throw new UnreadableProject(Fault.TOO_LARGE, 0, "a project file can be " + MAX_MEGABYTES + " MB at most.");
    }

    public Project project() {
        return project;
    }

    public Optional<Path> path() {
        return origin.map(Origin::path);
    }

    /** The file's name without its extension, or "Untitled". */
    public String name() {
        String name = path().map(file -> file.getFileName().toString()).orElse("Untitled");
        return name.endsWith(EXTENSION) ? name.substring(0, name.length() - EXTENSION.length()) : name;
    }

    /** To be shown on opening: what saving will change in the file, such as dropping an XML comment. */
    public List<String> notices() {
        return notices;
    }

    /** Whether saving to its own file would be refused for want of permission. */
    public boolean isReadOnly() {
        try {
            return origin.isPresent()
                    && Files.exists(origin.get().path())
                    && AtomicSave.isReadOnly(origin.get().path());
        } catch (IOException reportedOnSaving) {
            return false;
        }
    }

    /** Whether the file now holds something else than was opened or last saved. A deleted file does not. */
    public boolean changedOnDisk() {
        return origin.filter(known -> Files.exists(known.path()) && !holds(known.path(), known.digest()))
                .isPresent();
    }

    /**
     * Saves to the project's own file.
     *
     * @throws SaveConflict if that has changed meanwhile
     * @throws IOException with a message for the user; the file is as it was
     */
    public void save() throws IOException {
        saveAs(path().orElseThrow(() -> new IllegalStateException("An untitled project needs saveAs")));
    }

    /** @throws SaveConflict if anything is there but this project's own, unchanged file */
    public void saveAs(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            boolean own = origin.isPresent()
                    && Files.exists(origin.get().path())
                    && Files.isSameFile(origin.get().path(), file);
            if (!own || changedOnDisk()) {
                Obstacle plain = own ? Obstacle.CHANGED_ON_DISK : Obstacle.ANOTHER_FILE;
                throw new SaveConflict(file, hasNewerFormat(file) ? Obstacle.NEWER_FORMAT : plain);
            }
        }
        overwrite(file);
    }

    /** Saves once the user has agreed to replace what is there, which becomes the backup. */
    public void overwrite(Path file) throws IOException {
        String text = ProjectText.format(project);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        String digest = digest(bytes);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException("it is not a file");
            } else if (bytes.length > MAX_BYTES) {
                throw new IOException("it would be over the limit of " + MAX_MEGABYTES + " MB");
            }
            // Never write what could not be opened again.
            StructureCheck.check(text);
            // Saving twice must not push the real previous version out of the backup.
            if (!holds(file, digest)) {
                new AtomicSave(disk).write(file, bytes, true);
            }
        } catch (IOException e) {
            throw new IOException(file + " could not be saved: " + causeOf(e) + ". Nothing in it has been changed.", e);
        }
        origin = Optional.of(new Origin(file.toAbsolutePath(), digest));
    }

    private static boolean holds(Path file, String digest) {
        try {
            return digest(read(file)).equals(digest);
        } catch (UnreadableProject e) {
            return false;
        }
    }

    private static boolean hasNewerFormat(Path file) {
        try {
            FormatProbe.formatOf(ProjectText.decode(read(file)), Projects.FORMAT);
            return false;
        } catch (UnreadableProject e) {
            return e.fault() == Fault.NEWER_FORMAT;
        }
    }

    private static String causeOf(IOException e) {
        return switch (e) {
            case FileSystemException system when system.getReason() != null -> system.getReason();
            case NoSuchFileException missing -> "there is no such file or folder";
            case AccessDeniedException denied -> "permission is denied";
            default -> e.getMessage();
        };
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    Optional<Origin> origin() {
        return origin;
    }

    String recoveryKey() {
        return recoveryKey;
    }

    void use(Disk faulty) {
        disk = faulty;
    }
}
