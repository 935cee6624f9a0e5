package org.phasebench.units;

/** Text that is not a usable quantity. The message gives the text, the cause and the fix, but not the input's name. */
public final class QuantityException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 40;

    private final String reason;

    QuantityException(String text, String reason) {
        super(text.isBlank() ? reason : "cannot read " + quote(text.strip()) + ": " + reason, null, false, false);
        this.reason = reason;
    }

    /** The cause and the fix, without the text. */
    public String reason() {
        return reason;
    }

    static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }
}
