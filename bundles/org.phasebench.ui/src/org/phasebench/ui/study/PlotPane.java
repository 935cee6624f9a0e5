package org.phasebench.ui.study;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.api.chart.Plot;
import org.phasebench.engine.study.StudyResult;
import org.phasebench.io.drawing.Figure;
import org.phasebench.ui.chart.ChartView;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.PaneBar;

/** One of a study's charts, and the choice among them. */
final class PlotPane extends Composite {
    private final PaneBar bar;
    private final ChartView view;
    private List<StudyResult.TitledPlot> plots = List.of();
    private Function<Plot, Figure> drawing;

    PlotPane(Composite parent) {
        super(parent, SWT.NONE);
        Look.onPaper(this);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        bar = new PaneBar(this, "The chart to show", List.of("Chart"), this::draw);
        view = new ChartView(this);
        view.offerMenuOn(bar);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(view);
    }

    void show(List<StudyResult.TitledPlot> offered, Function<Plot, Figure> figureOf) {
        plots = offered;
        drawing = figureOf;
        if (plots.isEmpty()) {
            view.veil("Nothing to draw");
        } else {
            bar.offer(plots.stream().map(StudyResult.TitledPlot::title).toList());
        }
        draw();
    }

    void outdate(String why) {
        plots = List.of();
        view.veil(why);
    }

    private void draw() {
        if (!plots.isEmpty()) {
            StudyResult.TitledPlot chosen = plots.get(bar.chosen());
            view.show(chosen.title(), drawing.apply(chosen.plot()));
        }
    }
}
