package org.phasebench.filmboiling.pool;

import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.filmboiling.model.PoolInputs;
import org.phasebench.filmboiling.model.PoolOutputs;
import org.phasebench.physics.Require;

/** What the four geometries share: input checks, warnings and parts of their methods' descriptions. */
public final class Pools {
    public static final Limit ATMOSPHERIC = Limit.between("pressure", 90e3, 110e3);
    public static final Limit SUBCOOLED = Limit.above("subcooling", 0);
    public static final String STABILITY_NOTE = "No method knows whether the film is stable. A case is warned when "
            + "its wall is cooler than an estimate of the minimum film-boiling superheat.";

    private static final double HOT_STEEL_DENSITY = 7850;
    private static final double HOT_STEEL_SPECIFIC_HEAT = 600;
    private static final double HOT_STEEL_CONDUCTIVITY = 30;
    private static final double ETHANOL_CRACKS = 818;
    private static final double DETERGENT_MATTERS = 33;

    private Pools() {}

    /** Adds what holds for every method that takes radiation after Bromley. */
    public static Method.Builder withBromleyRadiation(Method.Builder method) {
        return method.equations(Film.EQUATIONS)
                .equations(Fluxes.BROMLEY_RADIATION)
                .equations(Fluxes.EQUATIONS)
                .range(Fluxes.BROMLEY_RADIATION_RANGE);
    }

    /** Adds what holds for every method that knows nothing of subcooling. */
    public static Method.Builder saturatedOnly(Method.Builder method, String betterMethods) {
        return method.equations("q_L = 0")
                .range(Limit.atMost("subcooling", 2)
                        .advising("It ignores subcooling, so it is a lower bound here; see " + betterMethods + "."));
    }

    public static void check(PoolInputs in, Context context) {
        Require.saturationPressure(in.getFluid(), in.getPressure());
        Require.unfrozenPool(in.getFluid(), in.getPressure(), in.getSubcooling());
    }

    public static void advise(PoolInputs in, PoolOutputs out, Context context) {
        Fluid fluid = in.getFluid();
        double wall = fluid.saturation(in.getPressure()).temperature() + in.getWallSuperheat();
        if ("Ethanol".equals(fluid.name()) && wall >= ETHANOL_CRACKS) {
            context.warn("Ethanol cracks and leaves carbon on a wall at {}.", Kind.TEMPERATURE.of(ETHANOL_CRACKS));
        }
        if ("Water".equals(fluid.name()) && in.getSubcooling() > DETERGENT_MATTERS) {
            context.remark(
                    "At this subcooling a trace of detergent can cut the flux by a third; no method foresees it.");
        }
        double minimum = minimumSuperheat(in);
        if (in.getWallSuperheat() < minimum) {
            context.warn(
                    "The film may collapse: the wall superheat is below the estimated minimum of {} on steel.",
                    Kind.TEMPERATURE_DIFFERENCE.of(minimum));
        }
    }

    private static double minimumSuperheat(PoolInputs in) {
        double henry = MinimumSuperheat.henry(
                in.getFluid().saturation(in.getPressure()),
                MinimumSuperheat.berenson(in.getFluid(), in.getPressure()),
                in.getSubcooling(),
                HOT_STEEL_DENSITY,
                HOT_STEEL_SPECIFIC_HEAT,
                HOT_STEEL_CONDUCTIVITY);
        // Henry is far too low in cold water, where Siviour lost his films about where Dhir and Purohit say.
        return "Water".equals(in.getFluid().name())
                ? Math.max(henry, MinimumSuperheat.dhirPurohit(in.getSubcooling()))
                : henry;
    }
}
