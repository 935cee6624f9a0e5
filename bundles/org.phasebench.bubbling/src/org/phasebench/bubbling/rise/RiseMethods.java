package org.phasebench.bubbling.rise;

import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.bubbling.model.RiseInputs;
import org.phasebench.bubbling.model.RiseOutputs;
import org.phasebench.bubbling.pool.Pool;
import org.phasebench.physics.Roots;
import org.phasebench.physics.SchillerNaumann;

/** The laws for the steady rise of one bubble. */
final class RiseMethods {
    private static final String STOKES = "w_S = g_r d^2 / (18 ν_l)";
    private static final String TOMIYAMA = "Tomiyama, Kataoka, Zun and Sakaguchi 1998";
    private static final Limit CREEPING = Limit.below("reynoldsNumber", 2);
    private static final Limit NO_CAP = Limit.below("eotvosNumber", 16).advising("Cap bubbles rise faster than this.");
    private static final List<Limit> TOMIYAMA_RANGE =
            List.of(Limit.between("eotvosNumber", 0.01, 1000), Limit.between("reynoldsNumber", 0.001, 1e5));
    private static final Variable FREE_VELOCITY = new Variable("w", "Rise velocity in a wide vessel", Kind.VELOCITY);
    private static final Variable WALL_FACTOR = Variable.number("W", "Wall factor");

    /** The velocity in a wide vessel. */
    private interface Law {
        double velocity(Pool pool, double diameter);
    }

    private RiseMethods() {}

    static List<Method<RiseInputs, RiseOutputs>> all() {
        return List.of(
                tomiyamaContaminated(),
                tomiyamaClean(),
                peeblesGarber(),
                stokes(),
                hadamardRybczynski(),
                frankKamenetsky(),
                mendelson());
    }

    private static Method<RiseInputs, RiseOutputs> tomiyamaContaminated() {
        return method(
                Method.named("tomiyama-contaminated", "Tomiyama (contaminated)")
                        .source(TOMIYAMA, Provenance.UNCONFIRMED)
                        .equations("""
                        C_D w^2 = 4 g_r d / 3
                        C_D = max(24 (1 + 0.15 Re^0.687) / Re, (8/3) Eo / (Eo + 4))
                        """)
                        .range(TOMIYAMA_RANGE)
                        .rangeNote("Process liquids, whose impurities make the surface rigid.")
                        .note("The drag law is checked; only the wall factor is unconfirmed."),
                Wall.COLLINS,
                (pool, d) -> Math.min(sphere(pool, d, 24), distorted(pool, d)));
    }

    private static Method<RiseInputs, RiseOutputs> tomiyamaClean() {
        return method(
                Method.named("tomiyama-clean", "Tomiyama (clean)")
                        .source(TOMIYAMA, Provenance.UNCONFIRMED)
                        .equations("""
                        C_D w^2 = 4 g_r d / 3
                        C_D = max(min(16 (1 + 0.15 Re^0.687) / Re, 48 / Re), (8/3) Eo / (Eo + 4))
                        """)
                        .range(TOMIYAMA_RANGE)
                        .rangeNote("Distilled liquids.")
                        .note("The drag law is checked; only the wall factor is unconfirmed."),
                Wall.COLLINS,
                (pool, d) -> Math.min(Math.max(sphere(pool, d, 16), stokes(pool, d) / 2), distorted(pool, d)));
    }

    private static Method<RiseInputs, RiseOutputs> peeblesGarber() {
        return method(
                Method.named("peebles-garber", "Peebles-Garber")
                        .source("Peebles and Garber 1953, in " + Pool.BOOK + ", Eqs. 2-23 to 2-28", Provenance.RESTORED)
                        .equations("""
                        w = min(w_S, w_2, max(w_3, 1.18 U_l))
                        w_2 = 0.33 g_r^0.76 ν_l^(−0.52) (d/2)^1.28
                        w_3 = 1.35 sqrt(2 σ / (ρ_l d))
                        """)
                        .equations(STOKES)
                        .equations(Pool.LIQUID_SCALE_EQUATION)
                        .range(NO_CAP)
                        .note(
                                "The illegible constants are restored. With them the four laws cross at the limits of the regimes that the book prints. The limit on Eo is ours."),
                Wall.CONTINUITY,
                (pool, d) -> {
                    double viscous = 0.33
                            * Math.pow(pool.reducedGravity(), 0.76)
                            * Math.pow(pool.kinematicViscosity(), -0.52)
                            * Math.pow(d / 2, 1.28);
                    double capillary = 1.35 * Math.sqrt(2 * pool.surfaceTension() / (pool.liquidDensity() * d));
                    return Math.min(Math.min(stokes(pool, d), viscous), Math.max(capillary, 1.18 * pool.liquidScale()));
                });
    }

