package org.phasebench.ice.melting;

import static org.phasebench.api.chart.Sketch.Material.ICE;
import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.physics.Constants.ICE_POINT;

import org.phasebench.api.Context;
import org.phasebench.api.Interval;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.ice.model.FreeInputs;
import org.phasebench.ice.model.FreeOutputs;
import org.phasebench.ice.model.FreeShape;
import org.phasebench.ice.model.IcePackage;

/** The task {@code ice.melting-free}. */
public final class FreeTask {
    static final String ID = "ice.melting-free";

    private static final Interval REVERSING = Interval.between(ICE_POINT + 4.5, ICE_POINT + 6.5);

    private FreeTask() {}

    public static Task<FreeInputs, FreeOutputs> define() {
        return Task.define(ID, IcePackage.eINSTANCE, FreeInputs.class, FreeOutputs.class)
                .label("Melting of ice in still water")
                .question("How fast does a piece of ice at 0 °C melt, submerged in still water?")
                .advice(FreeTask::advise)
                .methods(FreeMethods.all())
                .chart(Sweep.of("heatTransferCoefficient", "liquidTemperature")
                        .points(150)
                        .over("Coefficient against water temperature", ICE_POINT + 0.1, FreeMethods.TESTED_TO))
                .chart(Melting.sizeAgainstTime())
                .sketch(Sketch.blank()
                        .box(LIQUID, 5, 5, 230, 110)
                        .circle(ICE, 48, 60, 28)
                        .dimension(20, 62, 76, 62, "D")
                        .box(ICE, 102, 30, 32, 70)
                        .dimension(102, 24, 134, 24, "D")
                        .dimension(152, 30, 152, 100, "H")
                        .box(ICE, 188, 30, 20, 70)
                        .dimension(188, 24, 208, 24, "s")
                        .label(118, 108, "cylinder")
                        .label(198, 108, "plate"))
                .note(
                        "Water is densest at 4 °C. In colder water the chilled layer rises, in much warmer water it sinks, and in between the two flows oppose each other: Tkachev measured the least heat transfer at about 5.5 °C.")
                .note(Melting.LEFT_OUT)
                .note(
                        "Not recoverable from Tkachev 1953: every measured point, the coefficient against water temperature and the runs with benzene and ethylene glycol among them.")
                .withDefault(FreeMethods.COLD_WATER);
    }

    private static void advise(FreeInputs in, FreeOutputs out, Context context) {
        if (REVERSING.contains(in.getLiquidTemperature())) {
            context.warn(
                    "Near this temperature the flow along the ice reverses, and the coefficient may be well below the result.");
        }
        if (in.getLiquidTemperature() > FreeMethods.WARM_FROM && in.getShape() != FreeShape.VERTICAL_PLATE) {
            context.remark(
                    "In water this warm, compare the methods with Tkachev's, which was measured on melting ice.");
        }
    }
}
