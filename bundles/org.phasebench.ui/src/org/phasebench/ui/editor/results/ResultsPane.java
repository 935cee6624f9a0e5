package org.phasebench.ui.editor.results;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.engine.TaskEntry;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.widgets.Look;

/** The right of a case editor: the methods side by side, the chosen one in full, and the charts. */
public final class ResultsPane extends SashForm {
    private static final int FEW = 5;
    private static final int LEAST_CHART_HEIGHT = 225;

    private final SashForm top;
    private final int leastTable;
    private final int leastChosenWidth;
    private final ComparisonPane comparison;
    private final ChosenPane chosen;
    private ChartPane charts;
    private int[] fitted;
    private int[] fittedAcross;

    public ResultsPane(Composite parent, LiveCase live, TaskEntry task) {
        super(parent, SWT.VERTICAL);
        Look.panes(this);
        leastChosenWidth = Look.characters(task.definition().outputs().fields().size() <= FEW ? 30 : 35);
        top = Look.panes(new SashForm(this, SWT.HORIZONTAL));
        comparison = new ComparisonPane(top, live, task, this::fitNames);
        chosen = new ChosenPane(top, live);
        // With one method there is nothing to compare, and its outputs need the room.
        leastTable = task.methods().size() == 1 ? 58 : 70;
        top.setWeights(leastTable, 100 - leastTable);
        fittedAcross = top.getWeights();
        top.addListener(SWT.Resize, event -> fitNames());
        if (!task.definition().charts().isEmpty()) {
            charts = new ChartPane(this, live, task);
            boolean few = task.methods().size() <= FEW
                    && task.definition().outputs().fields().size() <= FEW;
            int least = few ? 34 : 44;
            share(least);
            addListener(SWT.Resize, event -> fitMethods(task.methods().size(), least));
        }
    }

    /** Widens the table for long names, as far as leaves the chosen method readable, until the user moves the sash. */
    private void fitNames() {
        int width = top.getSize().x;
        if (width > 0 && Arrays.equals(top.getWeights(), fittedAcross)) {
            int wanted = Math.min(comparison.wantedWidth(), width - leastChosenWidth);
            int percent = Math.max(leastTable, Math.ceilDiv(100 * wanted, width));
            top.setWeights(percent, 100 - percent);
            fittedAcross = top.getWeights();
        }
    }

    /** Shows as many methods as leave the chart readable, until the user moves the sash. */
    private void fitMethods(int methods, int leastPercent) {
        int height = getSize().y;
        if (height > 0 && Arrays.equals(getWeights(), fitted)) {
            int wanted = Math.min(comparison.heightFor(methods), height - LEAST_CHART_HEIGHT);
            share(Math.max(leastPercent, Math.ceilDiv(100 * wanted, height)));
        }
    }

    private void share(int percent) {
        setWeights(percent, 100 - percent);
        fitted = getWeights();
    }

    public ComparisonPane comparison() {
        return comparison;
    }

    public ChosenPane chosen() {
        return chosen;
    }

    /** Empty for a task that has no chart. */
    public Optional<ChartPane> charts() {
        return Optional.ofNullable(charts);
    }
}
