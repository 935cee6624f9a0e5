package org.phasebench.bubbling.rise;

import org.phasebench.api.Context;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.bubbling.model.BubblingPackage;
import org.phasebench.bubbling.model.RiseInputs;
import org.phasebench.bubbling.model.RiseOutputs;
import org.phasebench.bubbling.pool.Pool;

/** The task {@code bubbling.bubble-rise}. */
public final class RiseTask {
    private RiseTask() {}

    public static Task<RiseInputs, RiseOutputs> define() {
        return Task.define("bubbling.bubble-rise", BubblingPackage.eINSTANCE, RiseInputs.class, RiseOutputs.class)
                .label("Rise of a single bubble")
                .question("How fast does one bubble rise in still liquid?")
                .check(RiseTask::check)
                .methods(RiseMethods.all())
                .chart(Sweep.of("riseVelocity", "bubbleDiameter")
                        .logLog()
                        .over("Rise velocity against diameter", 0.05e-3, 0.05))
                .note(
                        "Only the rise velocity carries the effect of the wall. The dimensionless groups are those of a wide vessel.")
                .note(
                        "Not recoverable: the measured rise velocities of Kutateladze and Styrikovich (Figs. 2-8 and 2-10), and their law for drops in another liquid.")
                .withDefault("tomiyama-contaminated");
    }

    private static void check(RiseInputs in, Context context) {
        Pool.check(in, context);
        if (in.getBubbleDiameter() >= in.getDiameter()) {
            throw new InvalidInput(
                    "bubbleDiameter",
                    "{} is not allowed: it must be below the diameter of the vessel, {}.",
                    Kind.SIZE.of(in.getBubbleDiameter()),
                    Kind.SIZE.of(in.getDiameter()));
        }
    }
}
