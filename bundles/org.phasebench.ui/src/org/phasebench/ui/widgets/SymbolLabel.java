package org.phasebench.ui.widgets;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.io.drawing.Surface;
import org.phasebench.io.equation.Equation;
import org.phasebench.io.equation.Run;

/** A symbol as it stands in the equations and the sketch. */
public final class SymbolLabel extends Canvas {
    private static final Surface.Type TYPE = new Surface.Type(0x7a8088, 12, false);

    private final List<Run> runs;
    private final Point size;

    public SymbolLabel(Composite parent, String notation) {
        super(parent, SWT.NO_FOCUS);
        Look.onPaper(this);
        runs = Run.of(Equation.symbols(notation));
        GC gc = new GC(this);
        size = new Point(new ScreenSurface(gc).width(runs, TYPE) + 3, (int) (1.7 * TYPE.size()));
        gc.dispose();
        addPaintListener(event -> new ScreenSurface(event.gc).text(runs, 1, size.y / 2.0, 0, TYPE));
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(size.x, size.y);
    }
}
