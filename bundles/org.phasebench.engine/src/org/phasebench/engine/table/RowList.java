package org.phasebench.engine.table;

import java.util.ArrayList;
import java.util.List;

/** Counts rows, and remembers the first few to name them in a message. */
public final class RowList {
    private static final int NAMED = 5;

    private final List<String> first = new ArrayList<>();
    private int count;

    public void add(int rowNumber) {
        if (++count <= NAMED) {
            first.add(Integer.toString(rowNumber));
        }
    }

    public int count() {
        return count;
    }

    /** Such as "row 7" or "rows 3, 4, 9, 10, 12 and 30 more". */
    @Override
    public String toString() {
        return (count == 1 ? "row " : "rows ")
                + String.join(", ", first)
                + (count > NAMED ? " and " + (count - NAMED) + " more" : "");
    }
}
