package org.phasebench.units.expression;

/** An expression that cannot be read or makes no sense. The message gives the column and the cause. */
public final class ExpressionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int start;
    private final int end;
    private final String reason;

    public ExpressionException(Span span, String reason) {
        super("column " + (span.start() + 1) + ": " + reason, null, false, false);
        this.start = span.start();
        this.end = span.end();
        this.reason = reason;
    }

    public Span span() {
        return new Span(start, end);
    }

    /** Counted from 1, from the start of the expression. */
    public int column() {
        return start + 1;
    }

    /** The cause and the fix, without the column. */
    public String reason() {
        return reason;
    }
}
