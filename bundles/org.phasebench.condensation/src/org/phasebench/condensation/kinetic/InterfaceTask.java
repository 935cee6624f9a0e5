package org.phasebench.condensation.kinetic;

import org.phasebench.api.Fluid;
import org.phasebench.api.Interval;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.model.CondensationPackage;
import org.phasebench.condensation.model.InterfaceInputs;
import org.phasebench.condensation.model.InterfaceOutputs;

/** The task {@code condensation.interface}. */
public final class InterfaceTask {
    static final String MEASUREMENTS = "balekjian-1956-interface";

    private InterfaceTask() {}

    public static Task<InterfaceInputs, InterfaceOutputs> define() {
        return Task.define(
                        "condensation.interface",
                        CondensationPackage.eINSTANCE,
                        InterfaceInputs.class,
                        InterfaceOutputs.class)
                .label("Resistance of the vapour-liquid interface")
                .question(
                        "What flux crosses the interface when the liquid surface lies a given amount below saturation, "
                                + "and so does this resistance matter beside the film's?")
                .check((in, context) -> Walls.requireUnfrozen(
                        "subcooling", in.getFluid(), Walls.saturationTemperature(in), in.getSubcooling()))
                .methods(InterfaceMethods.all())
                .chart(Sweep.of("heatTransferCoefficient", "pressure")
                        .logLog()
                        .over("Coefficient against pressure", InterfaceTask::pressures))
                .measurements(MEASUREMENTS)
                .note("This resistance can matter in deep vacuum and in dropwise condensation.")
                .note("Balekjian measured his fluxes but inferred his subcoolings, and fitted his methods to them. "
                        + InterfaceMethods.NO_VERDICT)
                .note("Not recoverable from Balekjian 1956: 15 runs of table V, which are too corrupt in the scan.")
                .withDefault("schrage-linear");
    }

    private static Interval pressures(InterfaceInputs in) {
        Fluid fluid = in.getFluid();
        double lowest = fluid.saturationAtTemperature(fluid.tripleTemperature() + in.getSubcooling())
                .pressure();
        return Interval.between(Math.max(lowest, 100), Math.max(0.1 * fluid.criticalPressure(), 2 * lowest));
    }
}
