package org.phasebench.jet.drop;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Kind;
import org.phasebench.api.NoResult;
import org.phasebench.api.State;
import org.phasebench.physics.Roots;
import org.phasebench.physics.SchillerNaumann;

/**
 * A rigid sphere falling through still vapour. The steps are written out, because Hipparchus's integrators are in a
 * module that the product does not otherwise need.
 */
record Fall(double diameter, double density, State vapour) {
    static final String EQUATIONS = """
            du/dt = g (1 − ρ_v / ρ) − 0.75 C ρ_v u^2 / (ρ d) -- integrated until the drop has fallen H
            C = max(24 (1 + 0.15 Re^0.687) / Re, 0.44) -- Schiller and Naumann, for a rigid sphere
            Re = ρ_v u d / μ_v
            """;

    private static final double LONGEST_STEP = 1e-3;
    private static final double SETTLED = 1e-8;
    private static final int MOST_STEPS = 1_000_000;

    record Moment(double time, double distance, double velocity) {}

    Moment through(double height, double initialVelocity) {
        Moment now = new Moment(0, 0, initialVelocity);
        for (int i = 0; i < MOST_STEPS; i++) {
            double rate = dragRate(now.velocity());
            if (Math.abs(gravity() - rate * now.velocity()) < SETTLED * gravity()) {
                return new Moment(now.time() + (height - now.distance()) / now.velocity(), height, now.velocity());
            }
            double step = Math.min(LONGEST_STEP, 0.1 / rate);
            Moment next = after(now, step);
            if (!Double.isFinite(next.velocity())) {
                throw new NoResult("The drop is too fast for its drag to be calculated.");
            }
            if (next.distance() >= height) {
                return landing(now, step, height);
            }
            now = next;
        }
        throw new NoResult(
                "The drop has neither landed nor settled to a steady speed after {}.", Kind.TIME.of(now.time()));
    }

    private Moment landing(Moment before, double step, double height) {
        return after(
                before,
                Roots.between(
                        "the time of the fall", part -> after(before, part).distance() - height, 0, step));
    }

    /** One step of the classical Runge-Kutta method. */
    private Moment after(Moment now, double step) {
        double u = now.velocity();
        double a1 = acceleration(u);
        double a2 = acceleration(u + step / 2 * a1);
        double a3 = acceleration(u + step / 2 * a2);
        double a4 = acceleration(u + step * a3);
        return new Moment(
                now.time() + step,
                now.distance() + step * (u + step / 6 * (a1 + a2 + a3)),
                u + step / 6 * (a1 + 2 * a2 + 2 * a3 + a4));
    }

    private double acceleration(double velocity) {
        return gravity() - dragRate(velocity) * velocity;
    }

    private double gravity() {
        return GRAVITY * (1 - vapour.density() / density);
    }

    /** The deceleration by drag over the velocity. */
    private double dragRate(double velocity) {
        double reynolds = velocity * diameter / vapour.kinematicViscosity();
        return 0.75 * SchillerNaumann.dragTimesReynolds(reynolds) * vapour.viscosity() / (density * square(diameter));
    }
}
