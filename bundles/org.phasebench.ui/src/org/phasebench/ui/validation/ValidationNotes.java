package org.phasebench.ui.validation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.phasebench.api.Field;
import org.phasebench.engine.table.Failures;
import org.phasebench.engine.validation.MeasuredTable;
import org.phasebench.engine.validation.Prediction;
import org.phasebench.engine.validation.Score;
import org.phasebench.engine.validation.Statistics;
import org.phasebench.engine.validation.Validation;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.Words;

/** What must be said beside a ranking: what was left out, whose measurements they are, and how they were read. */
final class ValidationNotes {
    private ValidationNotes() {}

    static Page of(Validation validation, Score score, boolean inRange) {
        Page page = new Page();
        String method = score.method().definition().label();
        if (score.fitted()) {
            page.paragraph(
                    method + " was fitted to these data, so they are no independent test of it.", Look.warning());
        }
        if (inRange) {
            page.paragraph(
                    "Each method is scored on the rows in its own range, so the figures rest on different rows.",
                    Look.warning());
        }
        reasons(page, "No method can be scored on ", validation.unusable());
        reasons(page, method + " has no result for ", score.failures());
        if (validation.byMatches()) {
            matches(page, validation.output(), score, inRange);
        }
        MeasuredTable table = validation.table();
        page.heading(table.id() + ", " + count(table.rows().size()))
                .paragraph(table.comments().credit());
        table.comments().caveats().forEach(caveat -> page.paragraph(Words.sentence(caveat), Look.faint()));
        table.notes().forEach(note -> page.paragraph(Words.of(note), Look.faint()));
        return page.paragraph(
                "Rows that are within about 5 % of a case in their other inputs also appear on its charts.",
                Look.faint());
    }

    private static String count(int rows) {
        return rows + (rows == 1 ? " row" : " rows");
    }

    private static void reasons(Page page, String opening, List<Failures.Reason> reasons) {
        if (!reasons.isEmpty()) {
            page.heading(opening
                    + count(reasons.stream()
                            .mapToInt(reason -> reason.rows().count())
                            .sum()));
            reasons.forEach(reason ->
                    page.paragraph(Words.sentence(reason.text(Environment.get().units())), Look.warning()));
        }
    }

    private static void matches(Page page, Field output, Score score, boolean inRange) {
        Map<String, List<Prediction>> byWord = score.predictions().stream()
                .filter(each -> each.inRange() || !inRange)
                .collect(Collectors.groupingBy(
                        each -> Words.value(output, each.measurement().measured()), TreeMap::new, Collectors.toList()));
        page.heading("Matches of " + score.method().definition().label() + ", by what was observed")
                .table(() -> byWord.forEach((word, rows) -> page.add(word)
                        .tab()
                        .add(Words.percent(Statistics.of(rows).within25()) + " of " + count(rows.size()))
                        .end()));
    }
}
