package org.phasebench.ui.correlation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.phasebench.io.AtomicFile;
import org.phasebench.model.file.StateFolder;
import org.phasebench.model.tree.Projects;

/** A copy of one editor's unsaved text. Its lock ends with the process, so a second workbench leaves it alone. */
final class DraftCopy {
    private static final String EXTENSION = ".draft";
    private static final String FILE = "file";
    private static final String SAVED = "saved";
    private static final String TEXT = "text";

    private final Path place;
    private Optional<FileChannel> lock = Optional.empty();

    DraftCopy() {
        this(folder().resolve(Projects.newId() + EXTENSION));
    }

    private DraftCopy(Path place) {
        this.place = place;
    }

    private static Path folder() {
        return StateFolder.path().resolve("recovery").resolve("formulas");
    }

    /** Those that no running workbench holds. They are held from here on. */
    static List<DraftCopy> abandoned() throws IOException {
        List<DraftCopy> copies = new ArrayList<>();
        if (Files.isDirectory(folder())) {
            try (DirectoryStream<Path> places = Files.newDirectoryStream(folder(), "*" + EXTENSION)) {
                for (Path place : places) {
                    DraftCopy copy = new DraftCopy(place);
                    if (copy.claim()) {
                        copies.add(copy);
                    }
                }
            }
        }
        return copies;
    }

    private Path lockFile() {
        return place.resolveSibling(place.getFileName() + ".lock");
    }

    private boolean claim() throws IOException {
        if (lock.isEmpty()) {
            Files.createDirectories(folder());
            FileChannel channel = FileChannel.open(lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                lock = Optional.ofNullable(channel.tryLock()).map(held -> channel);
            } catch (OverlappingFileLockException inThisProcess) {
                return false;
            } finally {
                if (lock.isEmpty()) {
                    channel.close();
                }
            }
        }
        return lock.isPresent();
    }

    void write(FormulaDocument document, String text) throws IOException {
        claim();
        Properties content = new Properties();
        document.file().ifPresent(file -> content.setProperty(FILE, file.toString()));
        content.setProperty(SAVED, document.saved());
        content.setProperty(TEXT, text);
        AtomicFile.write(place, out -> content.store(out, null));
    }

    /** It remembers the text that was saved, so that saving still notices if the file has changed. */
    FormulaDocument read() throws IOException {
        Properties content = new Properties();
        try (InputStream in = Files.newInputStream(place)) {
            content.load(in);
            return new FormulaDocument(
                    Optional.ofNullable(content.getProperty(FILE)).map(Path::of),
                    content.getProperty(SAVED, ""),
                    content.getProperty(TEXT, ""),
                    this);
        } catch (IllegalArgumentException e) {
            throw new IOException(place + " is damaged.", e);
        }
    }

    void discard() throws IOException {
        if (lock.isPresent()) {
            Files.deleteIfExists(place);
            lock.get().close();
            lock = Optional.empty();
            Files.deleteIfExists(lockFile());
        }
    }
}
