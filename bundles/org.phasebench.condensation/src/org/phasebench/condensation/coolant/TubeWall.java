package org.phasebench.condensation.coolant;

import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;

/**
 * The wall of a water-cooled tube. Its resistances are on the outer surface.
 *
 * @param fouling on the inner surface
 */
public record TubeWall(double diameter, double bore, double conductivity, double fouling) {
    public static void requireBore(double diameter, double bore) {
        if (bore >= diameter) {
            throw new InvalidInput(
                    "innerDiameter",
                    "{} is not allowed: it must be below the outer diameter, {}.",
                    Kind.SIZE.of(bore),
                    Kind.SIZE.of(diameter));
        }
    }

    /** Of the metal and the fouling. */
    public double resistance() {
        return diameter * Math.log(diameter / bore) / (2 * conductivity) + fouling * diameter / bore;
    }

    /** From the outer surface to the water. */
    public double resistance(double waterCoefficient) {
        return resistance() + diameter / (bore * waterCoefficient);
    }
}