    private static Method<RiseInputs, RiseOutputs> stokes() {
        return method(
                Method.named("stokes", "Stokes")
                        .source(Pool.BOOK + ", Eq. 2-5", Provenance.RESTORED)
                        .equations("w = w_S")
                        .equations(STOKES)
                        .range(CREEPING)
                        .rangeNote(
                                "A rigid surface, which is usual: traces of impurity are enough to stop its motion."),
                Wall.CONTINUITY,
                RiseMethods::stokes);
    }

    private static Method<RiseInputs, RiseOutputs> hadamardRybczynski() {
        return method(
                Method.named("hadamard-rybczynski", "Hadamard-Rybczynski")
                        .source(Pool.BOOK + ", Eq. 2-4", Provenance.RESTORED)
                        .equations("w = 3 w_S (μ_l + μ_g) / (2 μ_l + 3 μ_g)")
                        .equations(STOKES)
                        .range(CREEPING)
                        .rangeNote("A very pure liquid."),
                Wall.CONTINUITY,
                (pool, d) -> {
                    double gas = pool.phases().gas().viscosity();
                    return stokes(pool, d) * 3 * (pool.viscosity() + gas) / (2 * pool.viscosity() + 3 * gas);
                });
    }

    private static Method<RiseInputs, RiseOutputs> frankKamenetsky() {
        return method(
                Method.named("frank-kamenetsky", "Frank-Kamenetsky")
                        .source(Pool.BOOK + ", Eqs. 2-9 to 2-11", Provenance.RESTORED)
                        .equations("w = sqrt(2 / ζ) U_l -- with ζ = 1")
                        .equations(Pool.LIQUID_SCALE_EQUATION)
                        .range(Limit.above("eotvosNumber", 1), NO_CAP)
                        .note(
                                "Rederived from the work done on a flat spheroid. The book gives no ζ, and 1 is customary. The limits are ours."),
                Wall.CONTINUITY,
                (pool, d) -> Math.sqrt(2) * pool.liquidScale());
    }

    private static Method<RiseInputs, RiseOutputs> mendelson() {
        return method(
                Method.named("mendelson", "Mendelson")
                        .source("Mendelson 1967", Provenance.UNCONFIRMED)
                        .equations("w = sqrt(2 σ / (ρ_l d) + g_r d / 2)")
                        .range(Limit.above("eotvosNumber", 0.3)
                                .advising("The formula grows without limit as the bubble shrinks."))
                        .rangeNote("Pure, thin liquids.")
                        .note(
                                "It is the limit of Tomiyama's laws for large bubbles. Only the wall factor is unconfirmed."),
                Wall.COLLINS,
                RiseMethods::distorted);
    }

    private static double stokes(Pool pool, double d) {
        return pool.reducedGravity() * square(d) / (18 * pool.kinematicViscosity());
    }

    /** Mendelson's velocity, which is also that of the drag coefficient (8/3) Eo/(Eo + 4). */
    private static double distorted(Pool pool, double d) {
        return Math.sqrt(2 * pool.surfaceTension() / (pool.liquidDensity() * d) + pool.reducedGravity() * d / 2);
    }

    /** The velocity under the drag coefficient {@code constant} (1 + 0.15 Re^0.687)/Re. */
    private static double sphere(Pool pool, double d, double constant) {
        double creeping = 24 / constant * stokes(pool, d) * d / pool.kinematicViscosity();
        double bound = Math.min(creeping, Math.pow(creeping / 0.15, 1 / 1.687));
        double reynolds = Roots.between(
                "the rise velocity", re -> re * SchillerNaumann.factor(re) - creeping, bound / 4, 2 * bound);
        return reynolds * pool.kinematicViscosity() / d;
    }

    private static Method<RiseInputs, RiseOutputs> method(Method.Builder description, Wall wall, Law law) {
        return description.equations("""
                        g_r = g Δρ / ρ_l
                        Re = w d / ν_l
                        Eo = g Δρ d^2 / σ
                        λ = d / D -- the rise velocity is w times the wall factor W
                        """).equations(wall.equations()).formula((in, out, context) -> {
            Pool pool = Pool.of(in, context);
            double d = in.getBubbleDiameter();
            double free = context.note(FREE_VELOCITY, law.velocity(pool, d));
            out.setRiseVelocity(free * context.note(WALL_FACTOR, wall.factor(d / in.getDiameter())));
            out.setReynoldsNumber(free * d / pool.kinematicViscosity());
            out.setDragCoefficient(4 * pool.reducedGravity() * d / (3 * square(free)));
            out.setEotvosNumber(square(d / pool.laplaceLength()));
        });
    }
}
