package org.phasebench.bubbling.departure;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;

import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.bubbling.model.BubblingPackage;
import org.phasebench.bubbling.model.DepartureInputs;
import org.phasebench.bubbling.model.DepartureOutputs;
import org.phasebench.bubbling.pool.Pool;

/** The task {@code bubbling.wall-departure} and its methods. */
public final class DepartureTask {
    private DepartureTask() {}

    public static Task<DepartureInputs, DepartureOutputs> define() {
        return Task.define(
                        "bubbling.wall-departure",
                        BubblingPackage.eINSTANCE,
                        DepartureInputs.class,
                        DepartureOutputs.class)
                .label("Departure of a bubble from a wall")
                .question("At what size does a slowly growing bubble leave a horizontal wall in still liquid?")
                .check(Pool::check)
                .method(fritz())
                .method(kocamustafaogullariIshii())
                .chart(Sweep.of("bubbleDiameter", "pressure")
                        .logLog()
                        .over("Departure diameter against pressure", Pool::pressures))
                .sketch(Sketch.blank()
                        .box(LIQUID, 20, 5, 200, 95)
                        .circle(VAPOUR, 120, 68, 40)
                        .box(SOLID, 20, 96, 200, 19)
                        .dimension(80, 68, 160, 68, "d")
                        .line(148, 96, 188, 56)
                        .label(170, 88, "θ"))
                .note("Not recoverable: Teletov's effect of a flow along the wall.")
                .withDefault("fritz");
    }

    private static Method<DepartureInputs, DepartureOutputs> fritz() {
        return Method.named("fritz", "Fritz")
                .source("Fritz 1935, in " + Pool.BOOK + ", Eq. 2-31", Provenance.RESTORED)
                .equations("d = 0.0208 θ L_c -- θ in degrees")
                .equations(Pool.LENGTH_EQUATION)
                .range(
                        Limit.below("contactAngle", Math.toRadians(140)),
                        Limit.atMost("pressure", 2e5)
                                .when(Pool.OWN_VAPOUR)
                                .advising("Under pressure, vapour bubbles leave far smaller than this."))
                .note("The constant is illegible in the book. This is Fritz's usual one.")
                .formula((in, out, context) -> out.setBubbleDiameter(staticDiameter(Pool.of(in, context), in)));
    }

    private static Method<DepartureInputs, DepartureOutputs> kocamustafaogullariIshii() {
        return Method.named("kocamustafaogullari-ishii", "Kocamustafaogullari-Ishii")
                .source("Kocamustafaogullari and Ishii 1983", Provenance.CHECKED)
                .equations("d = 0.0012 (Δρ / ρ_g)^0.9 (0.0208 θ L_c) -- θ in degrees")
                .equations(Pool.LENGTH_EQUATION)
                .range(Pool.WATER, Pool.OWN_VAPOUR, Limit.between("pressure", 1e4, 14e6))
                .formula((in, out, context) -> {
                    Pool pool = Pool.of(in, context);
                    out.setBubbleDiameter(0.0012 * Math.pow(pool.gasOverDifference(), -0.9) * staticDiameter(pool, in));
                });
    }

    private static double staticDiameter(Pool pool, DepartureInputs in) {
        return 0.0208 * Math.toDegrees(in.getContactAngle()) * pool.laplaceLength();
    }
}
