package org.phasebench.pipeflow.flow;

import org.phasebench.api.chart.Sketch;

/** Drawings that several tasks share. */
public final class Sketches {
    private Sketches() {}

    /** A tube that rises to the right, with its bore and its inclination. */
    public static Sketch inclinedTube() {
        return Sketch.blank()
                .polygon(Sketch.Material.LIQUID, 50, 100, 190, 50, 181, 25, 41, 75)
                .circle(Sketch.Material.VAPOUR, 85, 70, 4)
                .circle(Sketch.Material.VAPOUR, 120, 58, 5)
                .circle(Sketch.Material.VAPOUR, 158, 45, 6)
                .line(50, 100, 190, 100)
                .label(112, 91, "θ")
                .arrow(15, 98, 40, 89)
                .label(20, 82, "p")
                .dimension(191, 21, 200, 46, "D");
    }
}
