package org.phasebench.ui.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.Work;
import org.phasebench.engine.table.Column;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.engine.table.Comments;
import org.phasebench.engine.table.Table;
import org.phasebench.engine.table.TableException;
import org.phasebench.io.table.TableReader;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Clip;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.work.Waiting;

/** Brings in a table from a file or the clipboard, through the preview. */
public final class TableImport {
    /** Gives the sheets, read in this encoding or in the one that the content suggests. */
    interface Source extends Function<Optional<Charset>, List<Table>> {}

    private TableImport() {}

    /** @param taskId the task to offer, unless the table names its own */
    public static Optional<ColumnMapping> fromFile(ColumnMapping.Purpose purpose, Optional<String> taskId) {
        return Prompts.fileToOpen(ImportDialog.title(purpose), ".csv", ".tsv", ".txt", ".xlsx")
                .flatMap(file -> fromFile(file, purpose, taskId));
    }

    public static Optional<ColumnMapping> fromFile(Path file, ColumnMapping.Purpose purpose, Optional<String> taskId) {
        return preview(encoding -> TableReader.read(file, encoding), true, purpose, taskId);
    }

    public static Optional<ColumnMapping> fromClipboard(ColumnMapping.Purpose purpose, Optional<String> taskId) {
        String text = Clip.text();
        if (text.isBlank()) {
            Prompts.inform(
                    ImportDialog.title(purpose),
                    "There are no cells on the clipboard. Copy them in your spreadsheet, with their headings.");
            return Optional.empty();
        }
        return preview(encoding -> List.of(TableReader.pasted(text)), false, purpose, taskId);
    }

    /** Shows the preview of a table that is already in. */
    static Optional<ColumnMapping> again(ColumnMapping mapping) {
        List<Table> sheets = List.of(mapping.table());
        return new ImportDialog(encoding -> sheets, false, sheets, mapping).ask();
    }

    private static Optional<ColumnMapping> preview(
            Source source, boolean file, ColumnMapping.Purpose purpose, Optional<String> taskId) {
        record Opened(List<Table> sheets, ColumnMapping mapping) {}
        Catalogue catalogue = OpenProjects.get().catalogue();
        return Waiting.run(ImportDialog.title(purpose), progress -> {
                    List<Table> sheets = source.apply(Optional.empty());
                    return new Opened(sheets, guess(catalogue, sheets, purpose, taskId, progress));
                })
                .flatMap(opened -> new ImportDialog(source, file, opened.sheets(), opened.mapping()).ask());
    }

    /**
     * A table that names no task gets the offered one, unless another reads more than twice as many columns: the case
     * in front may have nothing to do with it.
     */
    private static ColumnMapping guess(
            Catalogue catalogue,
            List<Table> sheets,
            ColumnMapping.Purpose purpose,
            Optional<String> taskId,
            Progress progress) {
        List<TaskEntry> tasks = sheets.stream()
                .flatMap(sheet -> Comments.of(sheet).task().stream())
                .flatMap(id -> catalogue.findTask(id).stream())
                .findFirst()
                .map(List::of)
                .orElseGet(catalogue::tasks);
        List<ColumnMapping> guesses =
                Work.map(tasks.size(), 1, progress, i -> ColumnMapping.guess(tasks.get(i), sheets, purpose));
        ColumnMapping best = guesses.stream()
                .max(Comparator.comparingInt(TableImport::columnsRead))
                .orElseThrow(() -> new TableException("No phenomenon is installed."));
        return guesses.stream()
                .filter(each -> taskId.equals(Optional.of(each.task().id())))
                .filter(offered -> 2
                                        * (columnsRead(offered)
                                                + offered.columns(Column.Role.DOUBTFUL)
                                                        .size())
                                >= columnsRead(best)
                        || columnsRead(best) < 2)
                .findFirst()
                .orElse(best);
    }

    private static int columnsRead(ColumnMapping mapping) {
        return mapping.columns(Column.Role.INPUT).size()
                + mapping.columns(Column.Role.MEASURED).size();
    }
}
