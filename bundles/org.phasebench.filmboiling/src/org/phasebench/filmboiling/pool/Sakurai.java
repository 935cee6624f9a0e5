package org.phasebench.filmboiling.pool;

import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Variable;
import org.phasebench.physics.Roots;

/**
 * The form of Sakurai, Shiotsu and Hata 1990.
 *
 * @param sizeFactor K, from the diameter over the capillary length
 */
public record Sakurai(DoubleUnaryOperator sizeFactor) implements FilmModel {
    public static final String EQUATIONS = """
            r' = r + 0.5 c_v ΔT
            S = c_v ΔT / (r' Pr_v)
            P = S Pr_L
            Z = 0.93 Pr_L^0.22 c_L ΔT_sub / r' -- liquid (L) at T_s − ΔT_sub/2
            R = sqrt(ρ_v μ_v / (ρ_L μ_L))
            E^3 − Z E^2 − 2 R^2 P E − R^2 P^2 / 2 = 0 -- its one positive root
            M = Gr(D) E^3 / (S (1 + E/P) (R P)^2)
            Nu / (1 + 2/Nu) = K M^(1/4)
            q_f + q_L = Nu k_v ΔT / D -- q_f is its value in saturated liquid
            d = D / a
            """ + Film.WAVELENGTH_EQUATIONS;

    private static final Variable SIZE_FACTOR = Variable.number("K", "Size factor");
    private static final Variable ROOT = Variable.number("E", "Root of the cubic");
    private static final Variable NUSSELT = Variable.number("Nu", "Nusselt number");

    @Override
    public Fluxes fluxes(Film film, double diameter) {
        double factor = film.context().note(SIZE_FACTOR, sizeFactor.applyAsDouble(diameter / film.capillaryLength()));
        double saturated = flux(Liquid.saturated(film), diameter, factor);
        Liquid liquid = Liquid.beside(film);
        return Fluxes.of(saturated, liquid.subcooling() > 0 ? flux(liquid, diameter, factor) - saturated : 0);
    }

    private static double flux(Liquid liquid, double diameter, double factor) {
        Film film = liquid.film();
        if (!film.exists()) {
            return 0;
        }
        double latentGain = 1 + 0.5 * film.superheatNumber();
        double s = film.superheatNumber() / (latentGain * film.vapour().prandtlNumber());
        double p = s * liquid.prandtl();
        double z = 0.93 * Math.pow(liquid.prandtl(), 0.22) * liquid.subcoolingNumber() / latentGain;
        double r = liquid.couplingRatio();
        // The paper's closed form takes the square root of a number that can be negative; the cubic is the same thing.
        double e = Roots.between(
                "the root of Sakurai's cubic",
                x -> cube(x) - z * x * x - 2 * r * r * p * x - square(r * p) / 2,
                0,
                z + r * Math.sqrt(2 * p) + Math.cbrt(square(r * p)));
        film.context().note(ROOT, e);
        double y = factor * fourthRoot(film.grashof(diameter) / s * cube(e) / ((1 + e / p) * square(r * p)));
        return film.flux(film.context().note(NUSSELT, (y + Math.sqrt(y * y + 8 * y)) / 2), diameter);
    }
}
