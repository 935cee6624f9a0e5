package org.phasebench.api;

/**
 * Liquid and vapour in equilibrium.
 *
 * @param caveat why these values are less certain than usual, or null
 */
public record Saturation(
        double pressure,
        double temperature,
        double latentHeat,
        double surfaceTension,
        State liquid,
        State vapour,
        Message caveat) {

    public double densityDifference() {
        return liquid.density() - vapour.density();
    }
}
