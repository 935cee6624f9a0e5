package org.phasebench.engine.study;

import java.util.List;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.chart.Axis;

/**
 * What a study watches.
 *
 * @param called as for a {@link Factor}
 * @param numeric false for a word, and for yes or no
 */
public record Watched(String name, String label, String called, Kind kind, boolean numeric) {
    Axis axis() {
        return new Axis(label, kind, false, name, List.of());
    }

    /** @throws InvalidInput if it is a word */
    void requireNumber(String purpose) {
        if (!numeric) {
            throw new InvalidInput(
                    called,
                    "it is a word, and {} needs an output that is a number. A sweep shows where it changes.",
                    purpose);
        }
    }
}
