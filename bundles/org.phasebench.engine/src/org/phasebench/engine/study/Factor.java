package org.phasebench.engine.study;

import java.util.List;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.api.chart.Axis;
import org.phasebench.engine.project.Kinds;

/**
 * A number that a study varies.
 *
 * @param value as the case has it; NaN if it is blank
 * @param derived whether it is linked or solved for, rather than typed
 * @param atmosphere what a gauge pressure is measured over
 */
public record Factor(
        String name,
        String label,
        Kind kind,
        Interval bounds,
        boolean whole,
        double value,
        boolean derived,
        double atmosphere) {

    /**
     * A bare number is SI.
     *
     * @throws InvalidInput if it is unreadable
     */
    public double read(String text) {
        return Response.read(name, text, kind, atmosphere);
    }

    public Kind shownKind() {
        return Kinds.forShowing(kind.of(0)).kind();
    }

    double rounded(double number) {
        return whole ? Math.rint(number) : number;
    }

    Axis axis() {
        return new Axis(label, shownKind(), false, name, List.of());
    }
}
