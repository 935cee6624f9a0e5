package org.phasebench.filmboiling.sphere;

import static org.phasebench.physics.Powers.fourthRoot;

import java.util.List;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.filmboiling.model.PoolOutputs;
import org.phasebench.filmboiling.model.SphereInputs;
import org.phasebench.filmboiling.pool.Film;
import org.phasebench.filmboiling.pool.FilmModel;
import org.phasebench.filmboiling.pool.Fluxes;
import org.phasebench.filmboiling.pool.FrederkingClark;
import org.phasebench.filmboiling.pool.Pools;
import org.phasebench.filmboiling.pool.Sakurai;
import org.phasebench.filmboiling.pool.SiviourFit;

/** The methods for a sphere. */
final class SphereMethods {
    /** The mean laminar flux of a sphere over that of a vertical plate as high as its diameter. */
    private static final double SPHERE_OVER_PLATE = 0.88;

    private SphereMethods() {}

    static List<Method<SphereInputs, PoolOutputs>> all() {
        return List.of(
                laminar(
                        Method.named("frederking-laminar", "Frederking, laminar")
                                .source("Frederking and others 1965, as eq. 22 of Siviour 1970", Provenance.SOURCE)
                                .equations("q_f = (2/3) Ra^(1/4) k_v ΔT / D"),
                        2.0 / 3,
                        0.5),
                saturated(
                        FrederkingClark.description().range(Limit.between(Film.RAYLEIGH, 1e7, 1e9)),
                        FrederkingClark::fluxes),
                laminar(
                        Method.named("dhir-lienhard", "Dhir-Lienhard")
                                .source("Dhir and Lienhard 1971, with the textbook r + 0.8 c ΔT", Provenance.CHECKED)
                                .equations("q_f = 0.67 (Gr(D) Pr_v (0.8 + 1/Sp))^(1/4) k_v ΔT / D"),
                        0.67,
                        0.8),
                siviour(),
                liuTheofanous());
    }

    private static Method<SphereInputs, PoolOutputs> laminar(
            Method.Builder description, double constant, double sensibleShare) {
        description.equations("Ra = Gr(D) Pr_v (0.5 + 1/Sp)").range(Limit.between(Film.RAYLEIGH, 1e5, 1e8));
        return saturated(description, (film, diameter) -> {
            film.noteRayleigh(diameter);
            return Fluxes.saturated(film.laminarFlux(constant, diameter, film.linearFactor(sensibleShare)));
        });
    }

    private static Method<SphereInputs, PoolOutputs> siviour() {
        Method.Builder description = SiviourFit.describeEqualCylinder(Method.named("siviour", "Siviour")
                .source("Siviour 1970, sections 3.4 and 9.8", Provenance.RESTORED)
                .equations("D = (0.77/0.88)^4 D_sphere -- the horizontal cylinder of equal laminar flux")
                .note("The thesis divides by 0.88^4 alone, but 0.88 is the ratio of a sphere to a vertical plate, as "
                        + "0.77 is that of a cylinder."));
        return method(Pools.withBromleyRadiation(description), SiviourFit.onEqualCylinder(SPHERE_OVER_PLATE));
    }

    private static Method<SphereInputs, PoolOutputs> liuTheofanous() {
        Sakurai form = new Sakurai(SphereMethods::liuSizeFactor);
        return method(
                Method.named("liu-theofanous", "Liu-Theofanous")
                        .source("Liu and Theofanous 1996, pool-boiling correlation", Provenance.UNCONFIRMED)
                        .equations(Sakurai.EQUATIONS)
                        .equations("""
                                K = 0.5 d^(−1/4) -- for d below 0.14
                                K = 0.86 / (1 + 0.28 d) -- for d from 0.14 to 1.25
                                K = 2.4 d / (1 + 3 d) -- for d from 1.25 to 6.6
                                K = 0.47 d^(1/4) -- for d from 6.6
                                B = 7/8
                                """)
                        .equations(Film.EQUATIONS)
                        .equations(Fluxes.EQUATIONS)
                        .range(Limit.oneOf("fluid", "Water"), Pools.ATMOSPHERIC)
                        .range(Limit.between("diameter", 6e-3, 19e-3), Limit.atMost("subcooling", 40))
                        .rangeNote("Elsewhere it rests on the cylinder data of Sakurai, Shiotsu and Hata."),
                (film, diameter) -> form.fluxes(film, diameter).withRadiationShare(7.0 / 8));
    }

    private static double liuSizeFactor(double d) {
        if (d < 0.14) {
            return 0.5 / fourthRoot(d);
        }
        if (d < 1.25) {
            return 0.86 / (1 + 0.28 * d);
        }
        return d < 6.6 ? 2.4 * d / (1 + 3 * d) : 0.47 * fourthRoot(d);
    }

    private static Method<SphereInputs, PoolOutputs> saturated(Method.Builder description, FilmModel model) {
        return method(Pools.withBromleyRadiation(Pools.saturatedOnly(description, "Liu-Theofanous or Siviour")), model);
    }

    private static Method<SphereInputs, PoolOutputs> method(Method.Builder description, FilmModel model) {
        return description.formula((in, out, context) -> {
            Film film = Film.of(in, context);
            model.fluxes(film, in.getDiameter()).report(film, out);
        });
    }
}
