package org.phasebench.formula;

import java.util.List;

/** Ends the reading of one statement. */
final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    /** With no diagnostic, it follows from a mistake that has already been reported. */
    Mistake(Diagnostic... diagnostics) {
        super(null, null, false, false);
        this.diagnostics = List.of(diagnostics);
    }

    static void collect(List<Diagnostic> found, Runnable reading) {
        try {
            reading.run();
        } catch (Mistake e) {
            found.addAll(e.diagnostics);
        }
    }
}
