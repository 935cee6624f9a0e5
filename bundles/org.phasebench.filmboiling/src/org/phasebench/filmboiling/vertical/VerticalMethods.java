package org.phasebench.filmboiling.vertical;

import static org.phasebench.physics.Powers.fourth;

import java.util.List;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.filmboiling.model.VerticalInputs;
import org.phasebench.filmboiling.model.VerticalOutputs;
import org.phasebench.filmboiling.pool.Film;
import org.phasebench.filmboiling.pool.FilmModel;
import org.phasebench.filmboiling.pool.Fluxes;
import org.phasebench.filmboiling.pool.FrederkingClark;
import org.phasebench.filmboiling.pool.LaminarTheory;
import org.phasebench.filmboiling.pool.Pools;
import org.phasebench.filmboiling.pool.SiviourFit;

/** The methods for a vertical surface. */
final class VerticalMethods {
    private static final Variable HEIGHT_RATIO = Variable.number("H/H_c", "Height over transition height");
    private static final Limit LAMINAR = Limit.atMost(HEIGHT_RATIO, 1)
            .advising("A laminar method reads low on a taller film; see Frederking-Clark.");
    private static final String FOR_SUBCOOLING = "Siviour's integral theory";
    /** The film Reynolds number at which Hsu and Westwater saw waves begin. */
    private static final double TRANSITION_REYNOLDS = 100;

    private VerticalMethods() {}

    static List<Method<VerticalInputs, VerticalOutputs>> all() {
        return List.of(
                bromley("bromley", "Bromley", 17, 0.8, "Frederking's recommended mean of the two bounds."),
                bromley("bromley-stagnant", "Bromley, liquid at rest", 15, 0.667, "The lower bound."),
                bromley("bromley-free", "Bromley, no shear", 15, 0.943, "The upper bound."),
                method(
                        Pools.saturatedOnly(FrederkingClark.description(), FOR_SUBCOOLING)
                                .range(Limit.atLeast(Film.RAYLEIGH, 1e7)),
                        FrederkingClark::fluxes),
                siviour(),
                laminar(LaminarTheory.siviourIntegral()),
                laminar(LaminarTheory.frederkingHopenfeld()),
                laminar(LaminarTheory.sparrowCess()),
                laminar(LaminarTheory.nishikawaIto()));
    }

    private static Method<VerticalInputs, VerticalOutputs> bromley(
            String id, String label, int equation, double constant, String accuracy) {
        Method.Builder description = Method.named(id, label)
                .source("Bromley 1950, as eq. " + equation + " of Siviour 1970", Provenance.SOURCE)
                .equations("q_f = " + constant + " (Gr(H) Pr_v (0.5 + 1/Sp))^(1/4) k_v ΔT / H")
                .range(LAMINAR)
                .accuracy(accuracy);
        return method(
                Pools.saturatedOnly(description, FOR_SUBCOOLING),
                (film, height) -> Fluxes.saturated(film.laminarFlux(constant, height, film.linearFactor(0.5))));
    }

    private static Method<VerticalInputs, VerticalOutputs> siviour() {
        return method(
                SiviourFit.describeEqualCylinder(Method.named("siviour", "Siviour")
                        .source("Siviour 1970, sections 3.4 and 9.8", Provenance.SOURCE)
                        .equations("D = 0.77^4 H -- the horizontal cylinder of equal laminar flux")),
                SiviourFit.onEqualCylinder(1));
    }

    private static Method<VerticalInputs, VerticalOutputs> laminar(LaminarTheory theory) {
        return method(theory.description().range(LAMINAR), theory.model());
    }

    private static Method<VerticalInputs, VerticalOutputs> method(Method.Builder description, FilmModel model) {
        return Pools.withBromleyRadiation(description)
                .equations("H_c = (100^4 / (4 Gr(H)))^(1/3) (0.5 + 1/Sp) Pr_v H -- Hsu and Westwater; H cancels")
                .formula((in, out, context) -> {
                    Film film = Film.of(in, context);
                    model.fluxes(film, in.getHeight()).report(film, out);
                    double transition = Math.cbrt(fourth(TRANSITION_REYNOLDS) / (4 * film.grashof(1)))
                            * film.linearFactor(0.5)
                            * film.vapour().prandtlNumber();
                    if (film.exists()) {
                        out.setTransitionHeight(transition);
                    }
                    context.note(HEIGHT_RATIO, in.getHeight() / transition);
                });
    }
}
