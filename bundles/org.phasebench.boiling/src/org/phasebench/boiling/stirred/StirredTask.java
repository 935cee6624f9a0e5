package org.phasebench.boiling.stirred;

import java.util.List;
import org.phasebench.api.Interval;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.boiling.model.BoilingPackage;
import org.phasebench.boiling.model.StirredInputs;
import org.phasebench.boiling.model.StirredOutputs;
import org.phasebench.boiling.pool.Pool;

/** The task {@code boiling.forced-convection}. */
public final class StirredTask {
    private StirredTask() {}

    public static Task<StirredInputs, StirredOutputs> define() {
        Sweep againstFlux = Sweep.of("heatTransferCoefficient", "heatFlux").logLog();
        return Task.define(
                        "boiling.forced-convection",
                        BoilingPackage.eINSTANCE,
                        StirredInputs.class,
                        StirredOutputs.class)
                .label("Boiling of a stirred or pumped liquid")
                .question(
                        "How much does a stirrer or a pump add to the boiling of a saturated liquid that carries little vapour?")
                .check(Pool::check)
                .methods(StirredMethods.all())
                .chart(againstFlux.family(
                        "Coefficient against heat flux, by velocity",
                        StirredTask::fluxes,
                        "liquidVelocity",
                        StirredTask::velocities))
                .chart(againstFlux.over("Coefficient against heat flux", StirredTask::fluxes))
                .measurements("styushin-1953-stirred-boiling")
                .note(
                        "The pool and convective coefficients in Styushin's table come from the same runs, so it tests only how a method blends the two.")
                .note("A pool or convective coefficient that you give is held fixed along the charts.")
                .note("Not recoverable: Styushin's data on chrome, and his nickel series at 290 rpm.")
                .withDefault("labuntsov");
    }

    private static Interval fluxes(StirredInputs in) {
        double critical = Pool.usualCriticalFlux(in.getFluid().saturation(in.getPressure()));
        return Interval.between(critical / 200, 0.999 * critical);
    }

    private static List<Double> velocities(StirredInputs in) {
        double usual = in.getLiquidVelocity() > 0 ? in.getLiquidVelocity() : 1;
        return List.of(0.0, usual / 2, usual, 2 * usual);
    }
}
