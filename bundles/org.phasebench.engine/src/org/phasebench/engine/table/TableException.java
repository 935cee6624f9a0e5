package org.phasebench.engine.table;

/** A table that cannot be read or written. The message names the file and the cause, with row and column if any. */
public final class TableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TableException(String message) {
        super(message);
    }

    public TableException(String message, Throwable cause) {
        super(message, cause);
    }
}
