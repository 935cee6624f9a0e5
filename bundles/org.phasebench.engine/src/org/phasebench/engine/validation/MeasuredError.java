package org.phasebench.engine.validation;

import java.util.List;
import org.phasebench.api.Field;

/**
 * A method's record against the bundled measurements of one output.
 *
 * @param fitted whether it was fitted to any of the tables, which then are no independent test
 * @param ownFluid whether they are all of the case's fluid; if not, none is
 * @param tables the ids of those that it gave results for
 */
public record MeasuredError(
        Field output, Statistics all, Statistics inRange, boolean fitted, boolean ownFluid, List<String> tables) {
    public MeasuredError {
        tables = List.copyOf(tables);
    }

    /** The figure to show beside a result: that of the rows in range, if there are any. */
    public Statistics shown() {
        return inRange.rows() > 0 ? inRange : all;
    }
}
