package org.phasebench.fluids.tasks;

import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.api.Interval;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Sweep;
import org.phasebench.fluids.model.StateInputs;
import org.phasebench.fluids.model.StateOutputs;

/** A property against temperature, across the phase of the case: the other phase would flatten its curve. */
final class StateCharts {
    private StateCharts() {}

    static Chart<StateInputs, StateOutputs> againstTemperature(Field output) {
        return Sweep.of(output.name(), "temperature").over(output.label() + " against temperature", StateCharts::span);
    }

    private static Interval span(StateInputs in) {
        Fluid fluid = in.getFluid();
        double lowest = fluid.tripleTemperature();
        double saturation = StateTask.saturationTemperature(in);
        double clear = 2 * StateTask.AT_SATURATION;
        if (StateTask.isLiquid(in, saturation)) {
            double highest = Double.isNaN(saturation) ? fluid.criticalTemperature() : saturation - clear;
            return Interval.between(lowest, Math.max(lowest, highest));
        }
        double from = Math.max(lowest, Double.isNaN(saturation) ? in.getTemperature() / 2 : saturation + clear);
        return Interval.between(from, 1.5 * Math.max(from, in.getTemperature()));
    }
}
