package org.phasebench.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.Row;
import org.phasebench.engine.table.Table;
import org.phasebench.engine.table.TableException;

/** One sheet of an xlsx workbook. */
record SheetTable(String name, String sheet, Path file) implements Table {
    private static final long MEGABYTE = 1 << 20;
    private static final long MAX_SHEETS_BYTES = 1024 * MEGABYTE;
    /** Sheets are streamed, but the workbook's texts and styles are held in memory. */
    private static final long MAX_HELD_BYTES = 64 * MEGABYTE;

    static List<Table> sheetsOf(String name, Path file) {
        try {
            checkUnpackedSize(name, file);
            try (ReadableWorkbook workbook = open(file)) {
                return workbook.getSheets()
                        .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                        .<Table>map(each -> new SheetTable(name, each.getName(), file))
                        .toList();
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(name, e);
        }
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        boolean styled;
        // Workbooks written by scripts may have no styles, and the reader fails if it is asked for formats then.
        try (ZipFile zip = new ZipFile(file.toFile())) {
            styled = zip.stream()
                    .anyMatch(part -> part.getName().toLowerCase(Locale.ROOT).contains("styles"));
        }
        return new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true));
    }

    private static void checkUnpackedSize(String name, Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> parts = Collections.list(zip.entries());
            long total = 0;
            for (ZipEntry part : parts) {
                String path = part.getName().toLowerCase(Locale.ROOT);
                total += Math.min(part.getSize(), MAX_SHEETS_BYTES + 1);
                boolean held = path.endsWith(".rels") || path.endsWith(".xml") && !path.contains("worksheets/");
                if (total > MAX_SHEETS_BYTES || held && part.getSize() > MAX_HELD_BYTES) {
                    throw new TableException(name + " unpacks to more than the limit for a workbook"
                            + " (1 GB, with 64 MB of distinct text). Save the sheet as CSV.");
                }
            }
            for (ZipEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    in.skipNBytes(part.getSize());
                    if (in.read() >= 0) {
                        throw new IOException(part.getName() + " is larger than the workbook says");
                    }
                }
            }
        }
    }

    private static TableException damaged(String name, Exception cause) {
        if (cause instanceof TableException known) {
            return known;
        }
        return new TableException(
                name + " is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.", cause);
    }

    @Override
    public Separator separator() {
        return Separator.OTHER;
    }

    @Override
    public List<String> notes() {
        return List.of();
    }

    @Override
    public Stream<Row> rows() {
        try {
            ReadableWorkbook workbook = open(file);
            try {
                Iterator<org.dhatim.fastexcel.reader.Row> source =
                        workbook.findSheet(sheet).orElseThrow().openStream().iterator();
                Supplier<Row> next = () -> next(source);
                return Stream.iterate(next.get(), Objects::nonNull, previous -> next.get())
                        .onClose(() -> close(workbook));
            } catch (IOException | RuntimeException e) {
                close(workbook);
                throw e;
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(name, e);
        }
    }

    /** Null at the end. */
    private Row next(Iterator<org.dhatim.fastexcel.reader.Row> source) {
        try {
            if (!source.hasNext()) {
                return null;
            }
            org.dhatim.fastexcel.reader.Row row = source.next();
            List<Cell> cells = new ArrayList<>(row.getCellCount());
            row.forEach(cell -> cells.add(SheetCells.read(cell)));
            return new Row(row.getRowNum(), cells);
        } catch (RuntimeException e) {
            throw damaged(name, e);
        }
    }

    private void close(ReadableWorkbook workbook) {
        try {
            workbook.close();
        } catch (IOException e) {
            throw TableReader.unreadable(name, e);
        }
    }
}
