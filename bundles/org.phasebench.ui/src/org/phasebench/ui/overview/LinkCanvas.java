package org.phasebench.ui.overview;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.phasebench.ui.overview.LinkMap.Arrow;
import org.phasebench.ui.overview.LinkMap.Box;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Mark;

/** Shows a {@link LinkMap}. A click or Enter opens a box; Left and Right follow links, Up and Down a column. */
public final class LinkCanvas extends Canvas {
    private final LinkPainter painter = new LinkPainter();
    private final Function<Box, Mark> marks;
    private final Consumer<Box> opener;
    private LinkMap map = new LinkMap();
    private List<Box> boxes = List.of();
    private String selectedId = "";
    private boolean revealing;

    LinkCanvas(Composite parent, Function<Box, Mark> marks, Function<Box, String> tips, Consumer<Box> opener) {
        super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        this.marks = marks;
        this.opener = opener;
        Look.onPaper(this);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> fitScrollBars());
        getHorizontalBar().addListener(SWT.Selection, event -> redraw());
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        addListener(
                SWT.MouseUp, event -> at(event).filter(box -> event.button == 1).ifPresent(this::open));
        addListener(SWT.MouseMove, event -> {
            Optional<Box> box = at(event);
            String tip = box.map(tips).map(Look::literal).orElse("");
            if (!tip.equals(getToolTipText())) {
                setToolTipText(tip);
                setCursor(box.isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            }
        });
        addListener(SWT.KeyDown, this::keyed);
        addTraverseListener(event ->
                event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = selected().map(tips).orElse("Links")));
    }

    void show(LinkMap laidOut) {
        boolean moved = !place(map).equals(place(laidOut));
        map = laidOut;
        boxes = laidOut.boxes();
        revealing |= moved;
        fitScrollBars();
    }

    private Optional<Point> place(LinkMap in) {
        return in.find(selectedId).map(box -> new Point(box.column(), box.row()));
    }

    public LinkMap map() {
        return map;
    }

    void select(String id) {
        selectedId = id;
        revealing = true;
        fitScrollBars();
    }

    public Optional<Box> selected() {
        return map.find(selectedId);
    }

    /** Where a box is on the canvas now. */
    public Rectangle bounds(Box box) {
        return painter.bounds(box, origin());
    }

    private Point origin() {
        return new Point(getHorizontalBar().getSelection(), getVerticalBar().getSelection());
    }

    private Optional<Box> at(Event mouse) {
        Point origin = origin();
        return boxes.stream()
                .filter(box -> painter.bounds(box, origin).contains(mouse.x, mouse.y))
                .findFirst();
    }

    private void open(Box box) {
        select(box.node().id());
        opener.accept(box);
    }

    private void keyed(Event key) {
        Optional<Box> now = selected();
        if (key.character == SWT.CR) {
            now.ifPresent(this::open);
            return;
        }
        now.map(box -> next(box, key.keyCode))
                .orElseGet(() -> boxes.stream().findFirst())
                .ifPresent(box -> select(box.node().id()));
        key.doit = key.keyCode < SWT.ARROW_UP || key.keyCode > SWT.ARROW_RIGHT;
    }

    private Optional<Box> next(Box from, int key) {
        Stream<Box> candidates = switch (key) {
            case SWT.ARROW_LEFT -> towards(from.sources(), box -> box.column() < from.column());
            case SWT.ARROW_RIGHT -> towards(from.readers(), box -> box.column() > from.column());
            case SWT.ARROW_UP -> boxes.stream().filter(box -> box.column() == from.column() && box.row() < from.row());
            case SWT.ARROW_DOWN ->
                boxes.stream().filter(box -> box.column() == from.column() && box.row() > from.row());
            default -> Stream.empty();
        };
        return candidates.min(Comparator.<Box>comparingInt(box -> Math.abs(box.column() - from.column()))
                .thenComparingInt(box -> Math.abs(box.row() - from.row())));
    }

    /** Those that are linked on that side, or any if none is. */
    private Stream<Box> towards(List<Box> linked, Predicate<Box> side) {
        return (linked.stream().anyMatch(side) ? linked : boxes).stream().filter(side);
    }

    private void fitScrollBars() {
        Rectangle sight = getClientArea();
        Point pitch = painter.pitch();
        fit(getHorizontalBar(), map.columns(), pitch.x, sight.width);
        fit(getVerticalBar(), map.rows(), pitch.y, sight.height);
        if (revealing && !sight.isEmpty() && selected().isPresent()) {
            revealing = false;
            Rectangle box = bounds(selected().get());
            reveal(getHorizontalBar(), box.x, box.width, sight.width);
            reveal(getVerticalBar(), box.y, box.height, sight.height);
        }
        redraw();
    }

    private static void fit(ScrollBar bar, int cells, int pitch, int sight) {
        int whole = Math.max(cells * pitch + LinkPainter.MARGIN, sight);
        int at = Math.min(bar.getSelection(), whole - sight);
        bar.setValues(at, 0, whole, Math.max(1, sight), pitch, Math.max(1, sight));
    }

    private static void reveal(ScrollBar bar, int start, int size, int sight) {
        if (start < 0 || start + size > sight) {
            bar.setSelection(bar.getSelection() + start - (sight - size) / 2);
        }
    }

    private void paint(GC gc) {
        if (boxes.isEmpty()) {
            gc.setForeground(Look.faint());
            gc.drawString(
                    "The cases of a project, and the links between them, are drawn here.",
                    LinkPainter.MARGIN,
                    LinkPainter.MARGIN,
                    true);
            return;
        }
        gc.setAntialias(SWT.ON);
        Point origin = origin();
        Rectangle sight = getClientArea();
        Box selected = selected().orElse(null);
        Map<Boolean, List<Arrow>> arrows = map.arrows().stream()
                .collect(Collectors.partitioningBy(arrow -> arrow.from() == selected || arrow.to() == selected));
        painter.draw(gc, arrows.get(false), origin, sight, Look.faint());
        gc.setLineWidth(2);
        painter.draw(gc, arrows.get(true), origin, sight, Look.link());
        for (Box box : boxes) {
            Rectangle at = painter.bounds(box, origin);
            if (at.intersects(sight)) {
                painter.draw(gc, box, at, marks.apply(box), box == selected);
            }
        }
    }
}
