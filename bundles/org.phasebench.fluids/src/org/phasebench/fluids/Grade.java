package org.phasebench.fluids;

/** How far a cell of a table can be trusted, as measured when it was generated. */
final class Grade {
    /** Within 0.1 % of the source; on the saturation line, 0.02 %. */
    static final byte GOOD = 0;
    /** Within 2 % of the source. */
    static final byte ROUGH = 1;
    /** The source gives no sound viscosity or conductivity, and they are interpolated. */
    static final byte ESTIMATED = 2;
    /** The source's viscosity or conductivity stands apart from other correlations. */
    static final byte DOUBTFUL = 3;

    static final byte UNCOVERED = 4;

    private Grade() {}
}
