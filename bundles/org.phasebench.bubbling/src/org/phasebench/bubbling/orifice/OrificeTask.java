package org.phasebench.bubbling.orifice;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;

import java.util.List;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.bubbling.model.BubblingPackage;
import org.phasebench.bubbling.model.OrificeInputs;
import org.phasebench.bubbling.model.OrificeOutputs;
import org.phasebench.bubbling.pool.Pool;

/** The task {@code bubbling.orifice}. */
public final class OrificeTask {
    private OrificeTask() {}

    public static Task<OrificeInputs, OrificeOutputs> define() {
        return Task.define("bubbling.orifice", BubblingPackage.eINSTANCE, OrificeInputs.class, OrificeOutputs.class)
                .label("Bubbles from a submerged hole")
                .question("What bubbles does one hole make, how often, and when does its discharge become continuous?")
                .check(Pool::check)
                .methods(OrificeMethods.all())
                .chart(Sweep.of("bubbleDiameter", "orificeVelocity")
                        .logLog()
                        .<OrificeInputs, OrificeOutputs>over("Bubble diameter against hole velocity", 0.01, 50)
                        .plus(plotter -> List.of(Series.vertical(
                                "Jetting begins",
                                plotter.calculate(plotter.chosen(), plotter.inputs())
                                        .number("jettingVelocity")))))
                .sketch(Sketch.blank()
                        .box(LIQUID, 20, 5, 200, 75)
                        .box(VAPOUR, 20, 80, 200, 35)
                        .circle(VAPOUR, 120, 72, 14)
                        .circle(VAPOUR, 120, 31, 21)
                        .box(SOLID, 20, 80, 88, 7)
                        .box(SOLID, 132, 80, 88, 7)
                        .dimension(99, 35, 141, 35, "d_b")
                        .dimension(108, 84, 132, 84, "d")
                        .arrow(120, 112, 120, 92)
                        .label(131, 104, "w"))
                .note("No method allows for a bubble that condenses as it grows.")
                .note(
                        "Not recoverable: the measured sizes at release (Kutateladze and Styrikovich, Fig. 4-1), and the formula of Smirnov and Polyuta.")
                .withDefault("gaddis-vogelpohl");
    }
}
