package org.phasebench.pipeflow.localloss;

import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Saturation;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.model.LocalLossInputs;
import org.phasebench.pipeflow.model.LocalLossOutputs;
import org.phasebench.pipeflow.model.PipeflowPackage;

/** The task {@code pipeflow.local-loss}. */
public final class LocalLossTask {
    /** The vapour that flashes, as a share of the vapour that enters, from which it matters. */
    private static final double FLASHING = 0.1;

    private LocalLossTask() {}

    public static Task<LocalLossInputs, LocalLossOutputs> define() {
        return Task.define(
                        "pipeflow.local-loss", PipeflowPackage.eINSTANCE, LocalLossInputs.class, LocalLossOutputs.class)
                .label("Two-phase loss in a fitting")
                .question("What does a fitting cost in two-phase flow, given its single-phase loss coefficient?")
                .check(States::check)
                .advice(LocalLossTask::advise)
                .methods(LocalLossMethods.all())
                .chart(Sweep.of("pressureDrop", "quality").points(101).over("Pressure drop against quality", 0, 1))
                .note("Not recoverable from Kutateladze and Styrikovich: Mochan's measurements and the loss at the "
                        + "entry of a tube (figs. 6-27 to 6-29).")
                .withDefault("chisholm");
    }

    private static void advise(LocalLossInputs in, LocalLossOutputs out, Context context) {
        States.advise(in, context);
        Fluid fluid = in.getFluid();
        double after = in.getPressure() - out.getPressureDrop();
        if (in.getGas() == null && after > fluid.triplePressure()) {
            Saturation downstream = fluid.saturation(after);
            double released = fluid.saturation(in.getPressure()).liquid().enthalpy()
                    - downstream.liquid().enthalpy();
            double flashed = (1 - in.getQuality()) * released / downstream.latentHeat();
            if (flashed > FLASHING * in.getQuality()) {
                context.warn(
                        "Flashing would add {} to the quality across the fitting; the method leaves that out and reads low.",
                        flashed);
            }
        }
    }
}
