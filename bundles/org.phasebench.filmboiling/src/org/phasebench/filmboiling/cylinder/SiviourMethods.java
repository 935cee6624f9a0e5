package org.phasebench.filmboiling.cylinder;

import java.util.List;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.filmboiling.model.CylinderInputs;
import org.phasebench.filmboiling.model.CylinderOutputs;
import org.phasebench.filmboiling.pool.FilmModel;
import org.phasebench.filmboiling.pool.Fluxes;
import org.phasebench.filmboiling.pool.Liquid;
import org.phasebench.filmboiling.pool.SiviourFit;

/** The fits of Siviour 1970 to his own tubes. */
final class SiviourMethods {
    private static final String BOTH_LIQUIDS =
            "The author states 10 % on his two smaller tubes, and low values on the largest.";
    private static final Limit SMOOTH_INTERFACE = Limit.atMost("bondNumber", 0.4);

    private SiviourMethods() {}

    static List<Method<CylinderInputs, CylinderOutputs>> all() {
        return List.of(best(), general(), rayleigh(), laminar(), singlePhase(), ede());
    }

    private static Method<CylinderInputs, CylinderOutputs> best() {
        return fit(
                Method.named("siviour", "Siviour")
                        .source("Siviour 1970, eqs. 56, 59 and 60", Provenance.SOURCE)
                        .equations(SiviourFit.BEST_EQUATIONS)
                        .accuracy("The author states 5 % on his two smaller tubes, and low values on the largest.")
                        .note("Eq. 59 overshoots for liquids of high Prandtl number; he suggests eq. 60 for organics."),
                SiviourFit::best);
    }

    private static Method<CylinderInputs, CylinderOutputs> general() {
        return fit(
                Method.named("siviour-general", "Siviour, both liquids")
                        .source("Siviour 1970, eqs. 56 and 62", Provenance.RESTORED)
                        .equations("q_L = 0.34 (Gr_L(D) Pr_L^1.5)^0.29 k_L ΔT_sub / D")
                        .accuracy(BOTH_LIQUIDS)
                        .note("The power of Pr_L is illegible in eq. 62; his text and tables F settle it as 3/2."),
                new SiviourFit(0.34, 1.5, 0.29));
    }

    private static Method<CylinderInputs, CylinderOutputs> rayleigh() {
        return fit(
                Method.named("siviour-rayleigh", "Siviour, Rayleigh form")
                        .source("Siviour 1970, eqs. 56 and 61", Provenance.SOURCE)
                        .equations("q_L = 0.42 (Gr_L(D) Pr_L)^0.29 k_L ΔT_sub / D")
                        .accuracy(BOTH_LIQUIDS),
                new SiviourFit(0.42, 1, 0.29));
    }

    private static Method<CylinderInputs, CylinderOutputs> laminar() {
        return fit(
                Method.named("siviour-laminar", "Siviour, laminar form")
                        .source("Siviour 1970, eqs. 56 and 63", Provenance.SOURCE)
                        .equations("q_L = 0.6 (Gr_L(D) Pr_L^1.5)^(1/4) k_L ΔT_sub / D")
                        .accuracy(BOTH_LIQUIDS),
                new SiviourFit(0.6, 1.5, 0.25));
    }

    private static Method<CylinderInputs, CylinderOutputs> singlePhase() {
        return fit(
                Method.named("siviour-single-phase", "Siviour, free convection")
                        .source("Siviour 1970, eqs. 56 and 43", Provenance.SOURCE)
                        .equations("q_L = 0.55 (Gr_L(D) Pr_L)^(1/4) k_L ΔT_sub / D")
                        .accuracy("A low estimate: it adds plain free convection."),
                new SiviourFit(0.55, 1, 0.25));
    }

    private static Method<CylinderInputs, CylinderOutputs> ede() {
        SiviourFit liquid = new SiviourFit(0.59, 2, 0.25);
        return Cylinders.method(
                Method.named("siviour-ede", "Siviour-Ede")
                        .source("Siviour and Ede, as eqs. 65 and 66 of Siviour 1970", Provenance.SOURCE)
                        .equations("""
                                q_L = 0.59 (Gr_L(D) Pr_L^2)^(1/4) k_L ΔT_sub / D
                                q_f = 0.613 (Gr(D) Pr_v / Sp)^(1/4) k_v ΔT / D
                                """)
                        .equations(Liquid.EQUATIONS)
                        .range(Limit.oneOf("fluid", "Water"), Limit.between("diameter", 3.2e-3, 6.6e-3))
                        .range(SMOOTH_INTERFACE)
                        .range(SiviourFit.CONDITIONS)
                        .note("His earlier paper, fitted with an emissivity of 0.75.")
                        .fittedTo("siviour-1970-water", "siviour-1970-saturated"),
                (film, diameter) -> Fluxes.of(
                        film.laminarFlux(0.613, diameter, film.linearFactor(0)), liquid.gain(film, diameter)));
    }

    private static Method<CylinderInputs, CylinderOutputs> fit(Method.Builder description, FilmModel model) {
        return Cylinders.method(
                description
                        .equations(SiviourFit.FILM_EQUATION)
                        .equations(Liquid.EQUATIONS)
                        .range(
                                Limit.oneOf("fluid", "Water", "Ethanol"),
                                Limit.between("diameter", 3.2e-3, 13e-3)
                                        .advising("Beyond these it reads low; see Breen-Westwater, or Sakurai if "
                                                + "the liquid is subcooled."),
                                SMOOTH_INTERFACE)
                        .range(SiviourFit.CONDITIONS)
                        .fittedTo("siviour-1970-water", "siviour-1970-ethanol", "siviour-1970-saturated"),
                model);
    }
}
