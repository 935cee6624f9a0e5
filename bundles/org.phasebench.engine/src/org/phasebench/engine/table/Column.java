package org.phasebench.engine.table;

import java.util.Optional;
import org.phasebench.api.Field;

/**
 * One column of a table, and what it is taken for.
 *
 * @param index counted from 0
 * @param heading as it is written, with the unit of a second header row added
 * @param unit of its bare numbers; empty for SI
 * @param field empty only for a carried column
 */
public record Column(int index, String heading, String unit, Role role, Optional<Field> field) {
    public enum Role {
        INPUT,
        /** Measured values of an output. */
        MEASURED,
        /** Kept beside the results, and not read. */
        CARRIED,
        /** Nearly named as an input, which is its field. The table is refused until the user has decided. */
        DOUBTFUL
    }

    public Column asInput(Field input) {
        return new Column(index, heading, unit, Role.INPUT, Optional.of(input));
    }

    public Column asMeasured(Field output) {
        return new Column(index, heading, unit, Role.MEASURED, Optional.of(output));
    }

    public Column carried() {
        return new Column(index, heading, unit, Role.CARRIED, Optional.empty());
    }

    public Column inUnit(String otherUnit) {
        return new Column(index, heading, otherUnit, role, field);
    }

    Column resembling(Field input) {
        return new Column(index, heading, unit, Role.DOUBTFUL, Optional.of(input));
    }

    boolean isRead() {
        return role == Role.INPUT || role == Role.MEASURED;
    }

    boolean holdsNumbers() {
        return isRead() && field.orElseThrow().isNumeric();
    }

    /** As in a spreadsheet: A, B, and AA after Z. */
    public String letter() {
        StringBuilder letters = new StringBuilder();
        for (int rest = index; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return letters.toString();
    }

    /** For a message, such as "column C 'diameter [mm]'". */
    @Override
    public String toString() {
        return "column " + letter() + (heading.isEmpty() ? "" : " '" + heading + "'");
    }
}
