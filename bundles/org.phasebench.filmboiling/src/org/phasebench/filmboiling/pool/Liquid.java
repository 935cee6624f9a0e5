package org.phasebench.filmboiling.pool;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Context;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.filmboiling.model.PoolInputs;

/**
 * The layer of liquid that rises beside a {@link Film}.
 *
 * @param state at the mean of the saturation and pool temperatures
 * @param buoyancy b, the density difference across the layer over its density
 */
public record Liquid(Film film, State state, double subcooling, double buoyancy) {
    public static final Variable SUBCOOLING_NUMBER = Variable.number("Sc", "Subcooling number");
    public static final Variable PRANDTL = Variable.number("Pr_L", "Liquid Prandtl number");
    public static final Variable RAYLEIGH = Variable.number("Ra_L", "Liquid Rayleigh number");
    private static final Variable GRASHOF = Variable.number("Gr_L", "Liquid Grashof number");

    public static final String EQUATIONS = """
            Sc = c_L ΔT_sub / r -- liquid (L) at T_s − ΔT_sub/2; ρ_b at the pool's temperature
            Gr_L(x) = g (ρ_b − ρ_s) x^3 / (ρ_L ν_L^2)
            """;

    public static Liquid beside(Film film) {
        PoolInputs in = film.in();
        Context context = film.context();
        Liquid liquid = saturated(film);
        if (in.getSubcooling() > 0) {
            double boiling = film.saturation().temperature();
            State mean = context.liquid(in.getFluid(), in.getPressure(), boiling - in.getSubcooling() / 2);
            State pool = context.liquid(in.getFluid(), in.getPressure(), boiling - in.getSubcooling());
            // A small difference: both densities come from the same table, so that its error cancels.
            double lightest = in.getFluid().liquid(in.getPressure(), boiling).density();
            double buoyancy = Math.max(0, (pool.density() - lightest) / mean.density());
            liquid = new Liquid(film, mean, in.getSubcooling(), buoyancy);
        }
        context.note(SUBCOOLING_NUMBER, liquid.subcoolingNumber());
        context.note(PRANDTL, liquid.prandtl());
        return liquid;
    }

    /** The same pool with no subcooling, from which the gain is measured. */
    public static Liquid saturated(Film film) {
        return new Liquid(film, film.saturation().liquid(), 0, 0);
    }

    public double prandtl() {
        return state.prandtlNumber();
    }

    public double subcoolingNumber() {
        return state.specificHeat() * subcooling / film.saturation().latentHeat();
    }

    /** R, which couples the shear of vapour and liquid. */
    public double couplingRatio() {
        State vapour = film.vapour();
        return Math.sqrt(vapour.density() * vapour.viscosity() / (state.density() * state.viscosity()));
    }

    public double noteGrashof(double length) {
        double grashof = GRAVITY * buoyancy * cube(length) / square(state.kinematicViscosity());
        film.context().note(GRASHOF, grashof);
        film.context().note(RAYLEIGH, grashof * prandtl());
        return grashof;
    }

    /** From Nu = constant × (Gr Pr^prandtlPower)^power. */
    public double flux(double constant, double prandtlPower, double power, double length) {
        double grashof = noteGrashof(length);
        if (grashof == 0) {
            return 0;
        }
        double nusselt = constant * Math.pow(grashof * Math.pow(prandtl(), prandtlPower), power);
        return nusselt * state.conductivity() * subcooling / length;
    }
}
