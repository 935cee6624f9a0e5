package org.phasebench.pipeflow.flooding;

import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.physics.Spans;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.model.FloodingInputs;
import org.phasebench.pipeflow.model.FloodingOutputs;
import org.phasebench.pipeflow.model.PipeflowPackage;

/** The task {@code pipeflow.flooding}. */
public final class FloodingTask {
    private FloodingTask() {}

    public static Task<FloodingInputs, FloodingOutputs> define() {
        return Task.define("pipeflow.flooding", PipeflowPackage.eINSTANCE, FloodingInputs.class, FloodingOutputs.class)
                .label("Flooding in a vertical tube")
                .question("How much gas can rise through a tube before it holds up the liquid that runs down?")
                .check(States::check)
                .advice((in, out, context) -> {
                    States.advise(in, context);
                    if (out.getSuperficialGasVelocity() == 0 && in.getLiquidMassFlow() > 0) {
                        context.warn("The liquid alone overloads the tube, so no gas can rise through it.");
                    }
                })
                .methods(FloodingMethods.all())
                .chart(Sweep.of("superficialGasVelocity", "liquidMassFlow")
                        .logX()
                        .over(
                                "Flooding velocity against liquid flow",
                                in -> Spans.around(in.getLiquidMassFlow(), 0.01, 0.05, 20)))
                .note(
                        "Wallis gives the onset of flooding in small tubes; choose Tien-Chung where the bore is above 40 Laplace lengths.")
                .withDefault("wallis");
    }
}
