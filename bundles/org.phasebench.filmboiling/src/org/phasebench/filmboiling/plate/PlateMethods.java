package org.phasebench.filmboiling.plate;

import java.util.List;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.filmboiling.model.PlateInputs;
import org.phasebench.filmboiling.model.PlateOutputs;
import org.phasebench.filmboiling.pool.Film;
import org.phasebench.filmboiling.pool.FilmModel;
import org.phasebench.filmboiling.pool.Fluxes;
import org.phasebench.filmboiling.pool.Liquid;
import org.phasebench.filmboiling.pool.Pools;

/** The methods for a large plate, whose only length is the critical wavelength. */
final class PlateMethods {
    private static final Variable IMBALANCE = Variable.number("|q_r − q_t|/q_f", "Radiation less convection");
    private static final Variable CONVECTION = new Variable("q_t", "Free convection in the liquid", Kind.HEAT_FLUX);
    private static final Variable ARCHIMEDES = Variable.number("Ar", "Archimedes number");
    private static final double LAST_DOMES_IN_WATER = 28;

    private PlateMethods() {}

    static List<Method<PlateInputs, PlateOutputs>> all() {
        return List.of(berenson(), hamillBaumeister(), chang(), klimenko());
    }

    private static Method<PlateInputs, PlateOutputs> berenson() {
        return saturated(
                Method.named("berenson", "Berenson")
                        .source("Berenson 1961, as eq. 26 of Siviour 1970", Provenance.SOURCE)
                        .equations("q_f = 0.673 (Gr(λ_c) Pr_v (0.5 + 1/Sp))^(1/4) k_v ΔT / λ_c")
                        .accuracy("A little under the water and Freon data of Hosler and Westwater.")
                        .note("0.673 is the familiar 0.425, which is based on a, times (2π)^(1/4)."),
                (film, wavelength) -> Fluxes.saturated(film.laminarFlux(0.673, wavelength, film.linearFactor(0.5))));
    }

    private static Method<PlateInputs, PlateOutputs> hamillBaumeister() {
        return method(
                Method.named("hamill-baumeister", "Hamill-Baumeister")
                        .source(
                                "Hamill and Baumeister 1966 and 1967, as eqs. 27, 41 and 42 of Siviour 1970",
                                Provenance.SOURCE)
                        .equations("""
                                q_f = 0.65 (Gr(λ_c) Pr_v (0.95 + 1/Sp))^(1/4) k_v ΔT / λ_c
                                q_t = 0.14 (Gr_L(x) Pr_L)^(1/3) k_L ΔT_sub / x -- x cancels
                                q_L = 0.12 q_t
                                B = 0.88
                                """)
                        .equations(Liquid.EQUATIONS)
                        .equations(Film.EQUATIONS)
                        .equations(Fluxes.EQUATIONS)
                        .range(Limit.below(IMBALANCE, 2))
                        .accuracy("Its gain from subcooling is far below that measured on tubes (5 % against some "
                                + "65 % at 40 K in water), so read it as a low estimate."),
                PlateMethods::domeFluxes);
    }

    private static Fluxes domeFluxes(Film film, double wavelength) {
        double saturated = domeFlux(film, wavelength);
        double convection = convection(film, wavelength);
        film.context().note(IMBALANCE, Math.abs(film.radiatedFlux() - convection) / saturated);
        if ("Water".equals(film.in().getFluid().name()) && film.in().getSubcooling() > LAST_DOMES_IN_WATER) {
            film.context()
                    .warn(
                            "It assumes vapour domes, and Siviour saw none in water subcooled by more than {}.",
                            Kind.TEMPERATURE_DIFFERENCE.of(LAST_DOMES_IN_WATER));
        }
        return Fluxes.of(saturated, 0.12 * convection).withRadiationShare(0.88);
    }

    private static double domeFlux(Film film, double wavelength) {
        return film.laminarFlux(0.65, wavelength, film.linearFactor(0.95));
    }

