package org.phasebench.bubbling.carryover;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.bubbling.model.BubblingPackage;
import org.phasebench.bubbling.model.CarryoverInputs;
import org.phasebench.bubbling.model.CarryoverOutputs;
import org.phasebench.bubbling.pool.Pool;
import org.phasebench.physics.Spans;

/** The task {@code bubbling.carryover}. */
public final class CarryoverTask {
    private static final double STEEP_REGIME = 5e-4;
    private static final double LOW_SPACE = 0.5;
    private static final double TALL_SPACE = 0.7;

    private CarryoverTask() {}

    public static Task<CarryoverInputs, CarryoverOutputs> define() {
        return Task.define(
                        "bubbling.carryover", BubblingPackage.eINSTANCE, CarryoverInputs.class, CarryoverOutputs.class)
                .label("Carry-over from a bubbling surface")
                .question(
                        "How much liquid leaves with the vapour from a space without internals, and what load keeps it within a limit?")
                .check(Pool::check)
                .advice(CarryoverTask::advise)
                .methods(CarryoverMethods.all())
                .chart(Sweep.of("entrainment", "superficialGasVelocity")
                        .logLog()
                        .<CarryoverInputs, CarryoverOutputs>over(
                                "Entrainment against load",
                                in -> Spans.around(in.getSuperficialGasVelocity(), 0.6, 0.1, 4))
                        .plus(plotter -> List.of(
                                Series.horizontal("Allowable", plotter.inputs().getAllowableEntrainment()))))
                .chart(Sweep.of("allowableVelocity", "pressure")
                        .logLog()
                        .over("Allowable velocity against pressure", Pool::pressures))
                .sketch(Sketch.blank()
                        .box(VAPOUR, 60, 18, 100, 55)
                        .box(VAPOUR, 102, 4, 16, 14)
                        .box(LIQUID, 60, 73, 100, 42)
                        .circle(VAPOUR, 75, 86, 5)
                        .circle(VAPOUR, 143, 90, 6)
                        .circle(LIQUID, 80, 55, 2)
                        .circle(LIQUID, 140, 42, 2)
                        .arrow(110, 66, 110, 36)
                        .label(119, 52, "j")
                        .dimension(60, 107, 160, 107, "D")
                        .dimension(168, 18, 168, 73, "H")
                        .label(200, 81, "swollen level"))
                .note(
                        "Kutateladze and Styrikovich give trends but no formula: entrainment rises slowly at low load, as the cube of the load in the working range, and as its seventh power from 0.05 to 0.1 % on.")
                .note(
                        "Near the allowable load the two methods agree within a factor of about 3. At low load and 1 atm they differ up to a hundredfold.")
                .note("Not recoverable: the measured entrainment of Kutateladze and Styrikovich (Figs. 9-5 to 9-10).")
                .withDefault("sterman");
    }

    private static void advise(CarryoverInputs in, CarryoverOutputs out, Context context) {
        if (out.isSetEntrainment() && out.getEntrainment() > STEEP_REGIME) {
            context.warn(
                    "Above 0.05 % real entrainment rises as about the seventh power of the load, so this entrainment is likely to be too low.");
        }
        if (in.getAllowableEntrainment() > STEEP_REGIME) {
            context.warn(
                    "The allowable entrainment is above 0.05 %, where real entrainment rises steeply, so the allowable load is likely to be too high.");
        }
        if (in.getHeight() < LOW_SPACE) {
            context.warn(
                    "In a space lower than {} real entrainment rises far faster than the formulas say: the result can be unsafe.",
                    Kind.LENGTH.of(LOW_SPACE));
        } else if (in.getHeight() > TALL_SPACE) {
            context.remark("In tests, height beyond about {} helped little.", Kind.LENGTH.of(TALL_SPACE));
        }
        context.remark(
                "For liquid that does not foam. Water with over about 10 g/kg of salts can carry over 25 times as much.");
    }
}
