package org.phasebench.filmboiling.drop;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourth;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.filmboiling.model.DropInputs;
import org.phasebench.filmboiling.model.DropOutputs;
import org.phasebench.filmboiling.pool.Pools;

/** Baumeister, Hamill and Schoessow 1966: power laws in the size W, for small, large and extended drops. */
final class BaumeisterDrop {
    private static final double LARGEST_SMALL = 0.8;
    private static final double LARGEST_LARGE = 155;
    private static final Variable SCALE =
            new Variable("h_0", "Scale of the coefficient", Kind.HEAT_TRANSFER_COEFFICIENT);

    /** Each over its scale: the lifetime, the coefficient, the area and the depth. */
    private record Laws(double time, double coefficient, double area, double depth) {}

    private BaumeisterDrop() {}

    static Method<DropInputs, DropOutputs> method() {
        return Method.named("baumeister", "Baumeister")
                .source("Baumeister, Hamill and Schoessow 1966", Provenance.UNCONFIRMED)
                .equations("""
                        t = τ ρ_l r L_c / (h_0 ΔT)
                        h_0 = (k_f^3 r' ρ_l ρ_f g / (μ_f ΔT L_c))^(1/4)
                        r' = r (1 + 0.35 c_f ΔT / r)^(−3)
                        τ = 1.21 W^(5/12) -- for W up to 0.8
                        h = 1.1 h_0 W^(−1/12) -- on the area 1.81 W^(2/3) L_c²
                        τ = 2.23 W^(1/3) − 0.97 -- for W up to 155
                        h = 1.075 h_0 W^(−1/6) -- on the area 1.25 W^(5/6) L_c²
                        τ = 4.52 W^(1/4) − 5 -- above that
                        h = 1.64 h_0 W^(−1/4) -- on the area 0.54 W L_c²
                        d = L_c sqrt(4 W / (π l)) -- the diameter; l is 0.83 W^(1/3), 0.8 W^(1/6) and 1.85 in turn
                        """)
                .equations(Spheroid.EQUATIONS)
                .range(
                        Pools.ATMOSPHERIC,
                        Limit.atMost(Spheroid.SIZE, 200)
                                .advising("Bubbles break through a larger puddle, so it goes sooner."))
                .note(
                        "The time law steps down where the regimes join, so a time is never taken as shorter than at the first rate.")
                .formula((in, out, context) -> report(Spheroid.of(in, context), out));
    }

    private static void report(Spheroid drop, DropOutputs out) {
        State film = drop.film();
        double length = drop.capillaryLength();
        double heat = drop.volumeHeat() / cube(1 + 0.35 * drop.superheatNumber());
        double scale = drop.context()
                .note(
                        SCALE,
                        fourthRoot(cube(film.conductivity())
                                * heat
                                * film.density()
                                * GRAVITY
                                / (film.viscosity() * drop.superheat() * length)));
        double timeScale = drop.volumeHeat() * length / (scale * drop.superheat());
        Laws laws = laws(drop.size());
        double start = drop.size();
        double fastest = laws.coefficient() * laws.area();
        // The time law steps down where the regimes join. No stretch may go faster than the drop does at the start.
        drop.report(
                size -> timeScale * Math.min(laws(size).time(), laws.time() - (start - size) / fastest),
                scale * laws.coefficient(),
                square(length) * laws.area(),
                out);
        out.setDiameter(length * Math.sqrt(4 * drop.size() / (Math.PI * laws.depth())));
    }

    private static Laws laws(double size) {
        double twelfth = fourthRoot(Math.cbrt(size));
        if (size <= LARGEST_SMALL) {
            return new Laws(
                    1.21 * fourth(twelfth) * twelfth,
                    1.1 / twelfth,
                    1.81 * square(fourth(twelfth)),
                    0.83 * fourth(twelfth));
        }
        double sixth = square(twelfth);
        if (size <= LARGEST_LARGE) {
            return new Laws(2.23 * square(sixth) - 0.97, 1.075 / sixth, 1.25 * size / sixth, 0.8 * sixth);
        }
        return new Laws(4.52 * cube(twelfth) - 5, 1.64 / cube(twelfth), 0.54 * size, 1.85);
    }
}
