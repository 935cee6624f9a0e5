package org.phasebench.ice.freezing;

import static org.phasebench.api.chart.Sketch.Material.ICE;
import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;

import org.phasebench.api.Task;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.ice.model.FreezingInputs;
import org.phasebench.ice.model.FreezingOutputs;
import org.phasebench.ice.model.IcePackage;

/** The task {@code ice.freezing-inside}. */
public final class FreezingTask {
    private FreezingTask() {}

    public static Task<FreezingInputs, FreezingOutputs> define() {
        return Task.define("ice.freezing-inside", IcePackage.eINSTANCE, FreezingInputs.class, FreezingOutputs.class)
                .label("Freezing in a can or mould")
                .question("How long does water at 0 °C take to freeze inwards in a can or mould?")
                .advice((in, out, context) ->
                        context.remark("The time starts with the water at 0 °C: add that of cooling it down."))
                .methods(FreezingMethods.all())
                .chart(Sweep.of("thickness", "relativeThickness")
                        .plottedAgainst("freezingTime")
                        .over("Ice thickness against time", 0.005, 1))
                .sketch(Sketch.blank()
                        .circle(SOLID, 62, 66, 45)
                        .circle(ICE, 62, 66, 42)
                        .circle(LIQUID, 62, 66, 18)
                        .dimension(20, 15, 104, 15, "D")
                        .dimension(80, 66, 104, 66, "e")
                        .box(SOLID, 142, 24, 78, 72)
                        .box(ICE, 145, 24, 72, 72)
                        .box(LIQUID, 167, 24, 28, 72)
                        .dimension(145, 15, 217, 15, "D")
                        .dimension(195, 66, 217, 66, "e")
                        .label(181, 108, "x = 2e/D"))
                .note(
                        "Left out: the time to cool the water to 0 °C, supercooling, and the expansion on freezing. The methods nearly always read short.")
                .note(
                        "Not recoverable from Tkachev and Danilova 1953: every measured time, and the constants of the equations for the air side, which is why its coefficient is an input.")
                .withDefault("plank");
    }
}
