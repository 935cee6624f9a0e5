package org.phasebench.ice.melting;

import static org.phasebench.api.chart.Sketch.Material.ICE;
import static org.phasebench.api.chart.Sketch.Material.LIQUID;

import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Part;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.ice.model.ForcedInputs;
import org.phasebench.ice.model.ForcedOutputs;
import org.phasebench.ice.model.ForcedShape;
import org.phasebench.ice.model.FreeInputs;
import org.phasebench.ice.model.FreeOutputs;
import org.phasebench.ice.model.FreeShape;
import org.phasebench.ice.model.IcePackage;

/** The task {@code ice.melting-forced}. */
public final class ForcedTask {
    private ForcedTask() {}

    public static Task<ForcedInputs, ForcedOutputs> define() {
        return Task.define("ice.melting-forced", IcePackage.eINSTANCE, ForcedInputs.class, ForcedOutputs.class)
                .label("Melting of ice in a stream")
                .question("How fast does a piece of ice at 0 °C melt in flowing water?")
                .advice(ForcedTask::advise)
                .method(ForcedMethods.whitaker())
                .method(ForcedMethods.gnielinski())
                .chart(Sweep.of("meltingTime", "liquidVelocity")
                        .logLog()
                        .over("Melting time against velocity", 0.02, 3))
                .chart(Melting.sizeAgainstTime())
                .sketch(Sketch.blank()
                        .box(LIQUID, 5, 5, 230, 110)
                        .arrow(12, 60, 40, 60)
                        .label(25, 50, "w")
                        .circle(ICE, 76, 60, 26)
                        .dimension(50, 62, 102, 62, "D")
                        .box(ICE, 122, 50, 84, 20)
                        .dimension(122, 42, 206, 42, "L")
                        .dimension(214, 50, 214, 70, "s"))
                .note(
                        "This is the heat balance of Tkachev 1953 (eq. 5) with standard coefficients. He made no tests in a stream.")
                .note(Melting.LEFT_OUT)
                .withDefault("gnielinski");
    }

    private static void advise(ForcedInputs in, ForcedOutputs out, Context context) {
        if (in.getShape() == ForcedShape.PLATE) {
            context.remark(
                    "On a plate, Gnielinski assumes a blunt edge and a disturbed stream, and Whitaker a calm laminar start.");
        }
        double still = stillCoefficient(in, context);
        if (out.isSetHeatTransferCoefficient() && still > out.getHeatTransferCoefficient()) {
            context.warn(
                    "Free convection rules at this velocity: in still water the coefficient is already {}. See ice.melting-free.",
                    Kind.HEAT_TRANSFER_COEFFICIENT.of(still));
        }
    }

    private static double stillCoefficient(ForcedInputs in, Context context) {
        Part<FreeInputs, FreeOutputs> free =
                context.part(FreeTask.ID, FreeMethods.COLD_WATER, FreeInputs.class, FreeOutputs.class);
        FreeInputs same = free.newInputs();
        same.setShape(
                switch (in.getShape()) {
                    case SPHERE -> FreeShape.SPHERE;
                    case CYLINDER -> FreeShape.HORIZONTAL_CYLINDER;
                    case PLATE -> FreeShape.VERTICAL_PLATE;
                });
        same.setLiquidTemperature(in.getLiquidTemperature());
        same.setDiameter(in.getDiameter());
        same.setHeight(in.getLength());
        return free.trial(same).getHeatTransferCoefficient();
    }
}
