package org.phasebench.cli;

/** The exit codes, which scripts rely on. */
enum Exit {
    /** Warnings included. */
    DONE(0),
    /** Nothing could be calculated, or a project has a failed case or criterion. */
    FAILED(1),
    BAD_INPUT(2);

    private final int code;

    Exit(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
