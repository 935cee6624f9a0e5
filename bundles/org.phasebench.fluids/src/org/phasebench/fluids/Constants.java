package org.phasebench.fluids;

/**
 * A fluid's constants and the bounds of its tables, in SI.
 *
 * @param endTemperature where the saturation line ends, a little short of the critical point, and the gas begins
 * @param endPressure the pressure at that end, which also parts the gas from the dense fluid
 * @param fittedTemperature above this the source is extrapolated
 * @param fittedPressure likewise
 * @param meltingTemperature at {@code topLiquidPressure}
 * @param startsAtTriplePoint whether {@code lowestTemperature} is the triple point
 * @param lessCertainTransport whether viscosity and conductivity come from the second-best source
 */
record Constants(
        double molarMass,
        double criticalTemperature,
        double criticalPressure,
        double lowestTemperature,
        double endTemperature,
        double endPressure,
        double topTemperature,
        double topGasPressure,
        double topLiquidPressure,
        double fittedTemperature,
        double fittedPressure,
        double meltingTemperature,
        boolean startsAtTriplePoint,
        boolean lessCertainTransport,
        boolean gasOnly,
        String source) {

    static Constants read(TableFile file) {
        return new Constants(
                file.number(),
                file.number(),
                file.number(),
                file.number(),
                file.number(),
                file.number(),
                file.number(),
                file.number(),
                file.number(),
                file.number(),
                file.number(),
                file.number(),
                file.flag(),
                file.flag(),
                file.flag(),
                file.sentences());
    }
}
