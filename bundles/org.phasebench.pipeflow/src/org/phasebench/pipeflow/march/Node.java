package org.phasebench.pipeflow.march;

/**
 * The flow at one position.
 *
 * @param quality at equilibrium, so it may lie outside 0 to 1
 * @param friction the frictional gradient
 * @param weight the gravitational gradient
 * @param momentum the momentum flux
 */
public record Node(
        double position,
        double pressure,
        double quality,
        double voidFraction,
        double density,
        double friction,
        double weight,
        double momentum) {
    boolean hasBothPhases() {
        return quality > 0 && quality < 1;
    }

    Node withPressure(double other) {
        return new Node(position, other, quality, voidFraction, density, friction, weight, momentum);
    }
}
