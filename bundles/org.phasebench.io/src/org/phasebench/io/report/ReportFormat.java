package org.phasebench.io.report;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that a report can be. */
public enum ReportFormat {
    HTML(120),
    XLSX(10_000);

    private final int mostStudyRows;

    ReportFormat(int mostStudyRows) {
        this.mostStudyRows = mostStudyRows;
    }

    /** A longer table is thinned out. */
    int mostStudyRows() {
        return mostStudyRows;
    }

    /** By the extension of its name; empty if that is neither. */
    public static Optional<ReportFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".xlsx")) {
            return Optional.of(XLSX);
        }
        return name.endsWith(".html") || name.endsWith(".htm") ? Optional.of(HTML) : Optional.empty();
    }
}
