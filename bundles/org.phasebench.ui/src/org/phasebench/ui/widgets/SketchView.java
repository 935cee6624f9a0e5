package org.phasebench.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.api.chart.Sketch;
import org.phasebench.io.drawing.Palette;
import org.phasebench.io.drawing.SketchPainter;

/** Shows a task's sketch, centred. */
public final class SketchView extends Canvas {
    public SketchView(Composite parent, Sketch sketch) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        setBackground(Look.colour(Palette.PAPER));
        addPaintListener(event -> {
            ScreenSurface surface = new ScreenSurface(event.gc);
            int left = (getSize().x - Sketch.WIDTH) / 2;
            surface.transformed(left, 0, 0, 1, () -> SketchPainter.paint(surface, sketch));
        });
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(Sketch.WIDTH, Sketch.HEIGHT + 1);
    }
}
