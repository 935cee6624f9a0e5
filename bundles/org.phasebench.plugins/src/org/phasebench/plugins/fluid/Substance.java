package org.phasebench.plugins.fluid;

/** What the lines above a fluid's table say, in SI. */
record Substance(String name, String source, double molarMass, double criticalTemperature, double criticalPressure) {}
