package org.phasebench.ui.overview;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.phasebench.ui.overview.LinkMap.Arrow;
import org.phasebench.ui.overview.LinkMap.Box;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Mark;

/** Draws what is in sight of a {@link LinkMap}. */
final class LinkPainter {
    static final int MARGIN = 5;
    private static final int GUTTER = 56;
    private static final int ROW_GAP = 4;
    private static final int HEAD = 6;
    private static final int ICON = 16;
    private static final int PADDING = 4;

    private final int width = Look.characters(26);
    private final int height = Math.max(ICON, Look.characters(5) / 2) + PADDING;

    Point pitch() {
        return new Point(width + GUTTER, height + ROW_GAP);
    }

    /** @param origin the point of the map that is at the top left of the canvas */
    Rectangle bounds(Box box, Point origin) {
        return new Rectangle(
                MARGIN + box.column() * (width + GUTTER) - origin.x,
                MARGIN + box.row() * (height + ROW_GAP) - origin.y,
                width,
                height);
    }

    void draw(GC gc, List<Arrow> arrows, Point origin, Rectangle sight, Color colour) {
        gc.setForeground(colour);
        gc.setBackground(colour);
        Set<List<Object>> drawn = new HashSet<>();
        for (Arrow arrow : arrows) {
            Rectangle from = near(bounds(arrow.from(), origin), sight);
            Rectangle to = near(bounds(arrow.to(), origin), sight);
            Rectangle reach = from.union(to);
            // Links to boxes far out of sight coincide, and one stands for them all.
            if (sight.intersects(reach.x - HEAD * 2, reach.y, reach.width + HEAD * 4, reach.height + ROW_GAP)
                    && drawn.add(List.of(from, to, arrow.indirect()))) {
                draw(gc, from, to, arrow.to().column() > arrow.from().column(), arrow.indirect());
            }
        }
    }

    private Rectangle near(Rectangle box, Rectangle sight) {
        int across = 2 * pitch().x;
        int down = 2 * sight.height;
        return new Rectangle(
                Math.clamp(box.x, -across, sight.width + across),
                Math.clamp(box.y, -down, sight.height + down),
                width,
                height);
    }

    private void draw(GC gc, Rectangle from, Rectangle to, boolean forwards, boolean dotted) {
        int startX = from.x + width;
        int startY = from.y + height / 2;
        int endX = to.x - HEAD;
        int endY = to.y + height / 2;
        Path path = new Path(gc.getDevice());
        path.moveTo(startX, startY);
        if (forwards) {
            int bend = endX + HEAD - GUTTER;
            path.lineTo(Math.max(startX, bend), startY);
            path.cubicTo(bend + GUTTER / 2f, startY, endX - GUTTER / 2f, endY, endX, endY);
        } else {
            // Backwards, between the rows.
            int lane = from.y + height + ROW_GAP / 2;
            path.lineTo(startX + HEAD, startY);
            path.lineTo(startX + HEAD, lane);
            path.lineTo(endX - PADDING, lane);
            path.lineTo(endX - PADDING, endY);
            path.lineTo(endX, endY);
        }
        gc.setLineStyle(dotted ? SWT.LINE_DOT : SWT.LINE_SOLID);
        gc.drawPath(path);
        path.dispose();
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.fillPolygon(new int[] {endX, endY - HEAD / 2, endX + HEAD, endY, endX, endY + HEAD / 2 + 1});
    }

    void draw(GC gc, Box box, Rectangle at, Mark mark, boolean selected) {
        int corner = box.node().parameter() ? height : HEAD;
        gc.setBackground(Look.paper());
        gc.fillRoundRectangle(at.x, at.y, width, height, corner, corner);
        gc.setForeground(selected ? Look.link() : mark.colour());
        gc.setLineWidth(selected ? 2 : 1);
        gc.drawRoundRectangle(at.x, at.y, width, height, corner, corner);
        gc.setLineWidth(1);
        gc.drawImage(mark.icon(), at.x + PADDING, at.y + (height - ICON) / 2);
        int left = ICON + 2 * PADDING;
        String name = (box.iterates() ? "↻ " : "") + box.node().name();
        String text = shorten(gc, name, width - left - PADDING);
        gc.setForeground(Look.ink());
        gc.drawString(text, at.x + left, at.y + (height - gc.stringExtent(text).y) / 2 + 1, true);
    }

    /** In the middle, since names often differ only at the end. */
    private static String shorten(GC gc, String name, int room) {
        String text = name;
        for (int kept = Math.min(name.length() / 2, room / PADDING);
                kept > 0 && gc.stringExtent(text).x > room;
                kept--) {
            text = name.substring(0, kept) + "…" + name.substring(name.length() - kept);
        }
        return text;
    }
}
