package org.phasebench.pipeflow.flowboiling;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Saturation;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.physics.Require;
import org.phasebench.physics.Spans;
import org.phasebench.pipeflow.model.BoilingInputs;
import org.phasebench.pipeflow.model.BoilingOutputs;
import org.phasebench.pipeflow.model.PipeflowPackage;

/** The task {@code pipeflow.flow-boiling}. */
public final class BoilingTask {
    private static final double STRATIFYING_FROUDE = 0.05;
    private static final double NEARLY_DRY = 0.8;

    private BoilingTask() {}

    public static Task<BoilingInputs, BoilingOutputs> define() {
        return Task.define(
                        "pipeflow.flow-boiling", PipeflowPackage.eINSTANCE, BoilingInputs.class, BoilingOutputs.class)
                .label("Saturated flow boiling in a tube")
                .question("What wall superheat does boiling in a tube need at a given heat flux?")
                .check((in, context) -> Require.saturationPressure(in.getFluid(), in.getPressure()))
                .advice(BoilingTask::advise)
                .methods(BoilingMethods.all())
                .methods(ChenMethods.all())
                .chart(Sweep.of("heatTransferCoefficient", "quality").over("Coefficient against quality", 0.01, 0.95))
                .chart(Sweep.of("heatTransferCoefficient", "heatFlux")
                        .logLog()
                        .over("Coefficient against heat flux", in -> Spans.around(in.getHeatFlux(), 1e5, 0.1, 3)))
                .note("Every method holds only for a fully wetted wall, and none predicts dry-out.")
                .withDefault("gungor-winterton");
    }

    private static void advise(BoilingInputs in, BoilingOutputs out, Context context) {
        Saturation saturation = in.getFluid().saturation(in.getPressure());
        double froude = square(in.getMassFlux() / saturation.liquid().density()) / (GRAVITY * in.getDiameter());
        if (froude < STRATIFYING_FROUDE) {
            context.warn(
                    "The liquid Froude number is {}, below 0.05: in a level tube the flow would be stratified "
                            + "and the coefficient lower. No correction is made for that.",
                    froude);
        }
        if (in.getQuality() > NEARLY_DRY) {
            context.warn("The wall may have dried out at so high a quality; the result holds only for a wetted wall.");
        }
        double wall = saturation.temperature() + in.getHeatFlux() / out.getHeatTransferCoefficient();
        if (wall > in.getFluid().criticalTemperature()) {
            context.warn(
                    "The wall, at {}, is above the critical temperature, so liquid cannot wet it.",
                    Kind.TEMPERATURE.of(wall));
        }
    }
}
