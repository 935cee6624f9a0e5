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
    private final Map<Variable, Working.Step> ownSteps = new LinkedHashMap<>();
    private final Map<Variable, List<Point>> profiles = new LinkedHashMap<>();
    private final Map<MethodEntry, Working> parts = new LinkedHashMap<>();

    /** A part that is called at many nodes has no one set of values to show, so only one called once is kept. */
    void addPart(MethodEntry method, Working working) {
        parts.merge(method, working, (earlier, later) -> Working.NONE);
    }

    void add(Working.SaturationUsed saturation) {
        saturations.add(saturation);
    }

    void add(Working.StateUsed state) {
        states.add(state);
    }

    void note(Variable variable, double value) {
        // A group that is 0/0 at a limit, such as no flow, has no value to show.
        if (Double.isNaN(value)) {
            ownSteps.remove(variable);
        } else {
            ownSteps.put(variable, new Working.Step(variable, value));
        }
    }

    void trace(Variable variable, double position, double value) {
        profiles.computeIfAbsent(variable, first -> new ArrayList<>()).add(Point.at(position, value));
    }

    Working finish() {
        Map<Variable, Working.Step> steps = new LinkedHashMap<>();
        for (Working part : parts.values()) {
            part.steps().forEach(step -> steps.putIfAbsent(step.variable(), step));
            saturations.addAll(part.saturations());
            states.addAll(part.states());
        }
        steps.putAll(ownSteps);
        return new Working(List.copyOf(steps.values()), List.copyOf(saturations), List.copyOf(states), profiles);
    }
}
