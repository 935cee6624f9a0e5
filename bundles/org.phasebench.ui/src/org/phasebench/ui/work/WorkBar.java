package org.phasebench.ui.work;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.phasebench.engine.Progress;
import org.phasebench.ui.session.Background;
import org.phasebench.ui.widgets.Look;

/** Runs long work of which only the latest matters. It takes room only while it has progress or a stop to show. */
public final class WorkBar extends Composite {
    private static final List<WorkBar> ALL = new ArrayList<>();
    private static final int STEPS = 1000;
    private static final int TICK_MILLIS = 150;

    private final Background work = new Background(this::showProgress);
    private final Runnable ticking = this::tick;
    private final Consumer<String> whenOutdated;
    private final Label state;
    private final ProgressBar bar;
    private final Button button;
    private Share share = new Share();
    private Runnable again = () -> {};

    /**
     * @param parent with a grid layout
     * @param whenOutdated told why the last answer must no longer be shown as if it held
     */
    public WorkBar(Composite parent, Consumer<String> whenOutdated) {
        super(parent, SWT.NONE);
        this.whenOutdated = whenOutdated;
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(this);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 3).applyTo(this);
        setVisible(false);
        state = new Label(this, SWT.NONE);
        GridDataFactory.swtDefaults().hint(Look.characters(18), SWT.DEFAULT).applyTo(state);
        bar = new ProgressBar(this, SWT.SMOOTH);
        bar.setMaximum(STEPS);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(bar);
        button = new Button(this, SWT.PUSH);
        button.addListener(SWT.Selection, event -> {
            if (work.isRunning()) {
                stop();
            } else {
                again.run();
            }
        });
        ALL.add(this);
        addListener(SWT.Dispose, event -> {
            work.cancel();
            ALL.remove(this);
        });
    }

    public static void stopAll() {
        ALL.forEach(WorkBar::stop);
    }

    public <T> void start(Function<Progress, T> job, Consumer<T> answer) {
        Share reported = new Share();
        share = reported;
        again = () -> start(job, answer);
        work.start(
                progress -> job.apply(reported.of(progress)),
                result -> {
                    appear(false);
                    answer.accept(result);
                },
                failure -> {
                    appear(false);
                    whenOutdated.accept(Waiting.explain(failure));
                });
        if (getVisible()) {
            showProgress();
        }
    }

    /** For work that is no longer wanted. */
    public void drop() {
        work.cancel();
        appear(false);
    }

    private void stop() {
        if (work.isRunning()) {
            work.cancel();
            state.setText("Stopped");
            button.setText("Calculate Again");
            appear(true);
            whenOutdated.accept("Stopped before it was finished");
        }
    }

    private void showProgress() {
        button.setText("Stop");
        appear(true);
        tick();
        whenOutdated.accept(Waiting.CALCULATING);
    }

    private void tick() {
        if (!isDisposed() && work.isRunning()) {
            state.setText(Waiting.CALCULATING + " " + share.in(100) + " %");
            bar.setSelection(share.in(STEPS));
            getDisplay().timerExec(TICK_MILLIS, ticking);
        }
    }

    private void appear(boolean shown) {
        if (shown || getVisible()) {
            setVisible(shown);
            ((GridData) getLayoutData()).exclude = !shown;
            button.requestLayout();
        }
    }
}
