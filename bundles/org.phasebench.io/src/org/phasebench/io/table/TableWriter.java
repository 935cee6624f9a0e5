package org.phasebench.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.TableException;
import org.phasebench.io.AtomicFile;

/** Takes a table a row at a time, the header first, and keeps none of it in memory. Closing it ends the table. */
public interface TableWriter extends Closeable {
    /** Gives the rows of a table. */
    interface Content {
        void writeTo(TableWriter table) throws IOException;
    }

    void row(List<Cell> cells) throws IOException;

    default void header(List<String> headings) throws IOException {
        row(headings.stream().map(Cell::of).toList());
    }

    /** CSV to a stream that stays open, such as standard output. */
    static TableWriter csv(Writer out) {
        return new CsvWriter(out, ',');
    }

    /** The form in which a spreadsheet takes cells from the clipboard. */
    static TableWriter tabSeparated(Writer out) {
        return new CsvWriter(out, '\t');
    }

    /** Whether {@link #save} can tell a form from this file's name. */
    static boolean canSave(Path file) {
        return List.of("csv", "tsv", "xlsx").contains(extension(file));
    }

    /**
     * Writes CSV, TSV or xlsx, as the file's name says. The file appears whole or not at all.
     *
     * @throws TableException if the name says none of these, or the table does not fit a sheet
     */
    static void save(Path file, Content content) throws IOException {
        if (!canSave(file)) {
            throw new TableException("Cannot write " + file + ": the name must end in .csv, .tsv or .xlsx");
        }
        AtomicFile.write(file, out -> {
            TableWriter table = open(extension(file), out);
            content.writeTo(table);
            table.close();
        });
    }

    private static TableWriter open(String extension, OutputStream out) throws IOException {
        if (extension.equals("xlsx")) {
            return new XlsxWriter(out);
        }
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Without a byte-order mark Excel reads the file in the local code page.
        text.write('\ufeff');
        return extension.equals("tsv") ? tabSeparated(text) : csv(text);
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
