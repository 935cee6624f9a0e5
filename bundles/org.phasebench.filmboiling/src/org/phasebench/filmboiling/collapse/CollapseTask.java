package org.phasebench.filmboiling.collapse;

import org.phasebench.api.Interval;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.filmboiling.model.CollapseInputs;
import org.phasebench.filmboiling.model.CollapseOutputs;
import org.phasebench.filmboiling.model.FilmboilingPackage;
import org.phasebench.physics.Require;

/** The task {@code filmboiling.minimum-heat-flux}. */
public final class CollapseTask {
    private static final double WIDEST_SUBCOOLING = 80;

    private CollapseTask() {}

    public static Task<CollapseInputs, CollapseOutputs> define() {
        return Task.define(
                        "filmboiling.minimum-heat-flux",
                        FilmboilingPackage.eINSTANCE,
                        CollapseInputs.class,
                        CollapseOutputs.class)
                .label("Collapse of a vapour film")
                .question("At what heat flux and wall temperature does a vapour film collapse (the second crisis)?")
                .check((in, context) -> {
                    Require.saturationPressure(in.getFluid(), in.getPressure());
                    Require.unfrozenPool(in.getFluid(), in.getPressure(), in.getSubcooling());
                })
                .advice(
                        (in, out, context) -> context.remark(
                                "The methods differ fourfold because Borishansky and Kutateladze give the flux at which a film with a cold edge is lost, and the others the collapse of an undisturbed film."))
                .methods(CollapseMethods.all())
                .chart(Sweep.of("minimumHeatFlux", "pressure").logLog().over("Minimum flux against pressure", in -> {
                    double critical = in.getFluid().criticalPressure();
                    return Interval.between(
                            Math.max(0.002 * critical, in.getFluid().triplePressure()), 0.6 * critical);
                }))
                .chart(Sweep.of("minimumWallSuperheat", "subcooling")
                        .over("Minimum superheat against subcooling", in -> {
                            double liquidSpan =
                                    in.getFluid().saturation(in.getPressure()).temperature()
                                            - in.getFluid().tripleTemperature();
                            return Interval.between(0, Math.min(WIDEST_SUBCOOLING, liquidSpan));
                        }))
                .measurements(
                        "borishansky-1953-second-crisis-flux",
                        "borishansky-1953-second-crisis-flux-other-fluids",
                        "borishansky-1953-second-crisis-temperature")
                .note(
                        "Borishansky measured on a 2.2 mm graphite rod only 50 mm long between clamps. The film broke at one spot and the wet front spread, and his benzene coefficients are 1.8 to 2.7 times the theory, which points to heat loss at the ends.")
                .note("Radiation is left out.")
                .note("Not recoverable: the effect of the heater's size on the second crisis, which he left open.")
                .withDefault("henry");
    }
}
