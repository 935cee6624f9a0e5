package org.phasebench.filmboiling.plate;

import org.phasebench.api.Task;
import org.phasebench.filmboiling.model.FilmboilingPackage;
import org.phasebench.filmboiling.model.PlateInputs;
import org.phasebench.filmboiling.model.PlateOutputs;
import org.phasebench.filmboiling.pool.PoolCharts;
import org.phasebench.filmboiling.pool.Pools;

/** The task {@code filmboiling.horizontal-plate}. */
public final class PlateTask {
    private PlateTask() {}

    public static Task<PlateInputs, PlateOutputs> define() {
        return Task.define(
                        "filmboiling.horizontal-plate",
                        FilmboilingPackage.eINSTANCE,
                        PlateInputs.class,
                        PlateOutputs.class)
                .label("Film boiling on a horizontal plate")
                .question("What heat flux leaves a large, upward-facing hot surface under a pool?")
                .check(Pools::check)
                .advice(Pools::advise)
                .methods(PlateMethods.all())
                .chart(PoolCharts.againstSuperheat())
                .chart(PoolCharts.againstSubcooling())
                .note(Pools.STABILITY_NOTE)
                .note("Not recoverable from Siviour's review: Chang's graphical solution for subcooled liquid.")
                .withDefault("berenson");
    }
}
