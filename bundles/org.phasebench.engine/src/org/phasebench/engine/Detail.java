package org.phasebench.engine;

/** How much of a calculation is kept. The status and the numbers are the same for all. */
public enum Detail {
    /** For sweeps and charts: no notices, but for the reason of a failure. */
    NUMBERS,
    MESSAGES,
    /** With intermediate values, fluid states and profiles. */
    WORKING
}
