package org.phasebench.bubbling.orifice;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourth;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Variable;
import org.phasebench.bubbling.model.SystemInputs;
import org.phasebench.bubbling.pool.Pool;
import org.phasebench.physics.Roots;

/** One submerged hole: the balances of Kutateladze and Styrikovich that a sparger and a plate share. */
record Hole(Pool pool, double diameter) {
    static final String RADIUS_EQUATION = "R_0 = (L_c^2 d / 2)^(1/3)";
    static final String VISCOUS_EQUATIONS = """
            R^4 − 0.75 L_c^2 d R − (27/32) μ_l u d^2 / (g Δρ) = 0 -- its positive root is R(u)
            w_j = b + sqrt(b^2 + 14 σ / (9 ρ_g R)) -- with R = R(w_j)
            b = 7 μ_l d^2 / (64 ρ_g R^3)
            """;
    static final Variable SIZE = Variable.number("d/L_c", "Hole diameter over the Laplace length");
    static final Limit SMALL = Limit.below(SIZE, 2);

    static Hole of(SystemInputs in, double diameter, Context context) {
        Pool pool = Pool.of(in, context);
        context.note(SIZE, diameter / pool.laplaceLength());
        return new Hole(pool, diameter);
    }

    double volumeFlow(double velocity) {
        return velocity * Math.PI * square(diameter) / 4;
    }

    /** Of a slow bubble at release, with the factor of 1 that experiments give. */
    double releaseRadius() {
        return Math.cbrt(square(pool.laplaceLength()) * diameter / 2);
    }

    /** Of a bubble whose buoyancy just equals the pull of the rim (Tate's law). */
    double staticRadius() {
        return Math.cbrt(0.75 * square(pool.laplaceLength()) * diameter);
    }

    /** The gas velocity whose momentum flux equals σ over a length. */
    double capillaryVelocity(double length) {
        return Math.sqrt(pool.surfaceTension() / (pool.gasDensity() * length));
    }

    double jettingVelocity() {
        return 1.25 * capillaryVelocity(releaseRadius());
    }

    double viscousRadius(double velocity) {
        double still = staticRadius();
        double drag = 27.0 / 32 * pool.viscosity() * velocity * square(diameter) / (GRAVITY * pool.densityDifference());
        double larger = Math.max(still, fourthRoot(drag));
        return Roots.between("the bubble radius", r -> fourth(r) - cube(still) * r - drag, 0.9 * larger, 1.3 * larger);
    }

    double viscousJettingVelocity() {
        // The bubble is smallest at rest, where it asks for the highest velocity: that bounds the root.
        double highest = 2 * velocityToFeed(staticRadius());
        return Roots.between("the jetting velocity", w -> w - velocityToFeed(viscousRadius(w)), 0, highest);
    }

    private double velocityToFeed(double radius) {
        double b = 7 * pool.viscosity() * square(diameter) / (64 * pool.gasDensity() * cube(radius));
        return b + Math.sqrt(square(b) + 14.0 / 9 * square(capillaryVelocity(radius)));
    }
}
