package org.phasebench.filmboiling.cylinder;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;

import org.phasebench.api.Context;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sketch;
import org.phasebench.filmboiling.model.CylinderInputs;
import org.phasebench.filmboiling.model.CylinderOutputs;
import org.phasebench.filmboiling.model.FilmboilingPackage;
import org.phasebench.filmboiling.pool.PoolCharts;
import org.phasebench.filmboiling.pool.Pools;

/** The task {@code filmboiling.horizontal-cylinder}. */
public final class CylinderTask {
    private CylinderTask() {}

    public static Task<CylinderInputs, CylinderOutputs> define() {
        return Task.define(
                        "filmboiling.horizontal-cylinder",
                        FilmboilingPackage.eINSTANCE,
                        CylinderInputs.class,
                        CylinderOutputs.class)
                .label("Film boiling on a horizontal cylinder")
                .question("What heat flux leaves a hot tube, rod or wire under a vapour blanket in a still pool?")
                .check(Pools::check)
                .advice(CylinderTask::advise)
                .methods(SiviourMethods.all())
                .methods(TheoryMethods.all())
                .methods(SaturatedMethods.all())
                .chart(PoolCharts.againstSubcooling())
                .chart(PoolCharts.againstSuperheat())
                .chart(PoolCharts.parts())
                .chart(PoolCharts.againstSize("diameter", 0.2e-3, 0.05))
                .sketch(Sketch.blank()
                        .box(LIQUID, 20, 5, 200, 110)
                        .circle(VAPOUR, 120, 17, 8)
                        .circle(VAPOUR, 120, 68, 40)
                        .circle(SOLID, 120, 71, 33)
                        .dimension(87, 75, 153, 75, "D")
                        .label(120, 89, "T_s + ΔT")
                        .label(186, 28, "vapour")
                        .line(168, 33, 147, 43)
                        .label(54, 20, "T_s − ΔT_sub"))
                .measurements(
                        "siviour-1970-water",
                        "siviour-1970-ethanol",
                        "siviour-1970-saturated",
                        "siviour-1970-detergent")
                .note(Pools.STABILITY_NOTE)
                .note("The emissivity of 0.9 in Siviour's tables is his deduction from the same measurements.")
                .note("Not recoverable from Siviour's review: the constants of Banchero and of Sarma, and the reduced "
                        + "temperature of Sciance.")
                .withDefault("siviour");
    }

    private static void advise(CylinderInputs in, CylinderOutputs out, Context context) {
        if (in.getSubcooling() > 0 && out.isSetBondNumber() && out.getBondNumber() > 0.4) {
            context.warn("Above a Bond number of 0.4, waves on the interface stir the liquid and the flux reads low.");
        }
        Pools.advise(in, out, context);
    }
}
