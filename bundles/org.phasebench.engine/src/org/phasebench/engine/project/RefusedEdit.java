package org.phasebench.engine.project;

/** Thrown instead of making an {@link Edit} that is not allowed. The message is for the user. */
public final class RefusedEdit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RefusedEdit(String message) {
        super(message);
    }
}
