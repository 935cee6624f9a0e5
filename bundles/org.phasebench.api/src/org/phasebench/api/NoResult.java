package org.phasebench.api;

/** Thrown by a method or a fluid for valid input that it cannot answer: choked, no root, wrong fluid. */
public final class NoResult extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    /** Takes the arguments of {@link Message#of}. */
    public NoResult(String template, Object... arguments) {
        // An expected answer, thrown at many points of a sweep: a stack trace would only cost time.
        super(null, null, false, false);
        reason = Message.of(template, arguments);
    }

    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.toString();
    }
}
