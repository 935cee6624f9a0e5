package org.phasebench.physics;

import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;

/**
 * A liquid with a lighter phase. With no second gas (null), that is its own vapour, saturated at the pressure. With
 * one, both are at the pressure and the temperature, the gas is dry, and the surface tension is that of the saturated
 * liquid at the temperature.
 */
public record Phases(State liquid, State gas, double surfaceTension) {
    public static Phases of(Saturation saturation) {
        return new Phases(saturation.liquid(), saturation.vapour(), saturation.surfaceTension());
    }

    /** The state that an answer rests on. */
    public static Phases of(Context context, Fluid fluid, double pressure, Fluid gas, double temperature) {
        if (gas == null) {
            return of(context.saturation(fluid, pressure));
        }
        return new Phases(
                context.liquid(fluid, pressure, temperature),
                context.vapour(gas, pressure, temperature),
                context.saturationAtTemperature(fluid, Math.max(temperature, fluid.tripleTemperature()))
                        .surfaceTension());
    }

    /** Checks the inputs {@code fluid}, {@code pressure}, {@code gas} and {@code temperature} together. */
    public static void check(Fluid fluid, double pressure, Fluid gas, double temperature) {
        if (gas == null) {
            Require.saturationPressure(fluid, pressure);
            return;
        }
        if (pressure < fluid.criticalPressure()) {
            Require.saturationPressure(fluid, pressure);
        }
        Require.liquidTemperature("temperature", fluid, pressure, temperature);
        if (temperature < gas.criticalTemperature()) {
            double dewPressure = temperature < gas.tripleTemperature()
                    ? 0
                    : gas.saturationAtTemperature(temperature).pressure();
            if (pressure > dewPressure) {
                throw new InvalidInput(
                        "gas",
                        "{} is not a gas at {} and {}. Leave it blank for a liquid with its own vapour.",
                        gas.name(),
                        Kind.PRESSURE.of(pressure),
                        Kind.TEMPERATURE.of(temperature));
            }
        }
    }

    public double densityDifference() {
        return liquid.density() - gas.density();
    }

    /** Liquid over gas. */
    public double densityRatio() {
        return liquid.density() / gas.density();
    }
}
