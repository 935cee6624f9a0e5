package org.phasebench.ui.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private static final int LEAST_CELL_CHARACTERS = 17;

    private Page shown = new Page();
    private List<Page.Line> lines = List.of();

    public PageView(Composite parent) {
        super(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        setMargins(MARGIN, GAP, MARGIN, GAP);
        // Always there, to show that there is more, and because lines are not wrapped anew when one appears.
        setScrollbarsMode(SWT.NONE);
        setBackground(Look.paper());
        setFont(Look.font(1, SWT.NORMAL));
        setCaret(null);
        addListener(SWT.Resize, event -> align());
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
        Page before = shown;
        List<Page.Line> old = lines;
        shown = page;
        lines = page.lines(stale);
        boolean sameShape = lines.size() == old.size()
                && lines.size() > 1
                && page.tables().equals(before.tables())
                && page.spacedLines().equals(before.spacedLines());
        if (sameShape && lines.equals(old)) {
            return;
        }
        int top = getTopPixel();
        if (sameShape) {
            // Each change has its lines laid out again, which a whole page cannot afford at every keystroke.
            IntStream.range(0, lines.size())
                    .filter(line -> !lines.get(line).equals(old.get(line)))
                    .forEach(this::rewrite);
        } else {
            writeAll();
        }
        align();
        setTopPixel(top);
        redraw();
    }

    private void writeAll() {
        setText(shown.text());
        setStyleRanges(
                IntStream.range(0, lines.size()).boxed().flatMap(this::styles).toArray(StyleRange[]::new));
        shown.spacedLines().stream()
                .filter(line -> line < getLineCount())
                .forEach(line -> setLineVerticalIndent(line, GAP));
    }

    private void rewrite(int line) {
        int start = getOffsetAtLine(line);
        String text = lines.get(line).text();
        replaceTextRange(start, getLine(line).length(), text);
        if (!text.isEmpty()) {
            replaceStyleRanges(start, text.length(), styles(line).toArray(StyleRange[]::new));
        }
    }

    private Stream<StyleRange> styles(int line) {
        int start = getOffsetAtLine(line);
        return lines.get(line).styles().stream().map(style -> Page.moved(style, start));
    }

    private void align() {
        GC gc = new GC(this);
        shown.tables().stream().filter(rows -> rows.count() > 0).forEach(rows -> align(gc, rows));
        gc.dispose();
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
        if (stops.length > 0 && !Arrays.equals(stops, getLineTabStops(rows.firstLine()))) {
            setLineTabStops(rows.firstLine(), rows.count(), stops);
        }
        int last = stops.length == 0 ? 0 : stops[stops.length - 1];
        // The last cell wraps under itself, unless its words would then have to be broken.
        boolean roomy = last < Math.min(LONGEST_INDENT, getSize().x - Look.characters(LEAST_CELL_CHARACTERS));
        int indent = roomy || last == 0 ? last : Math.min(stops[0], 2 * CELL_GAP);
        if (indent != getLineWrapIndent(rows.firstLine())) {
            setLineWrapIndent(rows.firstLine(), rows.count(), indent);
        }
    }
}
