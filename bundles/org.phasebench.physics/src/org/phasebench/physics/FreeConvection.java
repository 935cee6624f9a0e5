package org.phasebench.physics;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.State;

/** Mean Nusselt numbers of single-phase free convection. */
public final class FreeConvection {
    private FreeConvection() {}

    public static double rayleigh(State film, double temperatureDifference, double length) {
        return GRAVITY
                * Math.abs(film.expansionCoefficient() * temperatureDifference)
                * cube(length)
                / (film.kinematicViscosity() * film.thermalDiffusivity());
    }

    /** Churchill and Chu 1975, on the diameter. */
    public static double horizontalCylinder(double rayleigh, double prandtl) {
        return square(0.6 + 0.387 * Math.pow(rayleigh, 1.0 / 6) / prandtlTerm(0.559, prandtl, 8.0 / 27));
    }

    /** Churchill and Chu 1975, on the height. */
    public static double verticalPlate(double rayleigh, double prandtl) {
        return square(0.825 + 0.387 * Math.pow(rayleigh, 1.0 / 6) / prandtlTerm(0.492, prandtl, 8.0 / 27));
    }

    /** Churchill 1983, laminar, on the diameter. */
    public static double sphere(double rayleigh, double prandtl) {
        return 2 + 0.589 * fourthRoot(rayleigh) / prandtlTerm(0.469, prandtl, 4.0 / 9);
    }

    private static double prandtlTerm(double constant, double prandtl, double exponent) {
        return Math.pow(1 + Math.pow(constant / prandtl, 9.0 / 16), exponent);
    }
}
