package org.phasebench.filmboiling.pool;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Fluid;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.physics.Capillarity;
import org.phasebench.physics.Roots;

/** The wall superheat at which a vapour film collapses. */
public final class MinimumSuperheat {
    private MinimumSuperheat() {}

    /** Berenson 1961. It is implicit, because the vapour is taken at half the answer above saturation. */
    public static double berenson(Fluid fluid, double pressure) {
        Saturation saturation = fluid.saturation(pressure);
        double weight = GRAVITY * saturation.densityDifference();
        double inertia = saturation.liquid().density() + saturation.vapour().density();
        double scale =
                0.127 * saturation.latentHeat() * Math.cbrt(square(weight / inertia)) * Capillarity.length(saturation);
        return Roots.above(
                "the minimum film-boiling superheat",
                superheat -> {
                    State film = fluid.vapour(pressure, saturation.temperature() + superheat / 2);
                    return scale * film.density() / film.conductivity() * Math.cbrt(film.viscosity() / weight)
                            - superheat;
                },
                0,
                25,
                1.5,
                1e5);
    }

    /** Henry 1974: Berenson's, raised for a wall that cools where liquid touches it. */
    public static double henry(
            Fluid fluid,
            double pressure,
            double subcooling,
            double wallDensity,
            double wallSpecificHeat,
            double wallConductivity) {
        double isothermal = berenson(fluid, pressure);
        Saturation saturation = fluid.saturation(pressure);
        State liquid = saturation.liquid();
        double effusivityRatio = Math.sqrt(liquid.conductivity()
                * liquid.density()
                * liquid.specificHeat()
                / (wallConductivity * wallDensity * wallSpecificHeat));
        double contact = effusivityRatio * saturation.latentHeat() / (wallSpecificHeat * isothermal);
        return isothermal + 0.42 * (isothermal + subcooling) * Math.pow(contact, 0.6);
    }

    /** Dhir and Purohit 1978, for water at one atmosphere. */
    public static double dhirPurohit(double subcooling) {
        return 101 + 8 * subcooling;
    }
}
