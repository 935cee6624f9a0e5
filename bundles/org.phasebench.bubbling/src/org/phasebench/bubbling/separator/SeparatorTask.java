package org.phasebench.bubbling.separator;

import org.phasebench.api.Context;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.bubbling.model.BubblingPackage;
import org.phasebench.bubbling.model.SeparatorInputs;
import org.phasebench.bubbling.model.SeparatorOutputs;
import org.phasebench.bubbling.pool.Pool;
import org.phasebench.physics.Phases;

/** The task {@code bubbling.separator}. */
public final class SeparatorTask {
    private SeparatorTask() {}

    public static Task<SeparatorInputs, SeparatorOutputs> define() {
        return Task.define(
                        "bubbling.separator", BubblingPackage.eINSTANCE, SeparatorInputs.class, SeparatorOutputs.class)
                .label("Limit of a drop separator")
                .question(
                        "At what gas velocity does a separator start to re-entrain its film, given a test at other conditions?")
                .check(SeparatorTask::check)
                .advice((in, out, context) -> context.remark("The velocity and the area hold no design margin."))
                .methods(SeparatorMethods.all())
                .chart(Sweep.of("allowableVelocity", "pressure")
                        .logLog()
                        .over("Allowable velocity against pressure", Pool::pressures))
                .note(
                        "Not recoverable: the constant in Eq. 9-4 of Kutateladze and Styrikovich, the limit of a straight-tube separator.")
                .withDefault("kutateladze-labinsky");
    }

    private static void check(SeparatorInputs in, Context context) {
        Pool.check(in, context);
        try {
            Phases.check(
                    in.getReferenceFluid(),
                    in.getReferencePressure(),
                    in.getReferenceGas(),
                    in.getReferenceTemperature());
        } catch (InvalidInput e) {
            // The shared check names the inputs of the service, and the fault is in those of the test.
            throw new InvalidInput(
                    "reference" + Character.toUpperCase(e.input().charAt(0))
                            + e.input().substring(1),
                    "{}",
                    e.reason());
        }
    }
}
