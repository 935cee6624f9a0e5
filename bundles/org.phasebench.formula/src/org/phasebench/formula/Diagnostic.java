package org.phasebench.formula;

/**
 * Something wrong or doubtful in a formula file.
 *
 * @param line counted from 1, as is the column
 * @param start the offset in the text, from 0, of the first character at fault
 * @param end the offset just after the last
 */
public record Diagnostic(Severity severity, int line, int column, int start, int end, String cause) {
    /** An error keeps the file from being loaded; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return "line " + line + ", column " + column + ": " + cause;
    }
}
