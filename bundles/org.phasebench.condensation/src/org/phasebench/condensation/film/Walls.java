package org.phasebench.condensation.film;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;

import org.phasebench.api.Fluid;
import org.phasebench.api.Interval;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.chart.Sketch;
import org.phasebench.condensation.model.CooledWallInputs;
import org.phasebench.condensation.model.VapourInputs;
import org.phasebench.physics.Require;

/** The temperatures that a condensing wall may have. */
public final class Walls {
    private static final double ROUNDING = 1e-9;

    /** In K. Lets a limit pass that was typed with the six digits in which it is shown. */
    public static final double SHOWN_ROUNDING = 5e-4;

    private Walls() {}

    /** Checks the pressure, and returns the saturation temperature. */
    public static double saturationTemperature(VapourInputs in) {
        Require.saturationPressure(in.getFluid(), in.getPressure());
        return in.getFluid().saturation(in.getPressure()).temperature();
    }

    public static void check(CooledWallInputs in) {
        requireUnfrozen("wallSubcooling", in.getFluid(), saturationTemperature(in), in.getWallSubcooling());
    }

    /** The named input is a subcooling, which must not reach below the triple point. */
    public static void requireUnfrozen(String input, Fluid fluid, double vapourTemperature, double subcooling) {
        double most = vapourTemperature - fluid.tripleTemperature();
        if (subcooling > most + ROUNDING) {
            throw new InvalidInput(
                    input,
                    "{} is too much: beyond {}, the condensate of {} freezes or its properties end.",
                    Kind.TEMPERATURE_DIFFERENCE.of(subcooling),
                    Kind.TEMPERATURE_DIFFERENCE.of(most),
                    fluid.name());
        }
    }

    /**
     * The named input is a temperature from the triple point up to a ceiling.
     *
     * @param ceilingName such as "saturation temperature"
     */
    public static void requireAtMost(
            String input, Fluid fluid, double temperature, String ceilingName, double ceiling) {
        if (temperature > ceiling + SHOWN_ROUNDING) {
            throw new InvalidInput(
                    input,
                    "{} is not allowed: it must be at most the {}, {}.",
                    Kind.TEMPERATURE.of(temperature),
                    ceilingName,
                    Kind.TEMPERATURE.of(ceiling));
        }
        if (temperature < fluid.tripleTemperature() - ROUNDING) {
            throw new InvalidInput(
                    input,
                    "{} is too cold: the condensate of {} freezes, or its properties end, below {}.",
                    Kind.TEMPERATURE.of(temperature),
                    fluid.name(),
                    Kind.TEMPERATURE.of(fluid.tripleTemperature()));
        }
    }

    /** The fall from a ceiling to a temperature that {@link #requireAtMost} has passed: 0 if they differ only by rounding. */
    public static double fall(double ceiling, double temperature) {
        return isNil(ceiling - temperature) ? 0 : ceiling - temperature;
    }

    /** Whether a difference is lost in the rounding of a temperature, so that a fall in vapour pressure would be noise. */
    public static boolean isNil(double difference) {
        return difference < ROUNDING;
    }

    /** The wall subcoolings that a chart spans. */
    public static Interval subcoolings(VapourInputs in) {
        double most = Math.min(50, saturationTemperature(in) - in.getFluid().tripleTemperature());
        return Interval.between(most / 100, most);
    }

    /** A vertical wall in section, with its film. */
    public static Sketch sketch(String vapour) {
        return Sketch.blank()
                .box(VAPOUR, 95, 5, 125, 110)
                .polygon(LIQUID, 95, 12, 102, 25, 107, 55, 111, 108, 95, 108)
                .box(SOLID, 80, 12, 15, 96)
                .dimension(55, 12, 55, 108, "H")
                .arrow(120, 60, 120, 95)
                .label(138, 78, "film")
                .label(170, 25, vapour);
    }
}