    private static double convection(Film film, double wavelength) {
        return film.context().note(CONVECTION, Liquid.beside(film).flux(0.14, 1, 1.0 / 3, wavelength));
    }

    private static Method<PlateInputs, PlateOutputs> chang() {
        return saturated(
                Method.named("chang", "Chang")
                        .source("Chang 1959, as eq. 25 of Siviour 1970", Provenance.SOURCE)
                        .equations("q_f = 0.294 (Gr(x) Pr_v / Sp)^(1/3) k_v ΔT / x -- x cancels")
                        .accuracy(
                                "About twice the water and Freon data of Hosler and Westwater; said to suit cryogens."),
                (film, wavelength) -> Fluxes.saturated(film.turbulentFlux(0.294, wavelength, film.linearFactor(0))));
    }

    private static Method<PlateInputs, PlateOutputs> klimenko() {
        return saturated(
                Method.named("klimenko", "Klimenko")
                        .source("Klimenko 1981, Int. J. Heat Mass Transfer 24, 69-79", Provenance.UNCONFIRMED)
                        .equations("""
                                q_f = Nu k_v ΔT / λ_c
                                Nu = 0.19 (Ar Pr_v)^(1/3) f_1 -- for Ar = Gr(λ_c) below 1e8
                                Nu = 0.0086 Ar^(1/2) Pr_v^(1/3) f_2 -- from there on
                                f_1 = 0.89 Sp^(−1/3) -- where 1/Sp is above 1.4, and otherwise 1
                                f_2 = 0.71 Sp^(−1/2) -- where 1/Sp is above 2, and otherwise 1
                                """)
                        .rangeNote("Water, organics and cryogens, on plates wider than about 2.8 λ_c.")
                        .accuracy("About 25 %.")
                        .note("The laminar branch agrees with open implementations; the turbulent one is unconfirmed."),
                (film, wavelength) -> {
                    double archimedes = film.context().note(ARCHIMEDES, film.grashof(wavelength));
                    double k = 1 / film.superheatNumber();
                    double nusselt = archimedes < 1e8
                            ? 0.19 * Math.cbrt(archimedes) * (k <= 1.4 ? 1 : 0.89 * Math.cbrt(k))
                            : 0.0086 * Math.sqrt(archimedes) * (k <= 2 ? 1 : 0.71 * Math.sqrt(k));
                    return Fluxes.saturated(
                            film.flux(nusselt * Math.cbrt(film.vapour().prandtlNumber()), wavelength));
                });
    }

    private static Method<PlateInputs, PlateOutputs> saturated(Method.Builder description, FilmModel model) {
        return method(Pools.withBromleyRadiation(Pools.saturatedOnly(description, "Hamill-Baumeister")), model);
    }

    private static Method<PlateInputs, PlateOutputs> method(Method.Builder description, FilmModel model) {
        return description
                .equations(Film.WAVELENGTH_EQUATIONS)
                .equations("""
                        λ = sqrt(3) λ_c
                        -- The collapse ratio is (q_t − q_r)/(1.27 q_f), with the q_t and q_f of Hamill and Baumeister.
                        """)
                .range(Limit.above("wallSuperheat", 0).when(Pools.SUBCOOLED))
                .range(Limit.below("collapseRatio", 1).advising("Hamill and Baumeister's theory allows no film here."))
                .formula((in, out, context) -> {
                    Film film = Film.of(in, context);
                    double wavelength = film.criticalWavelength();
                    out.setBubbleSpacing(Math.sqrt(3) * wavelength);
                    if (film.exists()) {
                        out.setCollapseRatio((convection(film, wavelength) - film.radiatedFlux())
                                / (1.27 * domeFlux(film, wavelength)));
                    } else if (in.getSubcooling() == 0) {
                        out.setCollapseRatio(0);
                    }
                    // Last, so that the intermediate values that stand are the method's own.
                    model.fluxes(film, wavelength).report(film, out);
                });
    }
}
