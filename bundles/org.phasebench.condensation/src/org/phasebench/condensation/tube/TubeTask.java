package org.phasebench.condensation.tube;

import org.phasebench.api.Interval;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.condensation.film.CrossFlow;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.model.CondensationPackage;
import org.phasebench.condensation.model.TubeInputs;
import org.phasebench.condensation.model.TubeOutputs;

/** The task {@code condensation.horizontal-tube}. */
public final class TubeTask {
    private TubeTask() {}

    public static Task<TubeInputs, TubeOutputs> define() {
        return Task.define(
                        "condensation.horizontal-tube",
                        CondensationPackage.eINSTANCE,
                        TubeInputs.class,
                        TubeOutputs.class)
                .label("Condensation on a horizontal tube")
                .question("What does one smooth horizontal tube condense from a pure saturated vapour, still or "
                        + "flowing down across it?")
                .check((in, context) -> Walls.check(in))
                .methods(TubeMethods.all())
                .chart(Sweep.of("heatTransferCoefficient", "wallSubcooling")
                        .logLog()
                        .over("Coefficient against wall subcooling", Walls::subcoolings))
                .chart(Sweep.of("heatTransferCoefficient", "vapourVelocity")
                        .over("Coefficient against vapour velocity", TubeTask::velocities))
                .sketch(CrossFlow.sketch("vapour"))
                .note("Nusselt's method takes no credit for the velocity of the vapour. The three shear methods are "
                        + "theory for a uniform wall, and tend to read high for fast steam.")
                .note("New brass tubes condense dropwise for a time. Do not design on that.")
                .note("Not recoverable from Berman 1953: his measurements in moving steam, published only as figures.")
                .withDefault("nusselt");
    }

    /** Up to a momentum flux of 100 Pa, which is about 55 m/s in a turbine condenser. */
    private static Interval velocities(TubeInputs in) {
        return Interval.between(
                0,
                Math.sqrt(100
                        / in.getFluid().saturation(in.getPressure()).vapour().density()));
    }
}
