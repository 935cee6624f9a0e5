package org.phasebench.api.chart;

import java.util.ArrayList;
import java.util.List;

/** A drawn chart: numbers in SI, ready to be shown in any units. */
public record Plot(Axis x, Axis y, List<Series> series) {
    public Plot {
        series = List.copyOf(series);
    }

    public Plot plus(List<Series> more) {
        List<Series> all = new ArrayList<>(series);
        all.addAll(more);
        return new Plot(x, y, all);
    }
}
