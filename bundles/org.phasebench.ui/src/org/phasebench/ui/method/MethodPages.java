package org.phasebench.ui.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.validation.BundledData;
import org.phasebench.engine.validation.Validation;
import org.phasebench.ui.session.Background;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.PageView;

/** The three columns of the Method view, for one case. */
final class MethodPages extends SashForm {
    private static final int YIELD_MILLIS = 80;

    private final LiveCase live;
    private final PageView about;
    private final PageView equations;
    private final PageView working;
    private final Background scoring = new Background();
    private final Background calculating = new Background(this::showWorking);
    private final Map<MethodEntry, List<Validation>> scores = new HashMap<>();
    private Optional<MethodEntry> method = Optional.empty();
    private Optional<WorkingPage> worked = Optional.empty();

    private boolean due;

    MethodPages(Composite parent, LiveCase live) {
        super(parent, SWT.HORIZONTAL);
        this.live = live;
        Look.panes(this);
        about = new PageView(this);
        equations = new PageView(this);
        working = new PageView(this);
        setWeights(33, 36, 31);
        addListener(SWT.Dispose, event -> {
            scoring.cancel();
            calculating.cancel();
        });
        live.onAnswers().add(this, this::followSoon);
        live.onInspection().add(this, this::follow);
        Environment.get().onUnits().add(this, () -> {
            showAbout();
            showWorking();
        });
        follow();
    }

    /** The table and the chart come first. */
    private void followSoon() {
        if (!due) {
            due = true;
            getDisplay().timerExec(YIELD_MILLIS, () -> {
                due = false;
                if (!isDisposed()) {
                    follow();
                }
            });
        }
    }

    private void follow() {
        if (!live.inspected().equals(method)) {
            method = live.inspected();
            worked = Optional.empty();
            Page page = new Page();
            method.ifPresent(shown -> {
                page.heading("Equations").gap();
                shown.definition().equations().forEach(page::equation);
            });
            equations.show(page, false);
            showAbout();
            showWorking();
            method.filter(shown -> !scores.containsKey(shown)).ifPresent(this::score);
        }
        if (method.isEmpty() || live.answers().isEmpty() || live.isStale()) {
            calculating.cancel();
            showWorking();
        } else {
            calculate(method.get(), live.answers().get());
        }
    }

    private void calculate(MethodEntry shown, LiveCase.Answers answers) {
        BundledData data = Environment.get().measurements();
        Inputs inputs = answers.comparison().inputs();
        calculating.start(
                progress -> {
                    Outcome outcome = answers.result().calculate(shown, Detail.WORKING);
                    return new WorkingPage(inputs, outcome, data.coverage(inputs, outcome));
                },
                page -> {
                    worked = Optional.of(page);
                    showWorking();
                });
    }

    private void score(MethodEntry shown) {
        BundledData data = Environment.get().measurements();
        scoring.start(
                progress -> data.tables(shown.task()).stream()
                        .flatMap(table -> Validation.of(table, List.of(shown), 1, progress).stream())
                        .toList(),
                validations -> {
                    scores.put(shown, validations);
                    showAbout();
                });
    }

    private void showAbout() {
        about.show(
                method.map(shown -> AboutPage.of(shown, Optional.ofNullable(scores.get(shown))))
                        .orElseGet(Page::new),
                false);
    }

    private void showWorking() {
        boolean stale = live.isStale() || calculating.isSlow();
        working.show(worked.map(page -> page.write(stale)).orElseGet(Page::new), stale);
    }
}
