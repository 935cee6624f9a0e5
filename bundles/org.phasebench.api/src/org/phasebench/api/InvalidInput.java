package org.phasebench.api;

/** Thrown for an input that is impossible or unreadable, whatever the method. */
public final class InvalidInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String input;
    private final transient Message reason;

    /**
     * @param input the name of the input at fault, which is put before the reason wherever it is shown
     * @param template gives the value and what is allowed, as for {@link Message#of}
     */
    public InvalidInput(String input, String template, Object... arguments) {
        super(null, null, false, false);
        this.input = input;
        reason = Message.of(template, arguments);
    }

    public String input() {
        return input;
    }

    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return input + ": " + reason;
    }
}
