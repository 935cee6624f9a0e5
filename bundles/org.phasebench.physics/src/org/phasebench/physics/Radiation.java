package org.phasebench.physics;

import static org.phasebench.physics.Powers.fourth;

/** Thermal radiation. */
public final class Radiation {
    private Radiation() {}

    /** The net flux from a grey surface to black surroundings. */
    public static double flux(double emissivity, double surfaceTemperature, double surroundingTemperature) {
        return emissivity * Constants.STEFAN_BOLTZMANN * (fourth(surfaceTemperature) - fourth(surroundingTemperature));
    }

    /** The flux for each kelvin of a vanishing difference. */
    public static double slope(double emissivity, double temperature) {
        return 4 * emissivity * Constants.STEFAN_BOLTZMANN * Powers.cube(temperature);
    }
}
