package org.phasebench.engine.study;

import java.util.Optional;
import org.phasebench.engine.Outcome;

/** Calculates what is watched, by one method. Each thread needs its own. */
public interface Gauge {
    /** @param values in SI, one for each factor */
    Reading read(double... values);

    /** Every output, with its messages. Empty in a project, where only what is watched is calculated. */
    default Optional<Outcome> outcome(double... values) {
        return Optional.empty();
    }
}
