package org.phasebench.physics;

import org.phasebench.api.Fluid;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;

/** The checks of inputs against a fluid that most tasks need. */
public final class Require {
    private Require() {}

    /** The input {@code pressure} must be one at which the fluid can boil. */
    public static void saturationPressure(Fluid fluid, double pressure) {
        if (pressure >= fluid.criticalPressure()) {
            throw new InvalidInput(
                    "pressure",
                    "{} is not allowed: it must be below the critical pressure of {}, {}.",
                    Kind.PRESSURE.of(pressure),
                    fluid.name(),
                    Kind.PRESSURE.of(fluid.criticalPressure()));
        }
        if (pressure < fluid.triplePressure()) {
            throw new InvalidInput(
                    "pressure",
                    "{} is not allowed: it must be at least the triple-point pressure of {}, or the start of its"
                            + " table: {}.",
                    Kind.PRESSURE.of(pressure),
                    fluid.name(),
                    Kind.PRESSURE.of(fluid.triplePressure()));
        }
    }

    /** The input {@code subcooling} must leave the pool liquid. */
    public static void unfrozenPool(Fluid fluid, double pressure, double subcooling) {
        if (subcooling > 0) {
            double most = fluid.saturation(pressure).temperature() - freezingPoint(fluid);
            if (subcooling > most) {
                throw new InvalidInput(
                        "subcooling",
                        "{} is too much: {} freezes, or its properties end, beyond {}.",
                        Kind.TEMPERATURE_DIFFERENCE.of(subcooling),
                        fluid.name(),
                        Kind.TEMPERATURE_DIFFERENCE.of(most));
            }
        }
    }

    /** The named input must be a temperature at which the fluid is liquid, saturation included. */
    public static void liquidTemperature(String input, Fluid fluid, double pressure, double temperature) {
        double highest = pressure < fluid.criticalPressure()
                ? fluid.saturation(pressure).temperature()
                : fluid.criticalTemperature();
        if (temperature > highest || temperature < freezingPoint(fluid)) {
            throw new InvalidInput(
                    input,
                    "{} is not allowed: at {}, the properties of liquid {} run from {} to its saturation temperature, {}.",
                    Kind.TEMPERATURE.of(temperature),
                    Kind.PRESSURE.of(pressure),
                    fluid.name(),
                    Kind.TEMPERATURE.of(freezingPoint(fluid)),
                    Kind.TEMPERATURE.of(highest));
        }
    }

    /** Water under air freezes at 0 °C, a hundredth of a kelvin below its triple point. */
    public static double freezingPoint(Fluid fluid) {
        return "Water".equals(fluid.name()) ? Constants.ICE_POINT : fluid.tripleTemperature();
    }
}
