package org.phasebench.api;

/**
 * The properties of one pure substance. It is called from many threads. The phase is always asked for, never inferred.
 * Every look-up throws {@link NoResult} for a state that it does not cover.
 *
 * <p>A method asks the fluid directly only for the trial states of an iteration. For the states that its answer rests
 * on it asks its {@link Context}, which passes their caveats on to the user and lists them in the report.
 */
public interface Fluid {
    String name();

    /** Where the values come from and how good they are, in sentences for the user. */
    String source();

    /** In kg/mol. */
    double molarMass();

    double criticalTemperature();

    double criticalPressure();

    /** The lowest temperature of the saturation line. */
    double tripleTemperature();

    /** The lowest pressure of the saturation line. */
    double triplePressure();

    Saturation saturation(double pressure);

    Saturation saturationAtTemperature(double temperature);

    /** Liquid at or below its saturation temperature; exactly at it, saturated liquid. */
    State liquid(double pressure, double temperature);

    /** Vapour at or above its saturation temperature, or a gas above its critical temperature. */
    State vapour(double pressure, double temperature);
}
