package org.phasebench.pipeflow.march;

import static org.phasebench.physics.Powers.square;

/** A straight tube, marched in equal steps. Positions run from its inlet. */
public record Pipe(double diameter, double length, double inclination, double roughness, int steps) {
    public static Pipe riser(double diameter, double height, double roughness, int steps) {
        return new Pipe(diameter, height, Math.PI / 2, roughness, steps);
    }

    public double area() {
        return Math.PI * square(diameter) / 4;
    }
}
