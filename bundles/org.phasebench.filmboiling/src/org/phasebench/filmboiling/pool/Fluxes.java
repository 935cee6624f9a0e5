package org.phasebench.filmboiling.pool;

import java.util.OptionalDouble;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Variable;
import org.phasebench.filmboiling.model.PoolOutputs;

/**
 * What a film-boiling method finds before radiation is added.
 *
 * @param saturated through the film, in saturated liquid
 * @param gain from subcooling
 * @param radiationShare the method's own B, in place of Bromley's
 */
public record Fluxes(double saturated, double gain, OptionalDouble radiationShare) {
    private static final Variable RADIATED = new Variable("q_r", "Radiated flux", Kind.HEAT_FLUX);
    private static final Variable RADIATION_RATIO = Variable.number("X", "Radiated over film flux");
    private static final Variable RADIATION_SHARE = Variable.number("B", "Share of radiation gained");

    public static final Limit BROMLEY_RADIATION_RANGE = Limit.below(RADIATION_RATIO, 10);
    public static final String EQUATIONS = """
            q_r = ε σ_SB (T_w^4 − T_s^4)
            q = q_f + B q_r + q_L
            """;
    public static final String BROMLEY_RADIATION = "B = 0.75 + 0.25 X / (2.62 + X) -- with X = q_r/q_f";

    public static Fluxes of(double saturated, double gain) {
        return new Fluxes(saturated, gain, OptionalDouble.empty());
    }

    public static Fluxes saturated(double flux) {
        return of(flux, 0);
    }

    public Fluxes times(double factor) {
        return new Fluxes(saturated * factor, gain * factor, radiationShare);
    }

    public Fluxes withRadiationShare(double share) {
        return new Fluxes(saturated, gain, OptionalDouble.of(share));
    }

    /** Adds the radiation, and gives the outputs that every geometry has. */
    public void report(Film film, PoolOutputs out) {
        double radiation = radiationGain(film);
        out.setFilmHeatFlux(saturated);
        out.setRadiationHeatFlux(radiation);
        out.setLiquidHeatFlux(gain);
        out.setHeatFlux(saturated + radiation + gain);
        if (film.exists()) {
            out.setHeatTransferCoefficient(out.getHeatFlux() / film.in().getWallSuperheat());
        } else {
            film.context()
                    .remark(
                            "With no superheat there is no film. What grows without bound, as the coefficient does, is left out.");
        }
    }

    /** The thickness of vapour that would conduct all of the flux that is not radiated. */
    public double filmThickness(Film film) {
        double conducted = saturated + gain + radiationGain(film) - film.radiatedFlux();
        return film.exists() ? film.vapour().conductivity() * film.in().getWallSuperheat() / conducted : 0;
    }

    private double radiationGain(Film film) {
        double radiated = film.context().note(RADIATED, film.radiatedFlux());
        if (radiationShare.isPresent()) {
            return radiationShare.getAsDouble() * radiated;
        }
        double ratio = film.context().note(RADIATION_RATIO, film.exists() ? radiated / saturated : 0);
        return film.context().note(RADIATION_SHARE, 0.75 + 0.25 * ratio / (2.62 + ratio)) * radiated;
    }
}
