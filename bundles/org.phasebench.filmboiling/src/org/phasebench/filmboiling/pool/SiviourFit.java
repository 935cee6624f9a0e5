package org.phasebench.filmboiling.pool;

import static org.phasebench.physics.Powers.fourth;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Variable;

/** One of Siviour's fits for horizontal cylinders: Nu = constant × (Gr Pr^prandtlPower)^power for the liquid. */
public record SiviourFit(double constant, double prandtlPower, double power) implements FilmModel {
    /** The mean laminar flux of a cylinder over that of a vertical plate as high as its diameter. */
    public static final double CYLINDER_OVER_PLATE = 0.77;

    public static final String FILM_EQUATION = "q_f = 0.55 (Gr(D) Pr_v (0.5 + 1/Sp))^(1/4) k_v ΔT / D -- eq. 56";
    public static final String BEST_EQUATIONS = """
            q_L = 0.386 (Gr_L(D) Pr_L^2)^0.28 k_L ΔT_sub / D -- eq. 59, for water
            q_L = 0.151 (Gr_L(D) Pr_L^1.5)^(1/3) k_L ΔT_sub / D -- eq. 60, for ethanol and any other liquid
            """;
    public static final List<Limit> CONDITIONS = List.of(
            Pools.ATMOSPHERIC,
            Limit.between(Film.SUPERHEAT_NUMBER, 0.38, 0.75),
            Limit.atMost(Liquid.SUBCOOLING_NUMBER, 0.19),
            Limit.between(Liquid.PRANDTL, 1.7, 13));

    private static final SiviourFit WATER = new SiviourFit(0.386, 2, 0.28);
    private static final SiviourFit ORGANIC = new SiviourFit(0.151, 1.5, 1.0 / 3);
    private static final Variable EQUAL_DIAMETER = new Variable("D", "Diameter of the equal cylinder", Kind.SIZE);
    private static final Variable EQUAL_BOND = Variable.number("Bo", "Bond number of the equal cylinder");

    @Override
    public Fluxes fluxes(Film film, double diameter) {
        return Fluxes.of(film.laminarFlux(0.55, diameter, film.linearFactor(0.5)), gain(film, diameter));
    }

    public double gain(Film film, double diameter) {
        return Liquid.beside(film).flux(constant, prandtlPower, power, diameter);
    }

    /** His best fit for the liquid at hand. */
    public static Fluxes best(Film film, double diameter) {
        return ("Water".equals(film.in().getFluid().name()) ? WATER : ORGANIC).fluxes(film, diameter);
    }

    public static double bondNumber(Film film, double diameter, double filmThickness) {
        return diameter * filmThickness / square(film.capillaryLength());
    }

    /** His best fit for the cylinder with the laminar flux of a body whose own ratio to a plate is given. */
    public static FilmModel onEqualCylinder(double bodyOverPlate) {
        return (film, size) -> {
            double diameter = film.context().note(EQUAL_DIAMETER, fourth(CYLINDER_OVER_PLATE / bodyOverPlate) * size);
            Fluxes fluxes = best(film, diameter);
            film.context().note(EQUAL_BOND, bondNumber(film, diameter, fluxes.filmThickness(film)));
            return fluxes;
        };
    }

    public static Method.Builder describeEqualCylinder(Method.Builder method) {
        return method.equations(FILM_EQUATION)
                .equations(BEST_EQUATIONS)
                .equations(Liquid.EQUATIONS)
                .range(Limit.oneOf("fluid", "Water", "Ethanol"))
                .range(Limit.between(EQUAL_DIAMETER, 3.2e-3, 13e-3), Limit.atMost(EQUAL_BOND, 0.4))
                .range(CONDITIONS)
                .accuracy("He proposes this transfer from his horizontal cylinders, but did not test it.");
    }
}
