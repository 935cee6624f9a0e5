package org.phasebench.filmboiling.collapse;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourthRoot;

import org.phasebench.api.Context;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.filmboiling.model.BodyInputs;
import org.phasebench.filmboiling.model.Shape;
import org.phasebench.filmboiling.pool.MinimumSuperheat;
import org.phasebench.physics.Capillarity;
import org.phasebench.physics.FreeConvection;
import org.phasebench.physics.Radiation;

/** A body in a still pool, with the two film branches that the second crisis and the boiling curve are read from. */
public record Bath(BodyInputs in, Context context, Saturation saturation) {
    public static final String FILM_EQUATIONS = """
            h(r') = C (k_f^3 ρ_f (ρ_l − ρ_f) g r' / (μ_f ΔT))^(1/4) -- vapour (f) at T_s + ΔT/2
            C = max(0.62 / D^(1/4), 0.425 / L_c^(1/4)) -- 0.67 for a sphere; the second alone for a plate
            L_c = sqrt(σ / (g Δρ))
            """;
    public static final String BROMLEY_EQUATION = """
            q_B = h(r + 0.4 c_f ΔT) ΔT + 0.75 ε σ_SB (T_w^4 − T_s^4) + q_n -- q_n is free convection from T_s to the pool
            """;
    public static final String KUTATELADZE_EQUATION = """
            q_K = h(r F + 0.5 c_f ΔT) ΔT + 0.75 ε σ_SB (T_w^4 − T_s^4)
            """;
    public static final String FACTOR_EQUATION = "F = 1 + 0.065 (ρ_l / ρ_v)^0.8 c_l θ / r";

    private static final Variable FACTOR = Variable.number("F", "Subcooling factor");

    public static Bath of(BodyInputs in, Context context) {
        context.note(
                MinimumSuperheat.REDUCED_PRESSURE,
                in.getPressure() / in.getFluid().criticalPressure());
        return new Bath(in, context, context.saturation(in.getFluid(), in.getPressure()));
    }

    public double subcoolingFactor(double subcooling) {
        State liquid = saturation.liquid();
        double densityRatio = liquid.density() / saturation.vapour().density();
        return context.note(
                FACTOR,
                1 + 0.065 * Math.pow(densityRatio, 0.8) * liquid.specificHeat() * subcooling / saturation.latentHeat());
    }

    /** Passes on the caveats of the film's properties at a superheat that the answer rests on. */
    public void restOnFilmAt(double superheat) {
        if (context.explains()) {
            context.vapour(in.getFluid(), in.getPressure(), saturation.temperature() + superheat / 2);
        }
    }

    public double bromleyFlux(double superheat, double subcooling, double emissivity) {
        return filmFlux(superheat, 1, 0.4, emissivity) + freeConvection(0, subcooling);
    }

    /** Kutateladze and others 1953, eq. 1, with Bromley's coefficient and radiation. */
    public double kutateladzeFlux(double superheat, double subcooling, double emissivity) {
        return filmFlux(superheat, subcoolingFactor(subcooling), 0.5, emissivity);
    }

    private double filmFlux(double superheat, double latentFactor, double sensibleShare, double emissivity) {
        double boiling = saturation.temperature();
        State film = in.getFluid().vapour(in.getPressure(), boiling + superheat / 2);
        double heat = saturation.latentHeat() * latentFactor + sensibleShare * film.specificHeat() * superheat;
        double weight = GRAVITY * film.density() * (saturation.liquid().density() - film.density());
        return shapeConstant() * fourthRoot(cube(film.conductivity() * superheat) * weight * heat / film.viscosity())
                + 0.75 * Radiation.flux(emissivity, boiling + superheat, boiling);
    }

    /** Never below that of a plate, which makes large bodies independent of their size. */
    private double shapeConstant() {
        double plate = 0.425 / fourthRoot(Capillarity.length(saturation));
        return switch (in.getShape()) {
            case PLATE -> plate;
            case CYLINDER -> Math.max(plate, 0.62 / fourthRoot(in.getDiameter()));
            case SPHERE -> Math.max(plate, 0.67 / fourthRoot(in.getDiameter()));
        };
    }

    /** The flux of single-phase convection from a surface at this superheat. */
    public double freeConvection(double superheat, double subcooling) {
        double difference = superheat + subcooling;
        if (difference <= 0) {
            return 0;
        }
        State liquid = superheat >= subcooling
                ? saturation.liquid()
                : in.getFluid().liquid(in.getPressure(), saturation.temperature() + (superheat - subcooling) / 2);
        double size = in.getShape() == Shape.PLATE ? 1 : in.getDiameter();
        double rayleigh = FreeConvection.rayleigh(liquid, difference, size);
        double nusselt = switch (in.getShape()) {
            case PLATE -> 0.15 * Math.cbrt(rayleigh);
            case CYLINDER -> FreeConvection.horizontalCylinder(rayleigh, liquid.prandtlNumber());
            case SPHERE -> FreeConvection.sphere(rayleigh, liquid.prandtlNumber());
        };
        return nusselt * liquid.conductivity() * difference / size;
    }
}
