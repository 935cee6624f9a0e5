package org.phasebench.engine.validation;

import java.util.List;
import org.phasebench.api.Message;

/**
 * Whether a case lies among the measurements.
 *
 * @param table the id of the table that covers it, or that comes nearest; empty if there is none
 * @param gaps for each input that lies outside that table, what was measured
 */
public record Coverage(Verdict verdict, String table, List<Message> gaps) {
    public enum Verdict {
        AMONG_THE_DATA,
        OUTSIDE_THE_DATA,
        /** See {@link Validation#NOT_VALIDATED}. */
        NO_DATA
    }

    public Coverage {
        gaps = List.copyOf(gaps);
    }
}
