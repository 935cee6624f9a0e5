package org.phasebench.condensation.film;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Sketch;
import org.phasebench.condensation.model.CrossFlowInputs;

/** The groups that say whether gravity or the drag of the vapour drains a horizontal tube. */
public final class CrossFlow {
    public static final Variable REYNOLDS = Variable.number("Re", "Two-phase Reynolds number");
    private static final Variable GRAVITY_NUMBER = Variable.number("B", "Gravity number");
    private static final Variable GRAVITY_TO_SHEAR = Variable.number("F", "Ratio of gravity to shear, B/Re²");

    private CrossFlow() {}

    /** @param advice names the methods that allow for shear */
    public static Limit stillVapour(String advice) {
        return Limit.atLeast(GRAVITY_TO_SHEAR, 100)
                .when(Limit.above("vapourVelocity", 0))
                .advising(advice);
    }

    public static void noteGroups(Film film, CrossFlowInputs in, Context context) {
        double gravity = context.note(GRAVITY_NUMBER, film.gravityNumber(in.getDiameter()));
        double reynolds = context.note(REYNOLDS, film.shearReynolds(in.getDiameter(), in.getVapourVelocity()));
        double ratio = gravity / square(reynolds);
        if (Double.isFinite(ratio)) {
            context.note(GRAVITY_TO_SHEAR, ratio);
        }
    }

    /** A tube in section under its film, with vapour coming down on it. */
    public static Sketch sketch(String vapour) {
        return Sketch.blank()
                .box(VAPOUR, 20, 5, 200, 110)
                .circle(LIQUID, 120, 70, 36)
                .circle(LIQUID, 120, 108, 4)
                .circle(SOLID, 120, 68, 31)
                .dimension(89, 68, 151, 68, "D")
                .arrow(120, 9, 120, 30)
                .label(130, 18, "u")
                .label(55, 20, vapour)
                .label(190, 98, "film")
                .line(177, 97, 145, 94);
    }
}
