package org.phasebench.model.file;

import java.io.IOException;

/** A file that cannot be opened as a project. The message is for the user, and names the file, line and cause. */
public final class UnreadableProject extends IOException {
    private static final long serialVersionUID = 1L;

    /** Why. */
    public enum Fault {
        NOT_ACCESSIBLE,
        NOT_A_PROJECT,
        DAMAGED,
        NEWER_FORMAT,
        TOO_LARGE
    }

    private final Fault fault;
    private final int line;
    private final String reason;

    UnreadableProject(Fault fault, int line, String reason) {
        this("", fault, line, reason);
    }

    private UnreadableProject(String file, Fault fault, int line, String reason) {
        super(place(file, line) + reason);
        this.fault = fault;
        this.line = line;
        this.reason = reason;
    }

    private static String place(String file, int line) {
        String place = line <= 0 ? file : file + (file.isEmpty() ? "line " : ", line ") + line;
        return place.isEmpty() ? "" : place + ": ";
    }

    UnreadableProject in(String file, String advice) {
        return new UnreadableProject(file, fault, line, reason + advice);
    }

    public Fault fault() {
        return fault;
    }

    /** From 1; 0 if the fault has no line. */
    public int line() {
        return line;
    }
}
