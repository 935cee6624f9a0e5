package org.phasebench.ui.chart;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.phasebench.io.drawing.Box;
import org.phasebench.io.drawing.Figure;
import org.phasebench.io.drawing.Frame;
import org.phasebench.io.drawing.Palette;
import org.phasebench.io.drawing.Surface;

/** What the mouse and the keys do on a chart: read out, click, drag a box or turn the wheel to zoom, and pan. */
final class ChartPointer {
    private static final int LEAST_DRAG = 8;
    private static final double ZOOM = 0.8;
    private static final double PAN = 0.1;

    private final ChartView view;
    private final Control area;
    private Consumer<String> readOut = text -> {};
    private Optional<Frame.Hit> hit = Optional.empty();
    private Optional<Point> pressedAt = Optional.empty();
    private Optional<Box> dragged = Optional.empty();

    ChartPointer(ChartView view, Control area) {
        this.view = view;
        this.area = area;
        area.addListener(SWT.MouseDown, event -> {
            area.forceFocus();
            pressedAt = event.button == 1 ? Optional.of(new Point(event.x, event.y)) : Optional.empty();
        });
        area.addListener(SWT.MouseMove, event -> view.figure().ifPresent(figure -> moved(figure, event)));
        area.addListener(SWT.MouseUp, event -> released());
        area.addListener(SWT.MouseExit, event -> forget());
        area.addListener(SWT.MouseDoubleClick, event -> view.resetZoom());
        area.addListener(SWT.MouseWheel, event -> {
            Box box = view.frame().box();
            if (event.count != 0) {
                zoomAbout(event.x / box.width(), 1 - event.y / box.height(), event.count > 0 ? ZOOM : 1 / ZOOM);
            }
        });
        area.addListener(SWT.KeyDown, this::pressed);
        area.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail != SWT.TRAVERSE_ARROW_NEXT && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
        area.addListener(SWT.FocusIn, event -> area.redraw());
        area.addListener(SWT.FocusOut, event -> area.redraw());
    }

    void onReadOut(Consumer<String> listener) {
        readOut = listener;
    }

    void forget() {
        if (hit.isPresent()) {
            area.redraw();
        }
        hit = Optional.empty();
        readOut.accept("");
    }

    private void moved(Figure figure, Event event) {
        Frame frame = view.frame();
        dragged = pressedAt
                .filter(from -> Math.min(Math.abs(from.x - event.x), Math.abs(from.y - event.y)) >= LEAST_DRAG)
                .map(from -> new Box(from.x, from.y, event.x, event.y));
        Optional<Frame.Hit> before = hit;
        hit = frame.nearest(figure, event.x, event.y);
        double x = frame.x().valueAt(event.x / frame.box().width());
        double y = frame.y().valueAt(1 - event.y / frame.box().height());
        readOut.accept(hit.map(near -> figure.describe(near.trace(), near.index()))
                .orElse(figure.describe(figure.plot().y(), y) + " at "
                        + figure.describe(figure.plot().x(), x)));
        if (pressedAt.isPresent() || !hit.equals(before)) {
            area.redraw();
        }
    }

    private void released() {
        if (dragged.isPresent()) {
            Box part = dragged.get();
            Box whole = view.frame().box();
            show(
                    part.left() / whole.width(),
                    part.right() / whole.width(),
                    1 - part.bottom() / whole.height(),
                    1 - part.top() / whole.height());
        } else if (pressedAt.isPresent()) {
            hit.ifPresent(view::clicked);
        }
        pressedAt = Optional.empty();
        dragged = Optional.empty();
    }

    private void pressed(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> zoomAbout(0.5, 0.5, ZOOM);
            case '-' -> zoomAbout(0.5, 0.5, 1 / ZOOM);
            case '0', SWT.HOME, SWT.ESC -> view.resetZoom();
            case SWT.ARROW_LEFT -> show(-PAN, 1 - PAN, 0, 1);
            case SWT.ARROW_RIGHT -> show(PAN, 1 + PAN, 0, 1);
            case SWT.ARROW_DOWN -> show(0, 1, -PAN, 1 - PAN);
            case SWT.ARROW_UP -> show(0, 1, PAN, 1 + PAN);
            default -> {}
        }
    }

    private void zoomAbout(double x, double y, double size) {
        show(x - x * size, x + (1 - x) * size, y - y * size, y + (1 - y) * size);
    }

    /** In shares of what is shown now. */
    private void show(double left, double right, double bottom, double top) {
        Frame frame = view.frame();
        view.figure()
                .ifPresent(figure ->
                        view.zoom(frame.x().part(left, right), frame.y().part(bottom, top)));
    }

    void paint(Surface surface) {
        Frame frame = view.frame();
        dragged.ifPresent(box -> surface.line(
                new Surface.Pen(Palette.INK, 1, true),
                box.left(),
                box.top(),
                box.right(),
                box.top(),
                box.right(),
                box.bottom(),
                box.left(),
                box.bottom(),
                box.left(),
                box.top()));
        hit.ifPresent(near -> {
            var point = near.trace().points().get(near.index());
            surface.circle(
                    frame.left(point.x()),
                    frame.top(point.y()),
                    4,
                    near.trace().colour(),
                    Surface.Pen.thin(Palette.PAPER));
        });
    }
}
