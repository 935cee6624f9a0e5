package org.phasebench.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ICustomPaintListener;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.NoResult;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Series;
import org.phasebench.io.drawing.Box;
import org.phasebench.io.drawing.Figure;
import org.phasebench.io.drawing.Frame;
import org.phasebench.io.drawing.Palette;
import org.phasebench.io.drawing.Scale;
import org.phasebench.io.drawing.SeriesPainter;
import org.phasebench.io.drawing.Surface;
import org.phasebench.io.drawing.Trace;
import org.phasebench.ui.session.Background;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.PaneBar;
import org.phasebench.ui.widgets.ScreenSurface;
import org.phasebench.ui.widgets.Words;

/**
 * Shows any figure, with zoom, read-out and export. SWTChart lays out the axes. Its own series have no gaps, part-dashed
 * lines, bands or regions, so the series are painted by the code that also paints them in reports.
 */
public final class ChartView extends Composite {
    private static final Surface.Type NOTICE = new Surface.Type(Palette.INK, 12, false);
    private static final int NOTICE_LINE = 17;
    private static final int VEIL = 190;
    private static final int OVERHANG = 10;

    private final Chart chart;
    private final Control area;
    private final ChartAxis x;
    private final ChartAxis y;
    private final LegendView legend;
    private final ChartPointer pointer;
    private Optional<Figure> figure = Optional.empty();
    private Optional<Trace> pointedAt = Optional.empty();
    private ObjIntConsumer<Series> whenClicked = (series, index) -> {};
    private String title = "";
    private String notice = "";
    private String singledOut = "";
    private boolean zoomed;

    public ChartView(Composite parent) {
        super(parent, SWT.NONE);
        setBackground(Look.colour(Palette.PAPER));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(this);
        chart = new Chart(this, SWT.NONE);
        chart.suspendUpdate(true);
        // A small empty title keeps the topmost label from being cut off.
        chart.getTitle().setText("\u00a0");
        chart.getTitle().setFont(Look.fontOfSize(2, SWT.NORMAL));
        chart.getLegend().setVisible(false);
        chart.setBackground(getBackground());
        chart.getPlotArea().setBackground(getBackground());
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(chart);
        x = new ChartAxis(chart.getAxisSet().getXAxis(0));
        y = new ChartAxis(chart.getAxisSet().getYAxis(0));
        chart.suspendUpdate(false);
        area = chart.getPlotArea().getControl();
        // SWTChart fails if it is painted before its first layout, which the workbench may put off.
        chart.setVisible(false);
        area.addListener(SWT.Resize, event -> chart.setVisible(true));
        legend = new LegendView(this, this::pointAt, trace -> whenClicked.accept(trace.series(), -1));
        pointer = new ChartPointer(this, area);
        chart.getPlotArea().addCustomPaintListener(new ICustomPaintListener() {
            @Override
            public void paintControl(PaintEvent event) {
                paintArea(event.gc);
            }
        });
        chart.addPaintListener(event -> paintLabels(new ScreenSurface(event.gc)));
        area.setMenu(ChartExport.menu(this));
    }

    /** Stays zoomed for as long as the title and the axes are the same. */
    public void show(String newTitle, Figure shown) {
        zoomed &= title.equals(newTitle)
                && x.shows(shown.title(shown.plot().x()), x.scale())
                && y.shows(shown.title(shown.plot().y()), y.scale());
        title = newTitle;
        figure = Optional.of(shown);
        pointedAt = Optional.empty();
        notice = "";
        pointer.forget();
        legend.show(figure);
        setScales(zoomed ? x.scale() : shown.x(), zoomed ? y.scale() : shown.y());
    }

    /** Veils the figure, which no longer holds, and says why. */
    public void veil(String reason) {
        notice = reason;
        pointer.forget();
        chart.redraw();
        area.redraw();
    }

    /** What to veil it with when drawing has failed. A failure that is no refusal is logged. */
    public static String whyNone(Throwable failure) {
        return switch (failure) {
            case NoResult refusal -> "No chart: " + Words.of(refusal.reason());
            case InvalidInput refusal -> "No chart: " + Words.of(refusal.reason());
            default -> {
                Background.log(failure);
                yield "The chart could not be drawn: " + failure;
            }
        };
    }

    /** Empty while it is veiled. */
    public Optional<Figure> figure() {
        return figure.filter(shown -> notice.isEmpty());
    }

    /** Fades the curves of all other methods but the chosen one; empty for none. */
    public void singleOut(String method) {
        singledOut = method;
        area.redraw();
    }

