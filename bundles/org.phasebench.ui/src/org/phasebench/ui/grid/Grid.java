package org.phasebench.ui.grid;

import java.util.List;
import java.util.function.IntFunction;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Status;
import org.phasebench.engine.table.Cell;
import org.phasebench.io.table.TableWriter;
import org.phasebench.units.Numbers;

/**
 * A table whose rows are put into words only when they are looked at. Any thread may read it.
 *
 * @param exportedTitles with exportedRow, what a spreadsheet gets: numbers in full, and marks in cells of their own
 */
public record Grid(
        List<Title> titles,
        int size,
        IntFunction<List<Shown>> row,
        List<String> exportedTitles,
        IntFunction<List<Cell>> exportedRow) {
    public static final Grid EMPTY = of(List.of(), 0, index -> List.of());

    public record Title(String text, boolean numeric, String help) {
        public static Title ofText(String text) {
            return new Title(text, false, "");
        }

        public static Title ofNumbers(String name, String unit) {
            return new Title(unit.isEmpty() ? name : name + " [" + unit + "]", true, "");
        }
    }

    /** @param tone gives it its colour */
    public record Shown(String text, Cell cell, Status tone) {
        public static Shown of(String text) {
            return of(text, Status.OK);
        }

        public static Shown of(String text, Status tone) {
            return new Shown(text, Cell.of(text), tone);
        }

        public static Shown ofCount(int count) {
            return new Shown(Integer.toString(count), Cell.of(count), Status.OK);
        }

        /** A number is rounded. */
        public static Shown of(Cell cell, Status tone) {
            return new Shown(cell.isNumber() ? Numbers.format(cell.number()) : cell.text(), cell, tone);
        }
    }

    public static Grid of(List<Title> titles, int size, IntFunction<List<Shown>> row) {
        return new Grid(
                titles,
                size,
                row,
                titles.stream().map(Title::text).toList(),
                index -> row.apply(index).stream().map(Shown::cell).toList());
    }

    public TableWriter.Content content(Progress progress) {
        return out -> {
            out.header(exportedTitles);
            for (int index = 0; index < size; index++) {
                progress.checkCancelled();
                out.row(exportedRow.apply(index));
            }
        };
    }
}
