package org.phasebench.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;

/** Shows a {@link Page}, which can be scrolled, selected and copied. */
public final class PageView extends StyledText {
    private static final int MARGIN = 8;
    private static final int GAP = 4;
    private static final int CELL_GAP = 12;
    private static final int LONGEST_INDENT = 160;

    private Page shown = new Page();
    private boolean faded;

    public PageView(Composite parent) {
        super(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        setMargins(MARGIN, GAP, MARGIN, GAP);
        // Always there, to show that there is more, and because lines are not wrapped anew when one appears.
        setScrollbarsMode(SWT.NONE);
        setBackground(Look.paper());
        setFont(Look.font(1, SWT.NORMAL));
        setCaret(null);
        addListener(SWT.KeyDown, event -> {
            if (event.keyCode == 'a' && event.stateMask == SWT.MOD1) {
                selectAll();
            } else if (event.stateMask == 0 && (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP)) {
                setTopPixel(getTopPixel() + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1) * getLineHeight());
            }
        });
    }

    /**
     * Keeps the place that it is scrolled to.
     *
     * @param stale greys it all
     */
    public void show(Page page, boolean stale) {
        if (stale == faded && page.text().equals(shown.text()) && page.styles().equals(shown.styles())) {
            return;
        }
        shown = page;
        faded = stale;
        int top = getTopPixel();
        setRedraw(false);
        setText(page.text());
        setStyleRanges(page.styles().stream().map(this::dressed).toArray(StyleRange[]::new));
        page.spacedLines().stream()
                .filter(line -> line < getLineCount())
                .forEach(line -> setLineVerticalIndent(line, GAP));
        GC gc = new GC(this);
        page.tables().stream().filter(rows -> rows.count() > 0).forEach(rows -> align(gc, rows));
        gc.dispose();
        setTopPixel(top);
        setRedraw(true);
    }

    private StyleRange dressed(StyleRange style) {
        StyleRange copy = (StyleRange) style.clone();
        copy.foreground = faded ? Look.faint() : style.foreground;
        return copy;
    }

    private void align(GC gc, Page.Rows rows) {
        List<Integer> widths = new ArrayList<>();
        for (int line = rows.firstLine(); line < rows.firstLine() + rows.count(); line++) {
            String[] cells = getLine(line).split("\t", -1);
            for (int i = 0; i < cells.length - 1; i++) {
                if (i == widths.size()) {
                    widths.add(0);
                }
                widths.set(i, Math.max(widths.get(i), gc.stringExtent(cells[i]).x + CELL_GAP));
            }
        }
        int[] stops = new int[widths.size()];
        for (int i = 0; i < stops.length; i++) {
            stops[i] = widths.get(i) + (i == 0 ? 0 : stops[i - 1]);
        }
        if (stops.length > 0) {
            setLineTabStops(rows.firstLine(), rows.count(), stops);
            int last = stops[stops.length - 1];
            setLineWrapIndent(
                    rows.firstLine(), rows.count(), last < LONGEST_INDENT ? last : Math.min(stops[0], 2 * CELL_GAP));
        }
    }
}
