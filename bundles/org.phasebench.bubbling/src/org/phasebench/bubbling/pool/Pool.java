package org.phasebench.bubbling.pool;

import static org.phasebench.physics.Constants.GRAVITY;

import org.phasebench.api.Context;
import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.NoResult;
import org.phasebench.api.Variable;
import org.phasebench.bubbling.model.SystemInputs;
import org.phasebench.physics.Capillarity;
import org.phasebench.physics.Constants;
import org.phasebench.physics.Phases;

/** A liquid and the gas in it, with the scales that every bubbling task is built on. */
public record Pool(Phases phases, double laplaceLength) {
    public static final String BOOK = "Kutateladze and Styrikovich 1958, Hydraulics of Gas-Liquid Systems";
    public static final String LENGTH_EQUATION = "L_c = sqrt(σ / (g Δρ)) -- with Δρ = ρ_l − ρ_g";
    public static final String LIQUID_SCALE_EQUATION = "U_l = (g σ Δρ / ρ_l^2)^(1/4)";
    public static final String GAS_SCALE_EQUATION = "U_g = (g σ Δρ / ρ_g^2)^(1/4)";
    public static final Limit WATER = Limit.oneOf("fluid", "Water");
    public static final Limit OWN_VAPOUR = Limit.oneOf("gas", Field.NONE);

    private static final Variable LAPLACE_LENGTH = new Variable("L_c", "Laplace length", Kind.SIZE);

    public static Pool of(SystemInputs in, Context context) {
        Pool pool = of(Phases.of(context, in.getFluid(), in.getPressure(), in.getGas(), in.getTemperature()));
        context.note(LAPLACE_LENGTH, pool.laplaceLength);
        return pool;
    }

    public static Pool of(Phases phases) {
        if (phases.densityDifference() <= 0) {
            throw new NoResult(
                    "The gas, at {}, is no lighter than the liquid, at {}.",
                    Kind.DENSITY.of(phases.gas().density()),
                    Kind.DENSITY.of(phases.liquid().density()));
        }
        return new Pool(phases, Capillarity.length(phases.surfaceTension(), phases.densityDifference()));
    }

    public static void check(SystemInputs in, Context context) {
        Phases.check(in.getFluid(), in.getPressure(), in.getGas(), in.getTemperature());
    }

    /** The pressures for a chart: those at which the liquid neither boils away nor turns critical. */
    public static Interval pressures(SystemInputs in) {
        Fluid fluid = in.getFluid();
        double lowest = in.getGas() == null
                ? Math.max(1.1 * fluid.triplePressure(), 0.002 * fluid.criticalPressure())
                : Math.min(in.getPressure(), Constants.ATMOSPHERE);
        return Interval.between(lowest, 0.85 * fluid.criticalPressure());
    }

    public double liquidDensity() {
        return phases.liquid().density();
    }

    public double gasDensity() {
        return phases.gas().density();
    }

    public double densityDifference() {
        return phases.densityDifference();
    }

    public double surfaceTension() {
        return phases.surfaceTension();
    }

    public double viscosity() {
        return phases.liquid().viscosity();
    }

    public double kinematicViscosity() {
        return phases.liquid().kinematicViscosity();
    }

    public double gasOverLiquid() {
        return gasDensity() / liquidDensity();
    }

    public double gasOverDifference() {
        return gasDensity() / densityDifference();
    }

    public double reducedGravity() {
        return GRAVITY * densityDifference() / liquidDensity();
    }

    /** The velocity scale of a bubble in the liquid. */
    public double liquidScale() {
        return Math.sqrt(surfaceTension() / (liquidDensity() * laplaceLength));
    }

    /** The velocity scale of a drop in the gas. */
    public double gasScale() {
        return Math.sqrt(surfaceTension() / (gasDensity() * laplaceLength));
    }

    public double mixtureDensity(double voidFraction) {
        return liquidDensity() - voidFraction * densityDifference();
    }
}
