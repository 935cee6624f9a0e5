package org.phasebench.engine.study;

import java.util.List;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.chart.Axis;
import org.phasebench.engine.project.Kinds;

/**
 * What a study watches.
 *
 * @param numeric false for a word, and for yes or no
 */
public record Watched(String name, String label, Kind kind, boolean numeric) {
    public Kind shownKind() {
        return Kinds.forShowing(kind.of(0)).kind();
    }

    Axis axis() {
        return new Axis(label, shownKind(), false, name, List.of());
    }

    /** @throws InvalidInput if it is a word */
    void requireNumber(String purpose) {
        if (!numeric) {
            throw new InvalidInput(
                    name,
                    "it is a word, and {} needs an output that is a number. A sweep shows where it changes.",
                    purpose);
        }
    }
}
