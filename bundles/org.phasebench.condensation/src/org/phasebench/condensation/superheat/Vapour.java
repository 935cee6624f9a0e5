package org.phasebench.condensation.superheat;

import static org.phasebench.physics.Constants.GAS_CONSTANT;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Interval;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Saturation;
import org.phasebench.api.Variable;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.model.HotVapourInputs;
import org.phasebench.physics.Clapeyron;

/**
 * Vapour at or above its saturation temperature.
 *
 * @param heat what it gives up in becoming saturated liquid
 */
public record Vapour(Fluid fluid, Saturation saturation, double temperature, double heat) {
    public static final String HEAT_EQUATION =
            "ΔH = i_v(T_g, p) − i_L(p) -- the enthalpy of the vapour over that of saturated liquid";
    public static final String KINETIC_EQUATION = "K(T) = sqrt(M / (2 π R T))";
    public static final Variable SUPERHEAT = new Variable("ΔT_sup", "Superheat", Kind.TEMPERATURE_DIFFERENCE);
    private static final Variable HEAT =
            new Variable("ΔH", "Heat given up down to saturated liquid", Kind.SPECIFIC_ENERGY);
    private static final Variable SATURATION = new Variable("T_s", "Saturation temperature", Kind.TEMPERATURE);
    private static final double LEAST_SUPERHEAT = 0.01;

    public static Vapour of(HotVapourInputs in, Context context) {
        return of(
                in.getFluid(), context.saturation(in.getFluid(), in.getPressure()), in.getVapourTemperature(), context);
    }

    public static Vapour of(Fluid fluid, Saturation saturation, double temperature, Context context) {
        double superheat =
                context.note(SUPERHEAT, Math.max(0, temperature - context.note(SATURATION, saturation.temperature())));
        double heat = superheat == 0
                ? saturation.latentHeat()
                : context.vapour(fluid, saturation.pressure(), temperature).enthalpy()
                        - saturation.liquid().enthalpy();
        return new Vapour(fluid, saturation, saturation.temperature() + superheat, context.note(HEAT, heat));
    }

    /** For the tasks on a tube, whose coefficients have no meaning in saturated vapour. */
    public static void requireSuperheated(HotVapourInputs in) {
        requireAtLeast(
                in,
                Walls.saturationTemperature(in) + LEAST_SUPERHEAT,
                "just above saturation. For saturated vapour use condensation.horizontal-tube");
    }

    /** @param meaning says what the least temperature is */
    public static void requireAtLeast(HotVapourInputs in, double least, String meaning) {
        if (in.getVapourTemperature() < least - Walls.SHOWN_ROUNDING) {
            throw new InvalidInput(
                    "vapourTemperature",
                    "{} is not allowed: it must be at least {}, {}.",
                    Kind.TEMPERATURE.of(in.getVapourTemperature()),
                    Kind.TEMPERATURE.of(least),
                    meaning);
        }
    }

    /** The vapour temperatures that a chart spans. */
    public static Interval temperatures(HotVapourInputs in) {
        double saturation = Walls.saturationTemperature(in);
        return Interval.between(saturation + LEAST_SUPERHEAT, saturation + 120);
    }

    /** The mass flux of molecules that strike a surface, for each pascal. */
    public static double kineticFactor(Fluid fluid, double temperature) {
        return Math.sqrt(fluid.molarMass() / (2 * Math.PI * GAS_CONSTANT * temperature));
    }

    /** Silver's coefficient of the interface, on saturation less surface temperature. */
    public static double silverCoefficient(Fluid fluid, Saturation saturation, double surface, double captured) {
        return captured
                * kineticFactor(fluid, surface)
                * square(saturation.latentHeat())
                * saturation.vapour().density()
                / ((surface + saturation.temperature()) / 2);
    }

    public double superheat() {
        return temperature - saturation.temperature();
    }

    /** The rise of {@link #drive} for each of the first kelvins below saturation, if there is no superheat. */
    public double driveSlope() {
        return Clapeyron.slope(saturation) - saturation.pressure() / (2 * temperature);
    }

    /** The pressure that drives condensation on a surface, if the molecules arrive at the temperature of the bulk. */
    public double drive(double surface) {
        return saturation.pressure() * Math.sqrt(surface / temperature)
                - fluid.saturationAtTemperature(surface).pressure();
    }
}
