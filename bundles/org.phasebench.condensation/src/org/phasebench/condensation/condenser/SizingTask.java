package org.phasebench.condensation.condenser;

import org.phasebench.api.Context;
import org.phasebench.api.Interval;
import org.phasebench.api.Method;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.condensation.model.CondensationPackage;
import org.phasebench.condensation.model.SizingInputs;
import org.phasebench.condensation.model.SizingOutputs;
import org.phasebench.physics.Require;

/** The task {@code condensation.condenser-sizing}. */
public final class SizingTask {
    private SizingTask() {}

    public static Task<SizingInputs, SizingOutputs> define() {
        return Task.define(
                        "condensation.condenser-sizing",
                        CondensationPackage.eINSTANCE,
                        SizingInputs.class,
                        SizingOutputs.class)
                .label("Surface condenser, sizing")
                .question("How much surface, in how many tubes of what length, holds a given vacuum at nominal load?")
                .check(SizingTask::check)
                .advice((in, out, context) -> Condensers.advise(in.getPressure(), context))
                .methods(OverallLaw.all().stream().map(SizingTask::method).toList())
                .chart(Sweep.of("area", "pressure")
                        .over(
                                "Area against pressure",
                                (SizingInputs in) -> Interval.between(0.85 * in.getPressure(), 2.5 * in.getPressure())))
                .chart(Sweep.of("area", "waterFlow")
                        .over(
                                "Area against water flow",
                                (SizingInputs in) -> Interval.between(0.75 * in.getWaterFlow(), 2 * in.getWaterFlow())))
                .sketch(Condensers.sketch())
                .note("Rating the result with the same method returns the pressure.")
                .note(Condensers.CHOICE_NOTE)
                .note(Condensers.LOST_NOTE)
                .withDefault("berman");
    }

    private static Method<SizingInputs, SizingOutputs> method(OverallLaw law) {
        return law.description()
                .equations(CoolingWater.EQUATIONS)
                .equations(Sizing.EQUATIONS)
                .formula(new Sizing(law));
    }

    private static void check(SizingInputs in, Context context) {
        Require.saturationPressure(context.fluid("Water"), in.getPressure());
        Condensers.check(in);
    }
}
