package org.phasebench.condensation.gaswall;

import java.util.List;
import org.phasebench.api.Interval;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.gas.Mixture;
import org.phasebench.condensation.model.CondensationPackage;
import org.phasebench.condensation.model.GasWallInputs;
import org.phasebench.condensation.model.GasWallOutputs;

/** The task {@code condensation.wall-with-gas}. */
public final class GasWallTask {
    static final String MEASUREMENTS = "mazyukevich-1953-ammonia-gas";

    private GasWallTask() {}

    public static Task<GasWallInputs, GasWallOutputs> define() {
        return Task.define(
                        "condensation.wall-with-gas",
                        CondensationPackage.eINSTANCE,
                        GasWallInputs.class,
                        GasWallOutputs.class)
                .label("Condensation on a vertical wall with gas in the vapour")
                .question("What temperature difference does a vertical condenser need at a given load, once gas has "
                        + "collected in it?")
                .check((in, context) -> Mixture.check(in, in.getGas(), in.getGasMoleFraction()))
                .methods(GasWallMethods.all())
                .chart(Sweep.of("heatTransferCoefficient", "gasMoleFraction")
                        .family(
                                "Coefficient against gas content, by load",
                                GasWallTask::fractions,
                                "heatFlux",
                                GasWallTask::loads))
                .chart(Sweep.of("heatTransferCoefficient", "gasMoleFraction")
                        .over("Coefficient against gas content", GasWallTask::fractions))
                .sketch(Walls.sketch("vapour, gas"))
                .measurements(MEASUREMENTS)
                .note(
                        "The four measurements are rounded readings with an assumed pressure and height, so the statistics "
                                + "are only indicative.")
                .note(
                        "Not recoverable from Mazyukevich 1953: his figures, the size of his tube, the pressure of his "
                                + "tests, formulas for methane and ethylene, and the length and units in his general law, eq. 5.")
                .withDefault("mazyukevich");
    }

    private static Interval fractions(GasWallInputs in) {
        return Interval.between(0, 0.35);
    }

    private static List<Double> loads(GasWallInputs in) {
        double load = in.getHeatFlux() > 0 ? in.getHeatFlux() : 1e4;
        return List.of(0.5 * load, load, 1.5 * load);
    }
}
