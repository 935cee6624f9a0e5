package org.phasebench.bubbling.orifice;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.bubbling.model.BubblingPackage;
import org.phasebench.bubbling.model.PlateInputs;
import org.phasebench.bubbling.model.PlateOutputs;
import org.phasebench.bubbling.pool.Pool;

/** The task {@code bubbling.perforated-plate}. */
public final class PlateTask {
    private PlateTask() {}

    public static Task<PlateInputs, PlateOutputs> define() {
        return Task.define(
                        "bubbling.perforated-plate", BubblingPackage.eINSTANCE, PlateInputs.class, PlateOutputs.class)
                .label("Submerged perforated plate")
                .question(
                        "Will a perforated plate hold a gas cushion and feed all its holes, and at what pressure loss?")
                .check(Pool::check)
                .advice(PlateTask::advise)
                .methods(PlateMethods.all())
                .chart(Sweep.of("cushionThickness", "superficialGasVelocity")
                        .<PlateInputs, PlateOutputs>over(
                                "Cushion thickness against load",
                                in -> Interval.between(
                                        0, 2 * Math.max(in.getSuperficialGasVelocity(), in.getOpenArea())))
                        .plus(PlateTask::stabilityLimit))
                .chart(Sweep.of("minimumOrificeVelocity", "orificeDiameter")
                        .over("Minimum hole velocity against hole diameter", 0.001, 0.015))
                .sketch(Sketch.blank()
                        .box(LIQUID, 20, 15, 200, 100)
                        .box(VAPOUR, 44, 60, 152, 26)
                        .box(SOLID, 40, 60, 4, 42)
                        .box(SOLID, 196, 60, 4, 42)
                        .box(SOLID, 40, 60, 45, 5)
                        .box(SOLID, 101, 60, 38, 5)
                        .box(SOLID, 155, 60, 45, 5)
                        .dimension(85, 57, 101, 57, "d")
                        .dimension(175, 15, 175, 60, "h_0")
                        .dimension(60, 65, 60, 86, "δ")
                        .arrow(120, 113, 120, 92)
                        .label(130, 104, "j"))
                .note(
                        "The pressure drop and the cushion follow Eqs. 4-40 and 4-41 of Kutateladze and Styrikovich, rebuilt from their prose. The capillary term takes the radius of the hole, which gives the peak pressure in a bubble.")
                .note("Not recoverable: the measured limits of plates (Figs. 4-4 and 4-6), and trays with cross-flow.")
                .withDefault("mersmann-ruff");
    }

    private static void advise(PlateInputs in, PlateOutputs out, Context context) {
        double velocity = in.getSuperficialGasVelocity() / in.getOpenArea();
        if (out.isSetMinimumOrificeVelocity() && velocity < out.getMinimumOrificeVelocity()) {
            context.warn(
                    "The hole velocity, {}, is below the minimum, {}: there is no stable cushion and liquid may weep.",
                    Kind.VELOCITY.of(velocity),
                    Kind.VELOCITY.of(out.getMinimumOrificeVelocity()));
        }
    }

    private static List<Series> stabilityLimit(Plotter<PlateInputs, PlateOutputs> plotter) {
        PlateInputs in = plotter.inputs();
        return List.of(Series.vertical(
                "Stability limit",
                in.getOpenArea() * plotter.calculate(plotter.chosen(), in).number("minimumOrificeVelocity")));
    }
}
