package org.phasebench.engine.table;

import java.util.List;

/** @param number counted from 1, as a spreadsheet shows it */
public record Row(int number, List<Cell> cells) {
    /** An empty cell beyond the end of the row. */
    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    /** Up to the last cell that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** How many cells are not empty. */
    public int filled() {
        int count = 0;
        for (Cell cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }
}
