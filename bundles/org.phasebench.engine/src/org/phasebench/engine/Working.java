package org.phasebench.engine;

import java.util.List;
import java.util.Map;
import org.phasebench.api.Fluid;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Point;

/** What a checker needs to redo a calculation, in the order in which the method came by it. */
public record Working(
        List<Step> steps,
        List<SaturationUsed> saturations,
        List<StateUsed> states,
        Map<Variable, List<Point>> profiles) {
    static final Working NONE = new Working(List.of(), List.of(), List.of(), Map.of());

    /** NaN if the method did not note it. */
    public double valueOf(Variable variable) {
        return steps.stream()
                .filter(step -> step.variable() == variable)
                .mapToDouble(Step::value)
                .findFirst()
                .orElse(Double.NaN);
    }

    public record Step(Variable variable, double value) {}

    public record SaturationUsed(Fluid fluid, Saturation saturation) {}

    public record StateUsed(Fluid fluid, boolean liquid, State state) {}
}
