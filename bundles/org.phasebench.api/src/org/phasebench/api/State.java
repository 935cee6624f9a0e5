package org.phasebench.api;

/**
 * One phase at one pressure and temperature.
 *
 * @param expansionCoefficient isobaric, in 1/K
 * @param caveat why these values are less certain than usual, or null
 */
public record State(
        double pressure,
        double temperature,
        double density,
        double specificHeat,
        double viscosity,
        double conductivity,
        double expansionCoefficient,
        double enthalpy,
        Message caveat) {

    public double prandtlNumber() {
        return specificHeat * viscosity / conductivity;
    }

    public double kinematicViscosity() {
        return viscosity / density;
    }

    public double thermalDiffusivity() {
        return conductivity / (density * specificHeat);
    }
}
