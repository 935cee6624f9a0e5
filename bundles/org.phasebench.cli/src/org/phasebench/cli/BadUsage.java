package org.phasebench.cli;

/** Arguments that cannot be followed. The message says why, and what to type. */
final class BadUsage extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadUsage(String message) {
        super(message);
    }

    BadUsage(String message, Throwable cause) {
        super(message, cause);
    }
}
