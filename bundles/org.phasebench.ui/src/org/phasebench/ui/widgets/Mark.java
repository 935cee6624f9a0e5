package org.phasebench.ui.widgets;

import java.util.List;
import java.util.Locale;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.Problem;

/** How a case stands, at a glance. From best to worst. */
public enum Mark {
    OK,
    PENDING,
    WARNING,
    LOCKED,
    ERROR;

    public static Mark of(CaseResult result) {
        return result.task().isEmpty() ? LOCKED : of(result.problems());
    }

    public static Mark of(List<Problem> problems) {
        if (problems.isEmpty()) {
            return OK;
        }
        return problems.stream().anyMatch(each -> each.severity() == Problem.Severity.ERROR) ? ERROR : WARNING;
    }

    public Image icon() {
        return Look.icon(name().toLowerCase(Locale.ROOT));
    }

    public Color colour() {
        return switch (this) {
            case OK, PENDING -> Look.faint();
            case WARNING -> Look.warning();
            case LOCKED, ERROR -> Look.error();
        };
    }
}
