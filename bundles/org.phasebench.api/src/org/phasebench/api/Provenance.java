package org.phasebench.api;

import java.util.Locale;

/** How far a method's equations can be traced to their origin. */
public enum Provenance {
    SOURCE("as printed in the work cited"),
    RESTORED("from the work cited, with a misprint or an illegible part repaired or rederived"),
    CHECKED("a literature method, compared with an open text or an independent program, or exact classical theory"),
    UNCONFIRMED("a literature form with constants that were not compared with any text"),
    ADAPTED("holds a fit, joining or extension of our own"),
    IN_HOUSE("added by your office, and not checked by Phasebench"),
    CALIBRATED("another method times a multiplier fitted to your measurements");

    private final String meaning;

    Provenance(String meaning) {
        this.meaning = meaning;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String meaning() {
        return meaning;
    }
}
