package org.phasebench.ice.growth;

/** How one method has the ice grow in one case. Both growth tasks ask it, each in its own direction. */
interface Growth {
    /** For a thickness below the limit. */
    double time(double thickness);

    double thickness(double time);

    double heatFlux(double thickness);

    /** Infinite where growth never stops, and 0 where no ice forms. */
    double limit();
}
