package org.phasebench.condensation.film;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.NoResult;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.condensation.model.CooledWallInputs;

/**
 * A film of condensate on a cold wall.
 *
 * @param surface saturation at the free surface
 * @param liquid saturated liquid halfway between the surface and the wall
 * @param drop the temperature of the surface less that of the wall
 */
public record Film(Saturation surface, State liquid, double drop) {
    public static final String EQUATIONS = """
            r_e = r + 0.68 c_p ΔT
            -- ρ, μ, k and c_p are of saturated liquid at T_s − ΔT/2; r and the vapour are saturated at T_s
            """;
    public static final String TUBE_EQUATIONS = """
            B = g ρ (ρ − ρ_v) r_e D^3 / (μ k ΔT)
            Re = ρ u D / μ -- the velocity of the vapour with the properties of the liquid
            """;
    /** The film Reynolds number at which waves begin. */
    public static final double WAVY = 30;
    /** The film Reynolds number at which turbulence begins. */
    public static final double TURBULENT = 1800;

    public static final Limit LAMINAR = Limit.below("filmReynolds", TURBULENT);
    /** For the tasks that do not have it as an output. */
    public static final Variable REYNOLDS = Variable.number("Re_f", "Film Reynolds number");

    public static final Variable HEAT = new Variable("r_e", "Heat given up by the condensate", Kind.SPECIFIC_ENERGY);

    /** The film that an answer rests on. */
    public static Film of(Fluid fluid, Saturation surface, double drop, Context context) {
        Film film = new Film(
                surface,
                context.saturationAtTemperature(fluid, surface.temperature() - drop / 2)
                        .liquid(),
                drop);
        context.note(HEAT, film.heat());
        return film;
    }

    /** Of pure saturated vapour. */
    public static Film of(CooledWallInputs in, Context context) {
        return of(in.getFluid(), context.saturation(in.getFluid(), in.getPressure()), in.getWallSubcooling(), context);
    }

    /** For a law whose coefficient goes as a negative power of the subcooling, when there is none. */
    public static NoResult vanished() {
        return new NoResult(
                "With the wall at saturation nothing condenses and the heat flux is 0, but this method's coefficient grows without bound.");
    }

    /** Refuses a film that has no drop across it. */
    public Film existing() {
        if (drop == 0) {
            throw vanished();
        }
        return this;
    }

    /** A step of an iteration. */
    public static Film trial(Fluid fluid, Saturation surface, double drop) {
        return new Film(
                surface,
                fluid.saturationAtTemperature(surface.temperature() - drop / 2).liquid(),
                drop);
    }

    /** The latent heat, with Rohsenow's allowance for the subcooling of the film. */
    public double heat() {
        return surface.latentHeat() + 0.68 * liquid.specificHeat() * drop;
    }

    /** g ρ (ρ − ρ_v). */
    public double weight() {
        return GRAVITY * liquid.density() * (liquid.density() - surface.vapour().density());
    }

    /** B. */
    public double gravityNumber(double diameter) {
        return weight() * heat() * cube(diameter) / (liquid.viscosity() * liquid.conductivity() * drop);
    }

    /** Re, of the vapour's velocity and the liquid's properties. */
    public double shearReynolds(double diameter, double vapourVelocity) {
        return vapourVelocity * diameter / liquid.kinematicViscosity();
    }

    /** Nusselt's mean coefficient of a horizontal tube in still vapour. */
    public double stillCoefficient(double diameter) {
        return 0.728 * fourthRoot(gravityNumber(diameter)) * liquid.conductivity() / diameter;
    }

    /** The mean coefficient of a horizontal tube in flowing vapour, by Shekriladze and Gomelauri. */
    public double shearedCoefficient(double diameter, double vapourVelocity) {
        double reynolds = shearReynolds(diameter, vapourVelocity);
        double nusselt = 0.64 * Math.sqrt(reynolds + Math.sqrt(square(reynolds) + 1.69 * gravityNumber(diameter)));
        return nusselt * liquid.conductivity() / diameter;
    }

    /** The condensate that a metre of horizontal tube makes. */
    public double flowPerLength(double heatFlux, double diameter) {
        return heatFlux * Math.PI * diameter / heat();
    }

    /** The film Reynolds number of a horizontal tube, each side of which carries half the flow. */
    public double tubeReynolds(double flowPerLength) {
        return 2 * flowPerLength / liquid.viscosity();
    }
}
