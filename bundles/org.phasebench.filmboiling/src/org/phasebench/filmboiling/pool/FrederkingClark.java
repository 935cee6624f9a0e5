package org.phasebench.filmboiling.pool;

import org.phasebench.api.Method;
import org.phasebench.api.Provenance;

/** The turbulent film on a large body of any shape. */
public final class FrederkingClark {
    private FrederkingClark() {}

    public static Method.Builder description() {
        return Method.named("frederking-clark", "Frederking-Clark")
                .source("Frederking and Clark, as eq. 23 of Siviour 1970", Provenance.SOURCE)
                .equations("""
                        q_f = 0.14 Ra^(1/3) k_v ΔT / x -- x is the diameter or height, and cancels
                        Ra = Gr(x) Pr_v (0.5 + 1/Sp)
                        """);
    }

    public static Fluxes fluxes(Film film, double size) {
        film.noteRayleigh(size);
        return Fluxes.saturated(film.turbulentFlux(0.14, size, film.linearFactor(0.5)));
    }
}
