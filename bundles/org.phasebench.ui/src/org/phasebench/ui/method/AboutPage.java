package org.phasebench.ui.method;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Origin;
import org.phasebench.engine.validation.Score;
import org.phasebench.engine.validation.Statistics;
import org.phasebench.engine.validation.Validation;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.Words;

/** Where a method comes from, and how it fares against measurements. */
final class AboutPage {
    private AboutPage() {}

    /** @param validations empty while they are being calculated */
    static Page of(MethodEntry entry, Optional<List<Validation>> validations) {
        Method<?, ?> method = entry.definition();
        Page page = new Page();
        page.add(method.label(), Look.ink(), Look.font(1.1, SWT.BOLD))
                .add("   ")
                .prose(method.source())
                .end();
        page.paragraph(
                "Provenance: " + Words.provenance(entry) + " ("
                        + method.provenance().meaning() + ")",
                Look.faint());
        Origin origin = entry.origin();
        if (origin.inHouse()) {
            page.paragraph(
                    "In-house: " + origin.id() + ", version " + origin.version() + ", by " + origin.author() + ".",
                    Look.warning());
        }
        method.unsafeForDesign().ifPresent(reason -> page.paragraph("Not for design: " + reason, Look.error()));
        method.cautions().forEach(caution -> page.paragraph(caution, Look.warning()));

        validations.ifPresentOrElse(
                all -> scores(page, all), () -> page.paragraph("Scoring against the measurements…", Look.faint()));
        page.paragraph(method.accuracy());
        notes(page, "Notes", method.notes());
        notes(page, "On the task", entry.task().definition().notes());
        return page;
    }

    private static void notes(Page page, String heading, List<String> notes) {
        if (!notes.isEmpty()) {
            page.heading(heading);
            notes.forEach(page::paragraph);
        }
    }

    private static void scores(Page page, List<Validation> validations) {
        List<Validation> scored = validations.stream()
                .filter(each -> each.ranking().getFirst().all().rows() > 0)
                .toList();
        if (scored.isEmpty()) {
            page.paragraph(Words.sentence(Validation.NOT_VALIDATED) + " that ship with Phasebench.", Look.warning());
        }
        for (Field output : scored.stream().map(Validation::output).distinct().toList()) {
            page.gap().table(() -> {
                page.add(output.label() + " against", Look.faint());
                List.of("rows", "mean error", "bias", "within 25 %")
                        .forEach(title -> page.tab().add(title, Look.faint()));
                page.end();
                scored.stream().filter(each -> each.output() == output).forEach(each -> rows(page, each));
            });
        }
        if (scored.stream().anyMatch(each -> each.ranking().getFirst().fitted())) {
            page.paragraph("* Fitted to this table, so it is no independent test.", Look.warning());
        }
    }

    private static void rows(Page page, Validation validation) {
        Score score = validation.ranking().getFirst();
        page.add(validation.table().id()).add(score.fitted() ? " *" : "", Look.warning());
        figures(page, validation, score.all());
        if (score.inRange().rows() != score.all().rows()) {
            figures(page.add("    of these, in range", Look.faint()), validation, score.inRange());
        }
    }

    private static void figures(Page page, Validation validation, Statistics statistics) {
        page.tab().add(Integer.toString(statistics.rows())).tab().add(Words.error(validation.output(), statistics));
        if (statistics.rows() > 0
                && !validation.byMatches()
                && !validation.output().kind().equals(Kind.TEMPERATURE)) {
            page.tab().add(Words.signed(Kind.PERCENTAGE.of(statistics.bias())));
            page.tab().add(Words.percent(statistics.within25()));
        }
        page.end();
    }
}
