package org.phasebench.condensation.intube;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;

import org.phasebench.api.Task;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.model.CondensationPackage;
import org.phasebench.condensation.model.InTubeInputs;
import org.phasebench.condensation.model.InTubeOutputs;

/** The task {@code condensation.in-tube}. */
public final class InTubeTask {
    private InTubeTask() {}

    public static Task<InTubeInputs, InTubeOutputs> define() {
        return Task.define(
                        "condensation.in-tube", CondensationPackage.eINSTANCE, InTubeInputs.class, InTubeOutputs.class)
                .label("Condensation inside a tube")
                .question(
                        "What is the coefficient of saturated vapour that condenses in forced flow inside a plain tube, "
                                + "and how long a tube condenses it all?")
                .check((in, context) -> Walls.requireAtMost(
                        "wallTemperature",
                        in.getFluid(),
                        in.getWallTemperature(),
                        "saturation temperature",
                        Walls.saturationTemperature(in)))
                .advice((in, out, context) ->
                        context.remark("These methods are for flow driven by shear, and read low where it stratifies."))
                .methods(InTubeMethods.all())
                .chart(Sweep.of("heatTransferCoefficient", "quality")
                        .points(100)
                        .over("Coefficient against quality", 0, 0.99))
                .sketch(Sketch.blank()
                        .box(SOLID, 25, 30, 180, 50)
                        .box(LIQUID, 25, 35, 180, 40)
                        .polygon(VAPOUR, 25, 35, 110, 40, 175, 45, 205, 53, 175, 62, 110, 68, 25, 75)
                        .arrow(35, 55, 70, 55)
                        .label(80, 55, "G")
                        .label(32, 20, "x = 1")
                        .label(198, 20, "x = 0")
                        .dimension(213, 35, 213, 75, "D")
                        .dimension(25, 102, 205, 102, "L"))
                .note(
                        "The ranges are those commonly quoted, and were not compared with the papers. They are tested at the "
                                + "local quality only.")
                .withDefault("shah");
    }
}