    /** Told the series and the index of a point that is clicked; the index is -1 for a click in the legend. */
    public void onClick(ObjIntConsumer<Series> listener) {
        whenClicked = listener;
    }

    /** Told the values under the mouse, and empty text when it leaves. */
    public void onReadOut(Consumer<String> listener) {
        pointer.onReadOut(listener);
    }

    /** Zoom, copy and export; for a button that offers them. */
    public Menu actions() {
        return area.getMenu();
    }

    /** Puts the read-out, and a button with the actions, on a bar. */
    public void offerMenuOn(PaneBar bar) {
        bar.menuButton(
                "Chart ▾", "Drag a box, turn the wheel or press + and − to zoom; double-click to reset", this::actions);
        onReadOut(bar::say);
    }

    public void zoom(Scale alongX, Scale alongY) {
        zoomed = true;
        setScales(alongX, alongY);
    }

    public void resetZoom() {
        zoomed = false;
        figure.ifPresent(shown -> setScales(shown.x(), shown.y()));
    }

    private void setScales(Scale alongX, Scale alongY) {
        Figure shown = figure.orElseThrow();
        Plot plot = shown.plot();
        if (!x.shows(shown.title(plot.x()), alongX) || !y.shows(shown.title(plot.y()), alongY)) {
            chart.suspendUpdate(true);
            x.set(shown.title(plot.x()), alongX);
            y.set(shown.title(plot.y()), alongY);
            chart.suspendUpdate(false);
            chart.redraw();
        } else {
            // The titles and labels stay, and only the case's mark may reach beyond the plot area.
            Rectangle at = area.getBounds();
            chart.redraw(at.x - OVERHANG, at.y - OVERHANG, at.width + 2 * OVERHANG, at.height + 2 * OVERHANG, false);
        }
        area.redraw();
    }

    public Frame frame() {
        Point size = area.getSize();
        return new Frame(new Box(0, 0, size.x - 1, size.y - 1), x.scale(), y.scale());
    }

    String title() {
        return title;
    }

    boolean isZoomed() {
        return zoomed;
    }

    void clicked(Frame.Hit hit) {
        whenClicked.accept(hit.trace().series(), hit.index());
    }

    private void pointAt(Optional<Trace> trace) {
        if (trace.orElse(null) != pointedAt.orElse(null)) {
            pointedAt = trace;
            area.redraw();
        }
    }

    private boolean isSingledOut(Trace trace) {
        return trace.style() == Series.Style.LINE
                && pointedAt
                        .map(entry -> entry == trace)
                        .orElse(!singledOut.isEmpty() && trace.series().method().equals(singledOut));
    }

    private void paintArea(GC gc) {
        ScreenSurface surface = new ScreenSurface(gc);
        Frame frame = frame();
        Box box = frame.box();
        x.paintGrid(surface, frame);
        y.paintGrid(surface, frame);
        figure.ifPresent(shown -> new SeriesPainter(surface, shown, frame).paint(this::isSingledOut));
        pointer.paint(surface);
        if (!notice.isEmpty()) {
            gc.setAlpha(figure.isPresent() ? VEIL : 255);
            surface.fill(Palette.PAPER, box.corners());
            gc.setAlpha(255);
            List<String> lines =
                    surface.wrapped(notice, box.width() - NOTICE_LINE, (int) (box.height() / NOTICE_LINE), NOTICE);
            double top = (box.height() - NOTICE_LINE * (lines.size() - 1)) / 2;
            for (int i = 0; i < lines.size(); i++) {
                surface.text(lines.get(i), box.width() / 2, top + i * NOTICE_LINE, 0.5, NOTICE);
            }
        }
        int edge = area.isFocusControl() ? Palette.colour(0) : Palette.tint(Palette.FAINT_INK, 0.4);
        surface.line(Surface.Pen.thin(edge), 0, 0, box.right(), 0, box.right(), box.bottom(), 0, box.bottom(), 0, 0);
    }

    private void paintLabels(Surface surface) {
        Rectangle at = area.getBounds();
        Frame frame = new Frame(new Box(at.x, at.y, at.x + at.width - 1, at.y + at.height - 1), x.scale(), y.scale());
        x.paintLabels(surface, frame);
        y.paintLabels(surface, frame);
        // The plot area cuts off the half of a mark that lies on its edge.
        figure().ifPresent(shown -> new SeriesPainter(surface, shown, frame).paintCase());
    }
}
