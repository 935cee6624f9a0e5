package org.phasebench.engine.study;

import java.util.List;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.api.chart.Axis;

/**
 * A number that a study varies.
 *
 * @param called what tables and messages call it: in one case its name, as it is typed, and in a project its label
 * @param value as the case has it; NaN if it is blank
 * @param derived whether it is linked or solved for, rather than typed
 * @param atmosphere what a gauge pressure is measured over
 */
public record Factor(
        String name,
        String label,
        String called,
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
        return Response.read(called, text, kind, atmosphere);
    }

    double rounded(double number) {
        return whole ? Math.rint(number) : number;
    }

    Axis axis() {
        return new Axis(label, kind, false, name, List.of());
    }
}
