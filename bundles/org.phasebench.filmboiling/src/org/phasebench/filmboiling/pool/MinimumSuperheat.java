package org.phasebench.filmboiling.pool;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.NoResult;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.filmboiling.model.WallInputs;
import org.phasebench.physics.Capillarity;
import org.phasebench.physics.Roots;

/** The wall superheat at which a vapour film collapses. */
public final class MinimumSuperheat {
    public static final String BERENSON_EQUATION = """
            ΔT_B = 0.127 (ρ_f r / k_f) (g Δρ / (ρ_l + ρ_v))^(2/3) L_c (μ_f / (g Δρ))^(1/3) -- vapour (f) at T_s + ΔT_B/2
            """;
    public static final String HENRY_EQUATIONS = """
            ΔT_H = ΔT_B + 0.42 (ΔT_B + θ) (sqrt(k_l ρ_l c_l / (k_w ρ_w c_w)) r / (c_w ΔT_B))^0.6
            """ + BERENSON_EQUATION;
    public static final Variable REDUCED_PRESSURE = Variable.number("p/p_c", "Reduced pressure");
    public static final Limit LOW_PRESSURE = Limit.atMost(REDUCED_PRESSURE, 0.05)
            .advising("Berenson's superheat, on which it is built, grows far too fast with pressure.");

    private static final Variable BERENSON = new Variable("ΔT_B", "Berenson's superheat", Kind.TEMPERATURE_DIFFERENCE);
    private static final double VACUUM = 50e3;
    private static final double LEAST_CREDIBLE = 0.5;
    private static final double COLD_WATER = 20;

    private MinimumSuperheat() {}

    /** Berenson's superheat for an answer that rests on it, with its warnings. */
    public static double berenson(WallInputs in, Context context) {
        double superheat = context.note(BERENSON, berenson(in.getFluid(), in.getPressure()));
        if (superheat < LEAST_CREDIBLE) {
            throw new NoResult(
                    "In so deep a vacuum Berenson's collapse superheat is only {}, which is not to be believed.",
                    Kind.TEMPERATURE_DIFFERENCE.of(superheat));
        }
        if (context.explains()) {
            double boiling = in.getFluid().saturation(in.getPressure()).temperature();
            context.vapour(in.getFluid(), in.getPressure(), boiling + superheat / 2);
        }
        if (in.getPressure() < VACUUM) {
            context.warn("Below {}, Berenson's collapse superheat comes out too low.", Kind.PRESSURE.of(VACUUM));
        }
        return superheat;
    }

    /** Henry's superheat for an answer that rests on it. */
    public static double henry(WallInputs in, double subcooling, Context context) {
        return henry(
                in.getFluid().saturation(in.getPressure()),
                berenson(in, context),
                subcooling,
                in.getWallDensity(),
                in.getWallSpecificHeat(),
                in.getWallConductivity());
    }

    public static void warnOfColdWater(Fluid fluid, double subcooling, Context context) {
        if ("Water".equals(fluid.name()) && subcooling > COLD_WATER) {
            context.warn(
                    "In water subcooled by more than {}, the film may collapse at a much hotter wall than this gives.",
                    Kind.TEMPERATURE_DIFFERENCE.of(COLD_WATER));
        }
    }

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
            Saturation saturation,
            double isothermal,
            double subcooling,
            double wallDensity,
            double wallSpecificHeat,
            double wallConductivity) {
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
