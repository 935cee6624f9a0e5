package org.phasebench.io.table;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.phasebench.api.Field;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.table.CaseRow;
import org.phasebench.engine.table.CaseTable;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.engine.table.Table;
import org.phasebench.units.Numbers;

/** A table read as cases of film boiling on a cylinder. */
record Cases(CaseTable table, List<CaseRow> rows) {
    static final TaskEntry TASK = Catalogue.builtIn().task("filmboiling.horizontal-cylinder");

    static ColumnMapping mapping(String text) {
        return mapping(List.of(TableReader.pasted(text)));
    }

    static ColumnMapping mapping(List<Table> sheets) {
        return ColumnMapping.guess(TASK, sheets, ColumnMapping.Purpose.CASES);
    }

    static Cases of(String text) {
        return of(mapping(text));
    }

    static Cases of(Path file) {
        return of(mapping(TableReader.read(file)));
    }

    static Cases of(ColumnMapping mapping) {
        CaseTable table = CaseTable.open(mapping, Progress.NONE);
        List<CaseRow> rows = new ArrayList<>();
        try {
            table.stream(2, Progress.NONE, Function.identity(), rows::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Cases(table, rows);
    }

    /** An input of every row in SI to ten digits, or the row's first fault. */
    List<String> column(String input) {
        Field field = TASK.input(input);
        return rows.stream()
                .map(row -> !row.inputs().faults().isEmpty()
                        ? row.inputs().faults().getFirst().getMessage()
                        : field.isNumeric()
                                ? Numbers.format(field.number(row.inputs().values()), 10)
                                : field.word(row.inputs().values()))
                .toList();
    }

    String notes() {
        return table.notes().toString();
    }

    static void assertHolds(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "'" + part + "' is not in: " + text);
        }
    }
}
