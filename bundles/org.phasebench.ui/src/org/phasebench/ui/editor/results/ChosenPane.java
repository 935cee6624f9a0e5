package org.phasebench.ui.editor.results;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.api.Field;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;
import org.phasebench.engine.validation.Coverage;
import org.phasebench.engine.validation.Validation;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.PageView;
import org.phasebench.ui.widgets.Words;

/** The case's own result: the chosen method's headline, then what casts doubt on it, then its other outputs. */
public final class ChosenPane extends Composite {
    /** A longer headline would be broken in the middle of its unit. */
    private static final int CHARACTERS_IN_A_LINE = 30;

    private final LiveCase live;
    private final PageView view;

    ChosenPane(Composite parent, LiveCase live) {
        super(parent, SWT.NONE);
        this.live = live;
        setLayout(new FillLayout());
        view = new PageView(this);
        live.onAnswers().add(this, this::refresh);
        live.onScores().add(this, this::refresh);
        Environment.get().onUnits().add(this, this::refresh);
        refresh();
    }

    public String text() {
        return view.getText();
    }

    private void refresh() {
        Page page = new Page();
        live.project()
                .breakdown()
                .ifPresent(cause -> page.paragraph("The project could not be calculated: " + cause, Look.error()));
        live.answers().ifPresent(answers -> {
            answers.result()
                    .missingPlugin()
                    .ifPresent(reason -> page.paragraph(Words.of(reason), Look.error())
                            .paragraph("The case has no result until that is installed, or another method is chosen."));
            answers.chosen().ifPresent(outcome -> describe(page, outcome));
        });
        view.show(page, live.isStale());
    }

    private void describe(Page page, Outcome outcome) {
        var given = outcome.givenOutputs();
        String verdict = live.isStale() ? "calculating…" : Words.of(outcome.status());
        if (!given.isEmpty()) {
            Field headline = given.getFirst();
            String value = quantity(headline, outcome);
            page.add(headline.label() + "  ");
            if (headline.label().length() + 1.5 * value.length() > CHARACTERS_IN_A_LINE) {
                page.end();
            }
            page.add(value, Look.of(outcome.status()), Look.font(1.35, SWT.BOLD))
                    .end();
        }
        page.add(
                outcome.method().definition().label() + ", " + Words.provenance(outcome.method()) + ": ", Look.faint());
        page.add(verdict, outcome.status() == Status.OK ? Look.faint() : Look.of(outcome.status()));
        if (outcome.unsafeForDesign()) {
            page.add(", " + Words.NOT_FOR_DESIGN, Look.error(), Look.bold());
        }
        page.end();
        live.coverage()
                .ifPresent(
                        known -> page.add(placeAmongData(known), Look.faint()).end());
        outcome.notices().stream()
                .filter(notice -> notice.level() != Notice.Level.REMARK)
                .forEach(notice -> tell(page, outcome, notice));
        page.gap()
                .table(() -> given.stream()
                        .skip(1)
                        .forEach(output -> page.add(quantity(output, outcome))
                                .tab()
                                .add(output.label(), Look.faint())
                                .end()));
        outcome.notices().stream()
                .filter(notice -> notice.level() == Notice.Level.REMARK)
                .forEach(notice -> tell(page, outcome, notice));
    }

    private static String placeAmongData(Coverage coverage) {
        return switch (coverage.verdict()) {
            case AMONG_THE_DATA -> "Among the measured data";
            case OUTSIDE_THE_DATA -> "Outside the measured data";
            case NO_DATA -> Words.sentence(Validation.NOT_VALIDATED);
        };
    }

    private static void tell(Page page, Outcome outcome, Notice notice) {
        String input = outcome.method()
                .task()
                .definition()
                .inputs()
                .find(notice.input())
                .filter(field -> notice.level() == Notice.Level.INVALID)
                .map(field -> field.label() + ": ")
                .orElse("");
        page.paragraph(input + Words.of(notice.message()), Look.of(notice.level()));
    }

    private static String quantity(Field output, Outcome outcome) {
        return output.type() == Field.Type.NUMBER
                ? Words.of(output.kind().of(outcome.number(output)))
                : Words.value(output, outcome.outputs());
    }
}
