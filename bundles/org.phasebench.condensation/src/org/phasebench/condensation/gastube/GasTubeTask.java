package org.phasebench.condensation.gastube;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Interval;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.condensation.film.CrossFlow;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.gas.Mixture;
import org.phasebench.condensation.model.CondensationPackage;
import org.phasebench.condensation.model.GasTubeInputs;
import org.phasebench.condensation.model.GasTubeOutputs;

/** The task {@code condensation.tube-with-gas}. */
public final class GasTubeTask {
    private GasTubeTask() {}

    public static Task<GasTubeInputs, GasTubeOutputs> define() {
        return Task.define(
                        "condensation.tube-with-gas",
                        CondensationPackage.eINSTANCE,
                        GasTubeInputs.class,
                        GasTubeOutputs.class)
                .label("Condensation on a tube with gas in the vapour")
                .question("How far does air, or another gas that does not condense, cut the duty of a horizontal tube "
                        + "in cross flow?")
                .check(GasTubeTask::check)
                .methods(GasTubeMethods.all())
                .chart(Sweep.of("ratioToPureVapour", "gasMoleFraction")
                        .logX()
                        .family(
                                "Loss against gas content, by velocity",
                                GasTubeTask::fractions,
                                "vapourVelocity",
                                GasTubeTask::velocities))
                .chart(Sweep.of("heatTransferCoefficient", "gasMoleFraction")
                        .logLog()
                        .over("Coefficient against gas content", GasTubeTask::fractions))
                .sketch(CrossFlow.sketch("vapour, gas"))
                .note("The vapour that diffuses through the gas must equal what the film condenses (Berman's balance). "
                        + "Sensible heat from the gas is neglected.")
                .note(
                        "Not recoverable from Berman 1953: his measurements on moving steam and air, published only as figures.")
                .withDefault("rose");
    }

    private static void check(GasTubeInputs in, Context context) {
        double dewPoint = Mixture.check(in, in.getGas(), in.getGasMoleFraction());
        Walls.requireUnfrozen("wallSubcooling", in.getFluid(), dewPoint, in.getWallSubcooling());
    }

    private static Interval fractions(GasTubeInputs in) {
        return Interval.between(0.001, 0.5);
    }

    private static List<Double> velocities(GasTubeInputs in) {
        double velocity = in.getVapourVelocity();
        return velocity > 0 ? List.of(velocity / 4, velocity, 4 * velocity) : List.of(0.0, 0.5, 2.0);
    }
}
