package org.phasebench.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Point;

/** Collects a {@link Working} while a method runs. */
final class WorkingSheet {
    private final Set<Working.SaturationUsed> saturations = new LinkedHashSet<>();
    private final Set<Working.StateUsed> states = new LinkedHashSet<>();
    private final Map<Variable, List<Point>> profiles = new LinkedHashMap<>();

    void add(Working.SaturationUsed saturation) {
        saturations.add(saturation);
    }

    void add(Working.StateUsed state) {
        states.add(state);
    }

    void trace(Variable variable, double position, double value) {
        profiles.computeIfAbsent(variable, first -> new ArrayList<>()).add(Point.at(position, value));
    }

    Working finish(List<Working.Step> steps) {
        return new Working(steps, List.copyOf(saturations), List.copyOf(states), profiles);
    }
}
