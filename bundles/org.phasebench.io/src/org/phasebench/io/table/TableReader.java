package org.phasebench.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.phasebench.api.Measurements;
import org.phasebench.engine.table.Table;
import org.phasebench.engine.table.TableException;
import org.phasebench.io.FileFaults;

/**
 * The one way in for CSV, TSV, xlsx and pasted text. The form of a file is told from its content, not from its name.
 * Every method throws {@link TableException} for what cannot be read.
 */
public final class TableReader {
    static final long MAX_FILE_BYTES = 1L << 30;

    private static final int HEAD_BYTES = 4096;
    private static final String ZIP = "PK\u0003\u0004";
    private static final String OLD_OFFICE = "\u00d0\u00cf\u0011\u00e0";

    private TableReader() {}

    /** The visible sheets of a workbook, or the one table of a text file. */
    public static List<Table> read(Path file) {
        return read(file, Optional.empty());
    }

    /** @param encoding of a text file that has no byte-order mark; found from its content if empty */
    public static List<Table> read(Path file, Optional<Charset> encoding) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new TableException(name + " is a folder, not a table");
        }
        try {
            if (Files.isRegularFile(file)) {
                return read(name, file, encoding);
            }
            try (InputStream pipe = Files.newInputStream(file)) {
                return read(name, pipe, encoding);
            }
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** A table is read twice, so what comes through a pipe is kept in a temporary file until the program ends. */
    public static List<Table> read(String name, InputStream pipe, Optional<Charset> encoding) {
        try {
            Path copy = Files.createTempFile("phasebench", ".table");
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                byte[] buffer = new byte[1 << 16];
                long size = 0;
                for (int count = pipe.read(buffer); count >= 0; count = pipe.read(buffer)) {
                    size += count;
                    checkSize(name, size);
                    out.write(buffer, 0, count);
                }
            }
            return read(name, copy, encoding);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Cells copied from a spreadsheet, or any other text. */
    public static Table pasted(String text) {
        return new TextTable("Pasted text", () -> new StringReader(text), List.of());
    }

    /** A table that ships with a task. */
    public static Table bundled(Measurements measurements) {
        try (InputStream in = measurements.location().openStream()) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return new TextTable(measurements.id(), () -> new StringReader(text), List.of());
        } catch (IOException e) {
            throw unreadable(measurements.id(), e);
        }
    }

    private static List<Table> read(String name, Path file, Optional<Charset> stated) throws IOException {
        checkSize(name, Files.size(file));
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD_BYTES);
        }
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith(ZIP)) {
            return SheetTable.sheetsOf(name, file);
        }
        if (start.startsWith(OLD_OFFICE)) {
            throw new TableException(
                    name + " is an old .xls workbook, or has a password. Save it as plain .xlsx or as CSV.");
        }
        Encoding encoding = Encoding.of(name, file, head, stated);
        return List.of(new TextTable(name, () -> encoding.open(file), encoding.notes()));
    }

    private static void checkSize(String name, long bytes) {
        if (bytes > MAX_FILE_BYTES) {
            throw new TableException(name + " is larger than 1 GB, the limit for a table. Split it.");
        }
    }

    static TableException unreadable(String name, IOException cause) {
        return new TableException("Cannot read " + name + ": " + FileFaults.describe(cause), cause);
    }
}
