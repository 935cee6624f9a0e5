package org.phasebench.engine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.phasebench.engine.Progress;

/** A table in memory, which stays as it was read whatever becomes of its file. */
public record HeldTable(String name, String sheet, Separator separator, List<String> notes, List<Row> held)
        implements Table {
    /** @throws TableException if it has more rows of data than so many, give or take its title and comments */
    public static HeldTable of(Table table, int mostRows, Progress progress) {
        if (table instanceof HeldTable held) {
            return held;
        }
        List<Row> kept = new ArrayList<>();
        try (Stream<Row> rows = table.rows()) {
            rows.filter(row -> row.filled() > 0).forEachOrdered(row -> {
                progress.checkCancelled();
                if (kept.size() > mostRows + Comments.TOP_ROWS) {
                    throw new TableException(
                            table.name() + " has more than " + mostRows
                                    + " rows, which is the limit here. Split it, or use the table command, which takes any number.");
                }
                kept.add(row);
            });
        }
        return new HeldTable(table.name(), table.sheet(), table.separator(), table.notes(), List.copyOf(kept));
    }

    @Override
    public Stream<Row> rows() {
        return held.stream();
    }
}
