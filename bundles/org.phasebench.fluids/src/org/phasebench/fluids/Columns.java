package org.phasebench.fluids;

/** The order of the properties at each node of a table. */
final class Columns {
    /** For a liquid the density; for a gas, density times temperature over pressure, which is finite in a vacuum. */
    static final int DENSITY = 0;

    static final int SPECIFIC_HEAT = 1;
    static final int VISCOSITY = 2;
    static final int CONDUCTIVITY = 3;
    static final int EXPANSION_TIMES_TEMPERATURE = 4;
    static final int ENTHALPY = 5;
    static final int COUNT = 6;

    private Columns() {}
}
