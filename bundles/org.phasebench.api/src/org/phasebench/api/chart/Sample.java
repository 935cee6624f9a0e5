package org.phasebench.api.chart;

import java.util.List;
import java.util.Optional;
import org.phasebench.api.Variable;

/** What a method gave at one point. Not for plug-ins to implement. */
public interface Sample<O> {
    Optional<O> outputs();

    boolean inRange();

    /** The numeric output of this name, or NaN if there is none. */
    double number(String output);

    /** The value that the method noted, or NaN. Only a {@linkplain Plotter#trace traced} sample has any. */
    double noted(Variable variable);

    /** The points that the method traced. */
    List<Point> profile(Variable variable);
}
