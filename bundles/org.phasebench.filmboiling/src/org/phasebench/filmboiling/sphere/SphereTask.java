package org.phasebench.filmboiling.sphere;

import org.phasebench.api.Task;
import org.phasebench.filmboiling.model.FilmboilingPackage;
import org.phasebench.filmboiling.model.PoolOutputs;
import org.phasebench.filmboiling.model.SphereInputs;
import org.phasebench.filmboiling.pool.PoolCharts;
import org.phasebench.filmboiling.pool.Pools;

/** The task {@code filmboiling.sphere}. */
public final class SphereTask {
    private SphereTask() {}

    public static Task<SphereInputs, PoolOutputs> define() {
        return Task.define("filmboiling.sphere", FilmboilingPackage.eINSTANCE, SphereInputs.class, PoolOutputs.class)
                .label("Film boiling on a sphere")
                .question("What is the mean heat flux from a hot ball, probe or particle in a still pool?")
                .check(Pools::check)
                .advice(Pools::advise)
                .methods(SphereMethods.all())
                .chart(PoolCharts.againstSuperheat())
                .chart(PoolCharts.againstSize("diameter", 1e-3, 0.1))
                .chart(PoolCharts.againstSubcooling())
                .note(Pools.STABILITY_NOTE)
                .note(
                        "Frederking's laminar and turbulent forms cross at Ra = 1.4e8; where both apply, take the larger.")
                .note("Not recoverable from Siviour's review: the graphical solution of Hendricks and Baumeister.")
                .withDefault("frederking-laminar");
    }
}
