package org.phasebench.condensation.condenser;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;
import static org.phasebench.physics.Constants.ATMOSPHERE;

import org.phasebench.api.Context;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.chart.Sketch;
import org.phasebench.condensation.model.CondenserInputs;

/** What the rating and the sizing of a surface condenser share. */
final class Condensers {
    static final String CHOICE_NOTE =
            "Berman's is the only method that allows for part load and for the number of passes.";
    static final String LOST_NOTE =
            "Not recoverable from Berman 1953: his plant measurements, the constants of his load "
                    + "distribution along the steam path (eqs. 11 to 19), and the steam-side pressure loss of eq. 21.";

    private Condensers() {}

    static void check(CondenserInputs in) {
        if (Duty.bore(in) <= 0) {
            throw new InvalidInput(
                    "wallThickness",
                    "{} leaves no bore: it must be below half the diameter, {}.",
                    Kind.SIZE.of(in.getWallThickness()),
                    Kind.SIZE.of(in.getDiameter() / 2));
        }
    }

    static void advise(double pressure, Context context) {
        if (pressure > ATMOSPHERE) {
            context.warn(
                    "At {} the shell holds no vacuum, which is far from the turbine condensers that these methods are for.",
                    Kind.PRESSURE.of(pressure));
        }
        context.remark("A tight shell and an adequate ejector are presumed.");
    }

    /** A shell with two passes, and one tube in section. */
    static Sketch sketch() {
        return Sketch.blank()
                .box(VAPOUR, 45, 25, 110, 65)
                .box(LIQUID, 25, 38, 140, 8)
                .box(LIQUID, 25, 68, 140, 8)
                .box(LIQUID, 157, 38, 8, 38)
                .arrow(100, 5, 100, 32)
                .label(116, 12, "W_s")
                .arrow(4, 72, 24, 72)
                .label(14, 86, "T_1")
                .arrow(24, 42, 4, 42)
                .label(14, 30, "T_2")
                .label(100, 57, "N in all z passes")
                .dimension(45, 110, 155, 110, "L")
                .circle(SOLID, 205, 57, 24)
                .circle(LIQUID, 205, 57, 17)
                .dimension(181, 100, 229, 100, "D")
                .arrow(205, 20, 205, 33)
                .arrow(205, 53, 205, 40)
                .label(214, 24, "s");
    }
}
