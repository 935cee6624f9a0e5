package org.phasebench.ui.correlation;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.phasebench.formula.FormulaFile;
import org.phasebench.io.AtomicFile;
import org.phasebench.io.table.TextFile;
import org.phasebench.model.Case;
import org.phasebench.plugins.Plugins;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.PlainInput;

/** A formula file's text as it was last read or saved, and its place once it has one. */
final class FormulaDocument implements PlainInput {
    private final Optional<Case> beside =
            CaseEditors.active().map(editor -> editor.live().model());
    private final String opening;
    private final DraftCopy copy;
    private Optional<Path> file;
    private String saved;

    private FormulaDocument(Optional<Path> file, String text) {
        this(file, text, text, new DraftCopy());
    }

    /** @param opening what its editor begins with */
    FormulaDocument(Optional<Path> file, String saved, String opening, DraftCopy copy) {
        this.file = file;
        this.saved = saved;
        this.opening = opening;
        this.copy = copy;
    }

    static FormulaDocument untitled(String text) {
        return new FormulaDocument(Optional.empty(), text);
    }

    static FormulaDocument read(Path file) throws IOException {
        return new FormulaDocument(Optional.of(file), textOf(file));
    }

    private static String textOf(Path file) throws IOException {
        return TextFile.read(file).replace("\r\n", "\n");
    }

    Optional<Path> file() {
        return file;
    }

    /** The case that was in front when this was opened. */
    Optional<Case> beside() {
        return beside;
    }

    String opening() {
        return opening;
    }

    DraftCopy copy() {
        return copy;
    }

    String saved() {
        return saved;
    }

    boolean hasChangedOnDisk() throws IOException {
        return file.isPresent()
                && Files.exists(file.get())
                && !textOf(file.get()).equals(saved);
    }

    /** A new one goes into the personal folder, under its method's id or the next name that is free. */
    void save(String text, Plugins plugins) throws IOException {
        Path target = file.isPresent() ? file.get() : freePlace(text, plugins);
        AtomicFile.write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        file = Optional.of(target);
        saved = text;
    }

    private Path freePlace(String text, Plugins plugins) throws IOException {
        Path folder = Files.createDirectories(plugins.folders().personal())
                .toAbsolutePath()
                .normalize();
        String stem = FormulaFile.read(getName(), text, plugins.catalogue())
                .methodId()
                .orElse("correlation");
        List<String> taken =
                plugins.found().stream().map(each -> each.origin().id()).toList();
        String name = stem + FormulaFile.EXTENSION;
        for (int number = 2; taken.contains(name) || Files.exists(folder.resolve(name)); number++) {
            name = stem + "-" + number + FormulaFile.EXTENSION;
        }
        return folder.resolve(name);
    }

    @Override
    public String getName() {
        return file.map(path -> path.getFileName().toString()).orElse("New correlation");
    }

    @Override
    public String getToolTipText() {
        return file.map(Path::toString).orElse("Not saved yet");
    }
}
