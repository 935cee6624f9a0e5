package org.phasebench.model.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Set;
import org.phasebench.model.tree.Projects;

/** Replaces a file so that at every moment it is whole, either old or new. */
final class AtomicSave {
    private static final String DRAFT_PREFIX = ".phasebench-";
    private static final String DRAFT_SUFFIX = ".saving";
    private static final Duration DRAFT_ABANDONED = Duration.ofHours(1);
    private static final int MAX_SYMBOLIC_LINKS = 40;
    private static final Set<PosixFilePermission> WRITING =
            Set.of(PosixFilePermission.OWNER_WRITE, PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE);

    private final Disk disk;

    AtomicSave(Disk disk) {
        this.disk = disk;
    }

    static Path backupOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".bak");
    }

    /** Where a chain of symbolic links ends, whether or not a file is there yet. */
    static Path follow(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int i = 0; Files.isSymbolicLink(target); i++) {
            if (i == MAX_SYMBOLIC_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    void write(Path file, byte[] bytes, boolean keepBackup) throws IOException {
        Path target = follow(file);
        boolean exists = Files.exists(target);
        // Renaming needs only the folder's permission, and so would replace a file that was locked on purpose.
        if (exists && isReadOnly(target)) {
            throw new AccessDeniedException(target.toString(), null, "the file is read-only");
        }
        Path draft = draftBeside(target);
        Path backupDraft = draftBeside(target);
        try {
            fill(draft, bytes, target);
            if (exists && keepBackup) {
                fill(backupDraft, Files.readAllBytes(target), target);
                disk.replace(backupOf(target), backupDraft);
            }
            disk.replace(target, draft);
        } finally {
            Files.deleteIfExists(draft);
            Files.deleteIfExists(backupDraft);
        }
        removeAbandonedDrafts(target.getParent());
    }

    private static Path draftBeside(Path target) {
        Path draft = target.resolveSibling(DRAFT_PREFIX + Projects.newId() + DRAFT_SUFFIX);
        // A finally block does not run after Ctrl-C.
        draft.toFile().deleteOnExit();
        return draft;
    }

    static boolean isReadOnly(Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        return !Files.isWritable(file)
                || view != null && Collections.disjoint(view.readAttributes().permissions(), WRITING);
    }

    private void fill(Path draft, byte[] bytes, Path model) throws IOException {
        Files.createFile(draft);
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(model)) {
            copyAccess(Files.readAttributes(model, PosixFileAttributes.class), view);
        }
        disk.write(draft, bytes);
    }

    private static void copyAccess(PosixFileAttributes from, PosixFileAttributeView to) throws IOException {
        try {
            to.setPermissions(from.permissions());
            to.setGroup(from.group());
            to.setOwner(from.owner());
        } catch (FileSystemException notAllowed) {
            // Only root may give a file away, and some network drives allow none of this. The work matters more.
        }
    }

    /** A save that was killed leaves its draft. A recent one may belong to a colleague who is saving now. */
    private static void removeAbandonedDrafts(Path folder) {
        Instant limit = Instant.now().minus(DRAFT_ABANDONED);
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFT_PREFIX + "*" + DRAFT_SUFFIX)) {
            for (Path draft : drafts) {
                if (Files.getLastModifiedTime(draft).toInstant().isBefore(limit)) {
                    Files.delete(draft);
                }
            }
        } catch (IOException notOurs) {
            // The save itself has succeeded, and the next one tries again.
        }
    }
}
