package org.phasebench.ui.help;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.PaintObjectEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.phasebench.ui.help.ManualPage.Face;
import org.phasebench.ui.help.ManualPage.Span;
import org.phasebench.ui.widgets.Look;

/** Shows a page of the manual. A click follows a link; so does Enter, and Left and Right go from link to link. */
final class ManualView extends StyledText {
    private static final int MARGIN = 16;
    private static final int GAP = 7;
    private static final int CELL_GAP = 16;
    private static final int WIDEST_PICTURE = 720;
    private static final int LONGEST_INDENT = 520;

    private final List<Image> pictures = new ArrayList<>();
    private final Consumer<String> follower;
    private List<Span> links = List.of();

    ManualView(Composite parent, Consumer<String> follower) {
        super(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        this.follower = follower;
        setMargins(MARGIN, 0, MARGIN, GAP);
        setScrollbarsMode(SWT.NONE);
        setBackground(Look.paper());
        setFont(Look.font(1, SWT.NORMAL));
        setLineSpacing(2);
        setCaret(null);
        addPaintObjectListener(ManualView::paintPicture);
        addListener(SWT.Dispose, event -> pictures.forEach(Image::dispose));
        addListener(SWT.KeyDown, this::keyed);
        addListener(
                SWT.MouseMove,
                event ->
                        setCursor(linkUnder(event).isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && getSelectionCount() == 0) {
                linkUnder(event).map(Span::target).ifPresent(follower);
            }
        });
        List.of(SWT.ARROW_LEFT, SWT.ARROW_RIGHT, SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.PAGE_UP, SWT.PAGE_DOWN)
                .forEach(key -> setKeyBinding(key, SWT.NULL));
    }

    /** @param folder where its pictures are looked for */
    void show(ManualPage page, Path folder) {
        setRedraw(false);
        setText(page.text());
        pictures.forEach(Image::dispose);
        pictures.clear();
        links = page.spans().stream().filter(ManualView::isLink).toList();
        setStyleRanges(page.spans().stream().map(span -> style(span, folder)).toArray(StyleRange[]::new));
        page.spacedLines().forEach(line -> setLineVerticalIndent(line, GAP));
        GC gc = new GC(this);
        page.tables().forEach(rows -> align(gc, rows));
        gc.dispose();
        setRedraw(true);
    }

    private static boolean isLink(Span span) {
        return !span.target().isEmpty() && span.face() != Face.PICTURE;
    }

    private StyleRange style(Span span, Path folder) {
        StyleRange style = new StyleRange(span.start(), span.length(), Look.ink(), null);
        style.font = font(span.face());
        if (isLink(span)) {
            style.foreground = Look.link();
            style.underline = true;
        } else if (span.face() == Face.FAINT) {
            style.foreground = Look.faint();
        } else if (span.face() == Face.PICTURE) {
            style.metrics = new GlyphMetrics(0, 0, 0);
            Path file = folder.resolve(span.target());
            if (Files.isReadable(file)) {
                Image picture = new Image(getDisplay(), file.toString());
                pictures.add(picture);
                Rectangle size = picture.getBounds();
                int width = Math.min(size.width, WIDEST_PICTURE);
                style.metrics = new GlyphMetrics(size.height * width / size.width, 0, width);
                style.data = picture;
            }
        }
        return style;
    }

    private static Font font(Face face) {
        return switch (face) {
            case PLAIN, FAINT, PICTURE -> Look.font(1, SWT.NORMAL);
            case BOLD, SUBHEADING -> Look.bold();
            case ITALIC -> Look.font(1, SWT.ITALIC);
            case CODE -> Look.fixed();
            case HEADING -> Look.font(1.25, SWT.BOLD);
            case TITLE -> Look.font(1.6, SWT.BOLD);
        };
    }

    private static void paintPicture(PaintObjectEvent event) {
        if (event.style.data instanceof Image picture) {
            GlyphMetrics room = event.style.metrics;
            Rectangle size = picture.getBounds();
            int top = event.y + event.ascent - room.ascent;
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(picture, 0, 0, size.width, size.height, event.x, top, room.width, room.ascent);
        }
    }

    private void align(GC gc, ManualPage.Rows rows) {
        List<Integer> widths = new ArrayList<>();
        for (int line = rows.firstLine(); line < rows.firstLine() + rows.count(); line++) {
            String[] cells = getLine(line).split("\t", -1);
            int start = getOffsetAtLine(line);
            for (int i = 0; i < cells.length - 1; i++) {
                if (i == widths.size()) {
                    widths.add(0);
                }
                widths.set(i, Math.max(widths.get(i), width(gc, start, cells[i].length()) + CELL_GAP));
                start += cells[i].length() + 1;
            }
        }
        int[] stops = IntStream.rangeClosed(1, widths.size())
                .map(count -> widths.subList(0, count).stream().reduce(0, Integer::sum))
                .toArray();
        if (stops.length > 0) {
            int last = stops[stops.length - 1];
            setLineTabStops(rows.firstLine(), rows.count(), stops);
            setLineWrapIndent(rows.firstLine(), rows.count(), last < LONGEST_INDENT ? last : 2 * CELL_GAP);
        }
    }

    private int width(GC gc, int start, int length) {
        int width = 0;
        for (StyleRange style : length == 0 ? new StyleRange[0] : getStyleRanges(start, length)) {
            gc.setFont(style.font);
            width += gc.stringExtent(getTextRange(style.start, style.length)).x;
        }
        return width;
    }

    private Optional<Span> linkUnder(Event mouse) {
        return linkAt(getOffsetAtPoint(new Point(mouse.x, mouse.y)));
    }

    private Optional<Span> linkAt(int offset) {
        return links.stream()
                .filter(link -> link.start() <= offset && offset < link.start() + link.length())
                .findFirst();
    }

    private void keyed(Event key) {
        if (key.stateMask == SWT.MOD1 && key.keyCode == 'a') {
            selectAll();
        } else if (key.stateMask == 0) {
            int page = getClientArea().height - 2 * getLineHeight();
            switch (key.keyCode) {
                case SWT.ARROW_DOWN -> setTopPixel(getTopPixel() + 2 * getLineHeight());
                case SWT.ARROW_UP -> setTopPixel(getTopPixel() - 2 * getLineHeight());
                case SWT.PAGE_DOWN -> setTopPixel(getTopPixel() + page);
                case SWT.PAGE_UP -> setTopPixel(getTopPixel() - page);
                case SWT.ARROW_RIGHT -> selectLink(true);
                case SWT.ARROW_LEFT -> selectLink(false);
                case SWT.CR, SWT.KEYPAD_CR ->
                    linkAt(getSelection().x).map(Span::target).ifPresent(follower);
                default -> {}
            }
        }
    }

    private void selectLink(boolean next) {
        int from = getSelectionCount() > 0 ? getSelection().x : getOffsetAtLine(getTopIndex()) - 1;
        (next ? links : links.reversed())
                .stream()
                        .filter(link -> next ? link.start() > from : link.start() < from)
                        .findFirst()
                        .ifPresent(link -> setSelection(link.start(), link.start() + link.length()));
    }
}
