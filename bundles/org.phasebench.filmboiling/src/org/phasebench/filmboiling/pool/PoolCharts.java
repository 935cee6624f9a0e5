package org.phasebench.filmboiling.pool;

import org.phasebench.api.Interval;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Sweep;
import org.phasebench.filmboiling.model.PoolInputs;
import org.phasebench.filmboiling.model.PoolOutputs;
import org.phasebench.physics.Spans;

/** The charts that several geometries have. */
public final class PoolCharts {
    private static final double USUAL_SUBCOOLING = 90;

    private PoolCharts() {}

    public static <I extends PoolInputs, O extends PoolOutputs> Chart<I, O> againstSubcooling() {
        return Sweep.of("heatFlux", "subcooling").points(46).over("Heat flux against subcooling", in -> {
            double boiling = in.getFluid().saturation(in.getPressure()).temperature();
            return Interval.between(
                    0, Math.min(USUAL_SUBCOOLING, boiling - in.getFluid().tripleTemperature()));
        });
    }

    public static <I extends PoolInputs, O extends PoolOutputs> Chart<I, O> againstSuperheat() {
        return Sweep.of("heatFlux", "wallSuperheat").over("Heat flux against wall superheat", PoolCharts::superheats);
    }

    public static <I extends PoolInputs, O extends PoolOutputs> Chart<I, O> parts() {
        return Sweep.of("heatFlux", "wallSuperheat")
                .stacking("filmHeatFlux", "radiationHeatFlux", "liquidHeatFlux")
                .over("Parts of the heat flux", PoolCharts::superheats);
    }

    public static <I extends PoolInputs, O extends PoolOutputs> Chart<I, O> againstSize(
            String input, double from, double to) {
        return Sweep.of("heatTransferCoefficient", input).logLog().over("Coefficient against " + input, from, to);
    }

    private static Interval superheats(PoolInputs in) {
        return Spans.around(in.getWallSuperheat(), 600, 0.25, 1.5);
    }
}
