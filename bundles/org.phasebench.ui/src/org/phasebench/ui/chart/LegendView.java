package org.phasebench.ui.chart;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.phasebench.io.drawing.Figure;
import org.phasebench.io.drawing.Legend;
import org.phasebench.io.drawing.Trace;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.ScreenSurface;

/** The legend beside a chart. */
final class LegendView extends Canvas {
    private static final int TOP = 4;
    private static final double WIDEST = 0.45;

    private Optional<Figure> figure = Optional.empty();
    private Optional<Legend> legend = Optional.empty();

    LegendView(Composite parent, Consumer<Optional<Trace>> pointed, Consumer<Trace> clicked) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        setBackground(parent.getBackground());
        GridDataFactory.fillDefaults().hint(0, 0).applyTo(this);
        addPaintListener(event -> legend.ifPresent(shown -> shown.paint(new ScreenSurface(event.gc), 0, TOP)));
        addListener(SWT.MouseMove, event -> {
            pointed.accept(entryAt(event));
            setToolTipText(entryAt(event).map(Trace::label).map(Look::literal).orElse(null));
        });
        addListener(SWT.MouseExit, event -> pointed.accept(Optional.empty()));
        addListener(SWT.MouseUp, event -> entryAt(event).ifPresent(clicked));
        parent.addListener(SWT.Resize, event -> arrange());
    }

    private Optional<Trace> entryAt(Event event) {
        return legend.flatMap(shown -> shown.entryAt(event.x, event.y - TOP));
    }

    void show(Optional<Figure> shown) {
        figure = shown;
        legend = legend.flatMap(old -> shown.flatMap(old::reusedFor));
        if (legend.isEmpty()) {
            arrange();
        }
    }

    private void arrange() {
        var room = getParent().getSize();
        GC gc = new GC(this);
        legend = figure.map(each -> new Legend(each, new ScreenSurface(gc), room.y - TOP, WIDEST * room.x));
        gc.dispose();
        int width = (int) Math.ceil(legend.map(Legend::width).orElse(0.0));
        GridData place = (GridData) getLayoutData();
        if (place.widthHint != width) {
            place.widthHint = width;
            getParent().layout();
        }
        redraw();
    }
}
