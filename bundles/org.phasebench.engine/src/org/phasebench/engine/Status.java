package org.phasebench.engine;

/** How a calculation ended, from best to worst. */
public enum Status {
    OK("ok"),
    OUT_OF_RANGE("out-of-range"),
    NO_RESULT("no-result"),
    INVALID("invalid");

    private final String id;

    Status(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    public boolean hasNumbers() {
        return this == OK || this == OUT_OF_RANGE;
    }
}
