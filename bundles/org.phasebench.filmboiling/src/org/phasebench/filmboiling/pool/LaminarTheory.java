package org.phasebench.filmboiling.pool;

import static org.phasebench.physics.Powers.fourthRoot;

import java.util.List;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;

/** A theory of a laminar film on a vertical plate in subcooled liquid. The cylinder borrows each of them. */
public record LaminarTheory(Method.Builder description, FilmModel model) {
    public static final String MEAN_FILM_EQUATION = "q_f = 0.8 (Gr(H) Pr_v (0.5 + 1/Sp))^(1/4) k_v ΔT / H";

    private static final List<Limit> SIMILARITY_RANGE =
            List.of(Limit.below(Liquid.RAYLEIGH, 1e8), Limit.atMost(Film.SUPERHEAT_NUMBER, 2));

    /** Frederking's mean of the fluxes with the liquid at rest and with no shear on it. */
    public static double meanFilmFlux(Film film, double height) {
        return film.laminarFlux(0.8, height, film.linearFactor(0.5));
    }

    public static LaminarTheory siviourIntegral() {
        return new LaminarTheory(
                Method.named("siviour-integral", "Siviour, integral theory")
                        .source("Siviour 1970, appendix B, eq. B9, joined to eq. 17", Provenance.ADAPTED)
                        .equations(MEAN_FILM_EQUATION)
                        .equations("""
                                q_L = 1.51 sqrt(f) (Gr_L(H) Pr_L^1.5)^(1/4) k_L ΔT_sub / H
                                f = 1/3 − 1 / (10 P) + 1 / (30 P^1.5) -- P is Pr_L, but at least 1
                                """)
                        .equations(Liquid.EQUATIONS)
                        .range(Limit.atLeast(Liquid.PRANDTL, 1).when(Pools.SUBCOOLED))
                        .range(Limit.below(Liquid.RAYLEIGH, 1e8).when(Pools.SUBCOOLED))
                        .rangeNote("The liquid rises by its own buoyancy along an interface that is free of shear.")
                        .accuracy("Nothing in it is fitted to Siviour's measurements.")
                        .note("He used the theory only for the form of his fits; the joining follows his section 9.8. "
                                + "His eq. B4 is misprinted, but the result is sound."),
                (film, height) -> {
                    Liquid liquid = Liquid.beside(film);
                    double prandtl = Math.max(liquid.prandtl(), 1);
                    double shape = 1.0 / 3 - 1 / (10 * prandtl) + 1 / (30 * prandtl * Math.sqrt(prandtl));
                    return Fluxes.of(
                            meanFilmFlux(film, height), liquid.flux(1.51 * Math.sqrt(shape), 1.5, 0.25, height));
                });
    }

    public static LaminarTheory frederkingHopenfeld() {
        return new LaminarTheory(
                Method.named("frederking-hopenfeld", "Frederking-Hopenfeld")
                        .source("Frederking and Hopenfeld 1964, as eq. 38 of Siviour 1970", Provenance.SOURCE)
                        .equations(MEAN_FILM_EQUATION)
                        .equations("q_L = q_f ((1 + A Sc)^(1/4) − 1) -- A is 700 for water and 420 for ethanol")
                        .equations(Liquid.EQUATIONS)
                        .range(Limit.oneOf("fluid", "Water", "Ethanol"), Pools.ATMOSPHERIC)
                        .range(Limit.below(Liquid.SUBCOOLING_NUMBER, 1))
                        .unsafeForDesign("It is 51 to 73 % above Siviour's measurements in subcooled liquid."),
                (film, height) -> {
                    double saturated = meanFilmFlux(film, height);
                    double number = Liquid.beside(film).subcoolingNumber();
                    double growth = number > 0 ? fourthRoot(1 + hopenfeldConstant(film) * number) : 1;
                    return Fluxes.of(saturated, saturated * (growth - 1));
                });
    }

    private static double hopenfeldConstant(Film film) {
        String fluid = film.in().getFluid().name();
        return switch (fluid) {
            case "Water" -> 700;
            case "Ethanol" -> 420;
            default -> throw new NoResult("Its constant for subcooling is known for water and ethanol, not {}.", fluid);
        };
    }

    public static LaminarTheory sparrowCess() {
        return similarity(
                Method.named("sparrow-cess", "Sparrow-Cess")
                        .source("Sparrow and Cess 1962, as described by Siviour 1970", Provenance.CHECKED)
                        .equations("F'(0) = f'(d) = 0 -- the interface is at rest")
                        .accuracy("It gives the authors' closed form for saturated liquid within 0.3 %. They "
                                + "published results for Pr_L from 1 to 2 and Sc to 0.5. Siviour found it too low."),
                BoundaryLayer.Interface.AT_REST);
    }

    public static LaminarTheory nishikawaIto() {
        return similarity(
                Method.named("nishikawa-ito", "Nishikawa-Ito")
                        .source("Nishikawa and Ito 1966, as described by Siviour 1970", Provenance.CHECKED)
                        .equations("""
                                F'(0) = f'(d) -- the interface moves
                                F''(0) = R f''(d) -- and its shear is continuous
                                """)
                        .accuracy("The closest of the theories to Siviour's measurements."),
                BoundaryLayer.Interface.MOVING);
    }

    private static LaminarTheory similarity(Method.Builder method, BoundaryLayer.Interface condition) {
        return new LaminarTheory(
                method.equations(SimilarityModel.EQUATIONS)
                        .equations(Liquid.EQUATIONS)
                        .range(SIMILARITY_RANGE)
                        .rangeNote("A smooth laminar interface.")
                        .note("The similarity equations are solved by finite differences, to about 0.1 %."),
                new SimilarityModel(condition));
    }
}
