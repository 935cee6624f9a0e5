package org.phasebench.boiling.crisis;

import org.phasebench.api.Interval;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.boiling.model.BoilingPackage;
import org.phasebench.boiling.model.CrisisInputs;
import org.phasebench.boiling.model.CrisisOutputs;
import org.phasebench.boiling.pool.Pool;
import org.phasebench.physics.Require;

/** The task {@code boiling.critical-heat-flux}. */
public final class CrisisTask {
    private static final double WIDEST_SUBCOOLING = 120;

    private CrisisTask() {}

    public static Task<CrisisInputs, CrisisOutputs> define() {
        return Task.define(
                        "boiling.critical-heat-flux", BoilingPackage.eINSTANCE, CrisisInputs.class, CrisisOutputs.class)
                .label("Critical heat flux in a pool")
                .question(
                        "At what heat flux does nucleate boiling in a pool break down (the first crisis, or burnout)?")
                .check((in, context) -> {
                    Pool.check(in, context);
                    Require.unfrozenPool(in.getFluid(), in.getPressure(), in.getSubcooling());
                })
                .methods(CrisisMethods.all())
                .chart(Sweep.of("criticalHeatFlux", "pressure")
                        .points(100)
                        .over("Critical flux against pressure", in -> {
                            double critical = in.getFluid().criticalPressure();
                            return Interval.between(
                                    Math.max(0.002 * critical, in.getFluid().triplePressure()), 0.96 * critical);
                        }))
                .chart(Sweep.of("subcoolingFactor", "subcooling").over("Subcooling factor against subcooling", in -> {
                    double liquidSpan =
                            in.getFluid().saturation(in.getPressure()).temperature()
                                    - in.getFluid().tripleTemperature();
                    return Interval.between(0, Math.min(WIDEST_SUBCOOLING, liquidSpan));
                }))
                .measurements(
                        "kazakova-1953-critical-heat-flux", "kutateladze-shneiderman-1953-subcooled-critical-flux")
                .note("Scale raised the flux by 50 to 100 % in Kazakova's tests.")
                .note(
                        "A 13 mm tube heated by steam condensing inside it burnt out at a mean of only 0.70 MW/m² in water at 1 atm, against more than 1.16 for electric heaters, because condensate floods its lower half.")
                .note(
                        "Not recoverable from Kutateladze and Styrikovich 1958: the critical flux in forced flow (eqs. 7-26 and 7-28) and the dry-out curves; nor Lukomsky's pressure function.")
                .withDefault("kutateladze");
    }
}
