package org.phasebench.ice.melting;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Constants.ICE_POINT;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.square;

import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.ice.common.Water;
import org.phasebench.ice.model.FreeInputs;

/**
 * The layer of chilled water on ice in a still tank.
 *
 * @param warmth the temperature of the tank in °C
 * @param film water halfway between the ice and the tank
 * @param buoyancy the difference of density that drives the layer
 */
record StillWater(double warmth, State film, double buoyancy) {
    private static final Variable BUOYANCY = new Variable("Δρ", "Driving difference of density", Kind.DENSITY);
    private static final Variable PRANDTL = Variable.number("Pr", "Prandtl number");
    private static final int LAYER_POINTS = 40;

    /** @param buoyancy from the temperature of the tank in °C */
    static StillWater of(FreeInputs in, DoubleUnaryOperator buoyancy, Context context) {
        double warmth = in.getLiquidTemperature() - ICE_POINT;
        State film = Water.at(ICE_POINT + warmth / 2, context);
        context.note(PRANDTL, film.prandtlNumber());
        return new StillWater(warmth, film, context.note(BUOYANCY, buoyancy.applyAsDouble(warmth)));
    }

    /** Blind to the density maximum: it vanishes at 8.14 °C, where nothing happens in the water. */
    static double endToEnd(double warmth) {
        return Math.abs(Water.density(0) - Water.density(warmth));
    }

    /** The factor 3 makes this the end-to-end difference in a liquid whose density is linear in temperature. */
    static double throughLayer(double warmth) {
        double tank = Water.density(warmth);
        double sum = 0;
        for (int j = 0; j < LAYER_POINTS; j++) {
            sum += Math.abs(Water.density(warmth * (1 - square((j + 0.5) / LAYER_POINTS))) - tank);
        }
        return 3 * sum / LAYER_POINTS;
    }

    double rayleigh(double length) {
        return GRAVITY * buoyancy * cube(length) / (film.viscosity() * film.thermalDiffusivity());
    }

    double coefficient(DoubleUnaryOperator nusseltOfRayleigh, double length) {
        return nusseltOfRayleigh.applyAsDouble(rayleigh(length)) * film.conductivity() / length;
    }
}
