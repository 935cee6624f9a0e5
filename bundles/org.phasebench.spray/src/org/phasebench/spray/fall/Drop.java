package org.phasebench.spray.fall;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.phasebench.api.NoResult;
import org.phasebench.api.State;
import org.phasebench.physics.Capillarity;
import org.phasebench.physics.Phases;
import org.phasebench.physics.Roots;

/**
 * A drop that moves through still gas.
 *
 * @param drag C_d Re² as a function of Re, which unlike C_d itself is finite at rest
 */
record Drop(Phases phases, double diameter, DoubleUnaryOperator drag) {
    private static final GaussIntegrator UNIT_SPAN = new GaussIntegratorFactory().legendre(32, 0, 1);
    /** No drag law here falls as low, so it bounds the search for the fall velocity. */
    private static final double LEAST_DRAG_COEFFICIENT = 0.3;

    Drop {
        if (phases.densityDifference() <= 0) {
            throw new NoResult("The drop does not fall: the gas is at least as dense as the liquid.");
        }
    }

    double reynolds(double velocity) {
        return velocity * diameter / phases.gas().kinematicViscosity();
    }

    double eotvos() {
        return square(diameter / Capillarity.length(phases.surfaceTension(), phases.densityDifference()));
    }

    /** The scale of velocity for a drop that is flattened by its fall. */
    double capillaryVelocity() {
        return fourthRoot(GRAVITY
                * phases.surfaceTension()
                * phases.densityDifference()
                / square(phases.gas().density()));
    }

    /** The velocity at which the drag of a rigid sphere equals its weight less its buoyancy. */
    double sphereVelocity() {
        State gas = phases.gas();
        double weight = 4
                * GRAVITY
                * cube(diameter)
                * phases.densityDifference()
                * gas.density()
                / (3 * square(gas.viscosity()));
        double fastest = Math.min(2 * weight / 24, Math.sqrt(weight / LEAST_DRAG_COEFFICIENT));
        return Roots.between("the fall velocity", re -> drag.applyAsDouble(re) - weight, 0, fastest) / reynolds(1);
    }

    /** How high it flies, with the drag scaled to balance its weight at the given fall velocity. */
    double ejectionHeight(double launchVelocity, double fallVelocity) {
        double fallReynolds = reynolds(fallVelocity);
        double weight = drag.applyAsDouble(fallReynolds);
        // In ln(1 + v/w) the integrand is smooth even for a mist drop thrown at a thousand times its fall velocity.
        double span = Math.log1p(launchVelocity / fallVelocity);
        double integral = span
                * UNIT_SPAN.integrate(share -> {
                    double ratio = Math.expm1(span * share);
                    return ratio * (1 + ratio) / (1 + drag.applyAsDouble(ratio * fallReynolds) / weight);
                });
        return phases.liquid().density() / (GRAVITY * phases.densityDifference()) * square(fallVelocity) * integral;
    }
}
