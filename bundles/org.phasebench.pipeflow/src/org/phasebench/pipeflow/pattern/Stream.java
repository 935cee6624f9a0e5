package org.phasebench.pipeflow.pattern;

import static org.phasebench.physics.Powers.square;

import org.phasebench.api.State;

/**
 * One phase flowing alone.
 *
 * @param laminar the Fanning factor by the laminar law, at the superficial Reynolds number
 * @param turbulent the same by the turbulent law
 */
record Stream(double density, double velocity, double laminar, double turbulent) {
    static final String FANNING = "φ(Re) = max(16/Re, 0.046 Re^(−0.2))";

    static Stream of(State phase, double velocity, double diameter) {
        double reynolds = velocity * diameter / phase.kinematicViscosity();
        return new Stream(phase.density(), velocity, 16 / reynolds, 0.046 * Math.pow(reynolds, -0.2));
    }

    /** At {@code scale} times the superficial Reynolds number; {@code power} is that scale to the −0.2. */
    double fanning(double scale, double power) {
        return Math.max(laminar / scale, turbulent * power);
    }

    /** In a share of a tube of unit bore. */
    double velocityIn(double area) {
        return velocity * Level.AREA / area;
    }

    double shear(double area, double scale, double power) {
        return fanning(scale, power) * density * square(velocityIn(area)) / 2;
    }

    double gradient(double diameter) {
        return 4 * shear(Level.AREA, 1, 1) / diameter;
    }
}
