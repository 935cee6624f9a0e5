package org.phasebench.bubbling.layer;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;

import org.phasebench.api.Context;
import org.phasebench.api.Interval;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.bubbling.model.BubblingPackage;
import org.phasebench.bubbling.model.LayerInputs;
import org.phasebench.bubbling.model.LayerOutputs;
import org.phasebench.bubbling.pool.Pool;
import org.phasebench.physics.Spans;

/** The task {@code bubbling.layer}. */
public final class LayerTask {
    private static final double FROTH = 0.7;

    private LayerTask() {}

    public static Task<LayerInputs, LayerOutputs> define() {
        return Task.define("bubbling.layer", BubblingPackage.eINSTANCE, LayerInputs.class, LayerOutputs.class)
                .label("Level swell of a bubbled pool")
                .question("How much gas does a pool with no net liquid flow hold, and how far does its level swell?")
                .check(Pool::check)
                .advice(LayerTask::advise)
                .methods(LayerMethods.all())
                .chart(Sweep.of("voidFraction", "superficialGasVelocity")
                        .over("Void fraction against load", LayerTask::loads))
                .chart(Sweep.of("mixtureHeight", "superficialGasVelocity")
                        .over("Swollen level against load", LayerTask::loads))
                .sketch(Sketch.blank()
                        .box(LIQUID, 20, 55, 60, 50)
                        .dimension(86, 55, 86, 105, "h_0")
                        .label(50, 45, "at rest")
                        .box(LIQUID, 130, 25, 60, 80)
                        .circle(VAPOUR, 145, 40, 7)
                        .circle(VAPOUR, 172, 52, 8)
                        .circle(VAPOUR, 144, 72, 6)
                        .circle(VAPOUR, 177, 86, 6)
                        .dimension(130, 18, 190, 18, "D")
                        .dimension(196, 25, 196, 105, "h")
                        .arrow(160, 119, 160, 96)
                        .label(169, 112, "j"))
                .note(
                        "The surface is a zone, not a plane: 20 to 30 mm deep at low load, and 400 to 500 mm at 1 to 1.5 m/s.")
                .note(
                        "The accuracy of each method is from 205 points of 11 studies of cold water with air or nitrogen, compiled by Shahhoseyni, Rahmani and Sivaram (2025, Fuel 388, 134449). They hold no steam data, and are not shipped.")
                .note(
                        "Not recoverable: the measured void fractions of Kutateladze and Styrikovich (Figs. 5-1 to 5-33), and their layers of two liquids.")
                .withDefault("kataoka-ishii");
    }

    private static Interval loads(LayerInputs in) {
        return Spans.around(in.getSuperficialGasVelocity(), 0.3, 0.02, 2);
    }

    private static void advise(LayerInputs in, LayerOutputs out, Context context) {
        if (out.isSetVoidFraction() && out.getVoidFraction() > FROTH) {
            context.warn(
                    "Above a void fraction of 0.7 the pool turns to froth and spray, and its level is very uncertain.");
        }
        context.remark(
                "For a deep layer of pure liquid. A thin layer holds more gas, and salts or surfactants can raise the void fraction near the top to 0.95.");
    }
}
