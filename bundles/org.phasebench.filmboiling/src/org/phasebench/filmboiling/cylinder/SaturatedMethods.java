package org.phasebench.filmboiling.cylinder;

import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourthRoot;

import java.util.List;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.filmboiling.model.CylinderInputs;
import org.phasebench.filmboiling.model.CylinderOutputs;
import org.phasebench.filmboiling.pool.Film;
import org.phasebench.filmboiling.pool.FilmModel;
import org.phasebench.filmboiling.pool.Fluxes;
import org.phasebench.filmboiling.pool.FrederkingClark;
import org.phasebench.filmboiling.pool.Pools;

/** The methods for a cylinder in saturated liquid. */
final class SaturatedMethods {
    private static final Limit WIRES_TO_TUBES = Limit.atMost("diameter", 0.047);
    private static final String BREEN_FACTOR = "F = (1 + 0.34 Sp)^2 / Sp";

    private SaturatedMethods() {}

    static List<Method<CylinderInputs, CylinderOutputs>> all() {
        return List.of(
                bromley(),
                bromley1952(),
                breenWestwater(),
                breenWestwaterPiecewise(),
                baumeisterHamill(),
                saturated(
                        FrederkingClark.description().range(Limit.atLeast(Film.RAYLEIGH, 1e7)),
                        FrederkingClark::fluxes));
    }

    private static Method<CylinderInputs, CylinderOutputs> bromley() {
        return saturated(
                Method.named("bromley", "Bromley")
                        .source("Bromley 1950, as eq. 2 of Siviour 1970", Provenance.SOURCE)
                        .equations("q_f = 0.62 (Gr(D) Pr_v (0.5 + 1/Sp))^(1/4) k_v ΔT / D")
                        .range(Cylinders.MIDDLE_SIZES)
                        .accuracy("Fitted on tubes of 4.8 to 12.7 mm in six liquids. Theory bounds the constant by "
                                + "0.512 and 0.724."),
                (film, diameter) -> Fluxes.saturated(film.laminarFlux(0.62, diameter, film.linearFactor(0.5))));
    }

    private static Method<CylinderInputs, CylinderOutputs> bromley1952() {
        return saturated(
                Method.named("bromley-1952", "Bromley (1952)")
                        .source("Bromley 1952, as eq. 5 of Siviour 1970", Provenance.SOURCE)
                        .equations("q_f = 0.62 (Gr(D) Pr_v (1 + 0.4 Sp)^2 / Sp)^(1/4) k_v ΔT / D")
                        .range(Cylinders.MIDDLE_SIZES),
                (film, diameter) -> Fluxes.saturated(film.laminarFlux(0.62, diameter, film.squaredFactor(0.4))));
    }

    private static Method<CylinderInputs, CylinderOutputs> breenWestwater() {
        return saturated(
                Method.named("breen-westwater", "Breen-Westwater")
                        .source("Breen and Westwater 1962, as eq. 7 of Siviour 1970", Provenance.SOURCE)
                        .equations("q_f = (0.59 + 0.069 y) (Gr(λ_c) Pr_v F)^(1/4) k_v ΔT / λ_c")
                        .equations(BREEN_FACTOR)
                        .range(WIRES_TO_TUBES),
                (film, diameter) -> onWavelength(film, 0.59 + 0.069 * film.criticalWavelength() / diameter));
    }

    private static Method<CylinderInputs, CylinderOutputs> breenWestwaterPiecewise() {
        return saturated(
                Method.named("breen-westwater-piecewise", "Breen-Westwater, piecewise")
                        .source("Breen and Westwater 1962, as eqs. 9 to 11 of Siviour 1970", Provenance.SOURCE)
                        .equations("""
                                q_f = 0.6 (Gr(λ_c) Pr_v F)^(1/4) k_v ΔT / λ_c -- for y below 0.8
                                q_f = 0.62 (Gr(D) Pr_v F)^(1/4) k_v ΔT / D -- for y from 0.8 to 8
                                q_f = 0.16 y^0.83 (Gr(λ_c) Pr_v F)^(1/4) k_v ΔT / λ_c -- for y above 8
                                """)
                        .equations(BREEN_FACTOR)
                        .range(WIRES_TO_TUBES)
                        .note("It jumps by 2 % at y = 0.8 and by 14 % at y = 8."),
                (film, diameter) -> {
                    double y = film.criticalWavelength() / diameter;
                    if (y < 0.8 || y > 8) {
                        return onWavelength(film, y < 0.8 ? 0.6 : 0.16 * Math.pow(y, 0.83));
                    }
                    return Fluxes.saturated(film.laminarFlux(0.62, diameter, film.squaredFactor(0.34)));
                });
    }

    private static Method<CylinderInputs, CylinderOutputs> baumeisterHamill() {
        return saturated(
                Method.named("baumeister-hamill", "Baumeister-Hamill")
                        .source("Baumeister and Hamill 1967, as eq. 12 of Siviour 1970", Provenance.SOURCE)
                        .equations("q_f = 0.59 ((1 + 0.585 y + y^3 / 228) Gr(λ_c) Pr_v F)^(1/4) k_v ΔT / λ_c")
                        .equations(BREEN_FACTOR)
                        .range(WIRES_TO_TUBES),
                (film, diameter) -> {
                    double y = film.criticalWavelength() / diameter;
                    return onWavelength(film, 0.59 * fourthRoot(1 + 0.585 * y + cube(y) / 228));
                });
    }

    private static Fluxes onWavelength(Film film, double constant) {
        return Fluxes.saturated(film.laminarFlux(constant, film.criticalWavelength(), film.squaredFactor(0.34)));
    }

    private static Method<CylinderInputs, CylinderOutputs> saturated(Method.Builder description, FilmModel model) {
        description.equations("y = λ_c / D").equations(Film.WAVELENGTH_EQUATIONS);
        return Cylinders.method(Pools.saturatedOnly(description, "Siviour or Sakurai"), model);
    }
}
