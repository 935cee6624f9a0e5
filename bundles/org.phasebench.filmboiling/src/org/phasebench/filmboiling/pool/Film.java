package org.phasebench.filmboiling.pool;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.filmboiling.model.PoolInputs;
import org.phasebench.physics.Capillarity;
import org.phasebench.physics.Radiation;

/**
 * The vapour film on a hot wall in a still pool, in the groups of Siviour 1970.
 *
 * @param vapour at the mean of the wall and saturation temperatures
 * @param superheatNumber Sp, the vapour's sensible heat over the latent heat
 */
public record Film(
        PoolInputs in,
        Context context,
        Saturation saturation,
        State vapour,
        double densityDifference,
        double superheatNumber) {
    public static final Variable SUPERHEAT_NUMBER = Variable.number("Sp", "Superheat number");
    public static final Variable RAYLEIGH = Variable.number("Ra", "Film Rayleigh number");
    private static final Variable GRASHOF = Variable.number("Gr", "Film Grashof number");
    private static final Variable HEAT_FACTOR = Variable.number("F", "Sensible-heat factor");
    private static final Variable WAVELENGTH = new Variable("λ_c", "Critical wavelength", Kind.SIZE);

    public static final String EQUATIONS = """
            Sp = c_v ΔT / r -- vapour (v) at T_s + ΔT/2; r, σ and ρ_s at saturation
            Gr(x) = g ρ_v (ρ_s − ρ_v) x^3 / μ_v^2
            """;
    public static final String WAVELENGTH_EQUATIONS = """
            a = sqrt(σ / (g (ρ_s − ρ_v)))
            λ_c = 2 π a
            """;

    public static Film of(PoolInputs in, Context context) {
        Saturation saturation = context.saturation(in.getFluid(), in.getPressure());
        double superheat = in.getWallSuperheat();
        State vapour = context.vapour(in.getFluid(), in.getPressure(), saturation.temperature() + superheat / 2);
        return new Film(
                in,
                context,
                saturation,
                vapour,
                saturation.liquid().density() - vapour.density(),
                context.note(SUPERHEAT_NUMBER, vapour.specificHeat() * superheat / saturation.latentHeat()));
    }

    /** The factor F of a method that takes the latent heat as r + share × c ΔT. */
    public double linearFactor(double share) {
        return share + 1 / superheatNumber;
    }

    /** The factor F of a method that takes the latent heat as r (1 + share × Sp)². */
    public double squaredFactor(double share) {
        return square(1 + share * superheatNumber) / superheatNumber;
    }

    public double capillaryLength() {
        return Capillarity.length(saturation.surfaceTension(), densityDifference);
    }

    public double criticalWavelength() {
        return context.note(WAVELENGTH, 2 * Math.PI * capillaryLength());
    }

    public double grashof(double length) {
        return GRAVITY * vapour.density() * densityDifference * cube(length) / square(vapour.viscosity());
    }

    public double noteRayleigh(double length) {
        return context.note(RAYLEIGH, grashof(length) * vapour.prandtlNumber() * linearFactor(0.5));
    }

    /** From Nu = constant × (Gr Pr F)^(1/4). */
    public double laminarFlux(double constant, double length, double factor) {
        return flux(constant * fourthRoot(group(length, factor)), length);
    }

    /** From Nu = constant × (Gr Pr F)^(1/3), in which the length cancels. */
    public double turbulentFlux(double constant, double length, double factor) {
        return flux(constant * Math.cbrt(group(length, factor)), length);
    }

    private double group(double length, double factor) {
        return context.note(GRASHOF, grashof(length)) * vapour.prandtlNumber() * context.note(HEAT_FACTOR, factor);
    }

    /** With no superheat the Nusselt number has no bound, but in every law the flux still falls to 0. */
    public double flux(double nusselt, double length) {
        double superheat = in.getWallSuperheat();
        return superheat == 0 ? 0 : nusselt * vapour.conductivity() * superheat / length;
    }

    /** False on a wall at saturation. */
    public boolean exists() {
        return in.getWallSuperheat() > 0;
    }

    public double radiatedFlux() {
        double boiling = saturation.temperature();
        return Radiation.flux(in.getEmissivity(), boiling + in.getWallSuperheat(), boiling);
    }
}
