package org.phasebench.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.Row;

class TableWriterTest {
    private static final List<Cell> ROW = List.of(
            Cell.of("=1+1"), Cell.of("+a"), Cell.of("-b"), Cell.of("@c"), Cell.of(-1.5), Cell.of("a,\"b\" <°>"));

    @TempDir
    Path folder;

    private static List<Row> rowsOf(Path file) {
        try (Stream<Row> rows = TableReader.read(file).getFirst().rows()) {
            return rows.toList();
        }
    }

    @Test
    void csvKeepsTextFromBeingRun() throws IOException {
        StringWriter text = new StringWriter();
        TableWriter.csv(text).row(ROW);
        assertEquals("'=1+1,'+a,'-b,'@c,-1.5,\"a,\"\"b\"\" <°>\"\n", text.toString());
    }

    @Test
    void xlsxHoldsNumbersAsNumbersAndTextAsText() throws IOException {
        Path file = folder.resolve("results.XLSX");
        TableWriter.save(file, table -> {
            for (int i = 0; i < 2500; i++) {
                table.row(ROW);
            }
        });
        List<Row> rows = rowsOf(file);
        assertEquals(2500, rows.size());
        assertEquals(ROW, rows.getFirst().cells());
        assertEquals(new Row(2500, ROW), rows.getLast());
    }

    @ParameterizedTest
    @ValueSource(strings = {"results.csv", "results.xlsx"})
    void aFailureLeavesTheOldFileAndNothingElse(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "earlier");
        assertThrows(
                IOException.class,
                () -> TableWriter.save(file, table -> {
                    table.row(ROW);
                    throw new IOException("The disk is full");
                }));
        assertEquals("earlier", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }
}
