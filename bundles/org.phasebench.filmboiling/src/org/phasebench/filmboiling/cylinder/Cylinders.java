package org.phasebench.filmboiling.cylinder;

import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Variable;
import org.phasebench.filmboiling.model.CylinderInputs;
import org.phasebench.filmboiling.model.CylinderOutputs;
import org.phasebench.filmboiling.pool.Film;
import org.phasebench.filmboiling.pool.FilmModel;
import org.phasebench.filmboiling.pool.Fluxes;
import org.phasebench.filmboiling.pool.Pools;
import org.phasebench.filmboiling.pool.SiviourFit;

/** Makes a method for a cylinder out of a {@link FilmModel}. */
final class Cylinders {
    private static final Variable WAVELENGTH_RATIO = Variable.number("y", "Critical wavelength over diameter");

    private static final String OUTPUT_EQUATIONS = """
            δ = k_v ΔT / (q − q_r)
            Bo = D δ / a^2 -- with a² = σ/(g (ρ_s − ρ_v))
            λ = 2 π sqrt(3 / (1/a^2 + 2/D^2))
            """;

    /** Neither a wire, ruled by surface tension, nor a drum, on which the film breaks into cells. */
    static final Limit MIDDLE_SIZES = Limit.between(WAVELENGTH_RATIO, 0.8, 8);

    private Cylinders() {}

    static Method<CylinderInputs, CylinderOutputs> method(Method.Builder description, FilmModel model) {
        return Pools.withBromleyRadiation(description)
                .equations(OUTPUT_EQUATIONS)
                .formula((in, out, context) -> {
                    Film film = Film.of(in, context);
                    double diameter = in.getDiameter();
                    context.note(WAVELENGTH_RATIO, film.criticalWavelength() / diameter);
                    Fluxes fluxes = model.fluxes(film, diameter);
                    fluxes.report(film, out);
                    out.setFilmThickness(fluxes.filmThickness(film));
                    out.setBondNumber(SiviourFit.bondNumber(film, diameter, out.getFilmThickness()));
                    out.setBubbleSpacing(
                            2 * Math.PI * Math.sqrt(3 / (1 / square(film.capillaryLength()) + 2 / square(diameter))));
                });
    }
}
