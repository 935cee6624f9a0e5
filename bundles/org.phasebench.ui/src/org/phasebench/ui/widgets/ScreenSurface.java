package org.phasebench.ui.widgets;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.phasebench.io.drawing.Box;
import org.phasebench.io.drawing.Surface;
import org.phasebench.io.equation.Run;

/** Paints the pictures of {@code org.phasebench.io.drawing} in a window or an image. */
public final class ScreenSurface implements Surface {
    private static final float[] DASHES = {5, 4};
    private static final double UNSEEN_PIXELS = 0.15;
    private static final double POINTS_IN_A_PIXEL = Util.isMac() ? 1 : 0.75;

    private final GC gc;

    public ScreenSurface(GC gc) {
        this.gc = gc;
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
    }

    public static Font font(Type type) {
        return font(type, false, false);
    }

    private static Font font(Type type, boolean small, boolean slanted) {
        int points = (int) Math.round(type.size() * POINTS_IN_A_PIXEL * (small ? SCRIPT : 1));
        return Look.fontOfSize(points, (type.bold() ? SWT.BOLD : SWT.NORMAL) | (slanted ? SWT.ITALIC : SWT.NORMAL));
    }

    @Override
    public void line(Pen pen, double... xy) {
        Path path = path(withoutIdleCorners(xy));
        stroke(pen, path);
        path.dispose();
    }

    /** A smooth curve has far more corners than the screen can show, and stroking is paid for by the corner. */
    private static double[] withoutIdleCorners(double... xy) {
        double[] kept = xy.clone();
        int filled = 2;
        int from = 0;
        for (int at = 2; at < xy.length; at += 2) {
            if (at + 2 == xy.length || !isStraight(xy, from, at + 2)) {
                kept[filled++] = xy[at];
                kept[filled++] = xy[at + 1];
                from = at;
            }
        }
        return Arrays.copyOf(kept, filled);
    }

    private static boolean isStraight(double[] xy, int from, int to) {
        for (int at = from + 2; at < to; at += 2) {
            double dx = xy[to] - xy[from];
            double dy = xy[to + 1] - xy[from + 1];
            double x = xy[at] - xy[from];
            double y = xy[at + 1] - xy[from + 1];
            double share = Math.clamp((x * dx + y * dy) / (dx * dx + dy * dy), 0, 1);
            double offX = x - share * dx;
            double offY = y - share * dy;
            if (!(offX * offX + offY * offY < UNSEEN_PIXELS * UNSEEN_PIXELS)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void fill(int colour, double... xy) {
        Path path = path(xy);
        gc.setBackground(Look.colour(colour));
        gc.fillPath(path);
        path.dispose();
    }

    @Override
    public void circle(double x, double y, double radius, int fill, Pen outline) {
        Path path = new Path(gc.getDevice());
        path.addArc((float) (x - radius), (float) (y - radius), (float) (2 * radius), (float) (2 * radius), 0, 360);
        gc.setBackground(Look.colour(fill));
        gc.fillPath(path);
        stroke(outline, path);
        path.dispose();
    }

    private Path path(double... xy) {
        Path path = new Path(gc.getDevice());
        path.moveTo((float) xy[0], (float) xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            path.lineTo((float) xy[i], (float) xy[i + 1]);
        }
        return path;
    }

    private void stroke(Pen pen, Path path) {
        LineAttributes line = new LineAttributes((float) pen.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
        if (pen.dashed()) {
            line.style = SWT.LINE_CUSTOM;
            line.dash = DASHES;
        }
        gc.setLineAttributes(line);
        gc.setForeground(Look.colour(pen.colour()));
        gc.drawPath(path);
    }

    @Override
    public void text(List<Run> runs, double x, double y, double anchor, Type type) {
        gc.setForeground(Look.colour(type.colour()));
        double left = anchor == 0 ? x : x - anchor * width(runs, type);
        for (Run run : runs) {
            Point size = extent(run, type);
            double top = y - size.y / 2.0 - run.rise() * type.size() + (run.small() ? 1 : 0);
            gc.drawString(run.text(), (int) Math.round(left), (int) Math.round(top), true);
            left += size.x;
        }
    }

    int width(List<Run> runs, Type type) {
        return runs.stream().mapToInt(run -> extent(run, type).x).sum();
    }

    private Point extent(Run run, Type type) {
        gc.setFont(font(type, run.small(), run.slanted()));
        return gc.stringExtent(run.text());
    }

    @Override
    public void uprightText(String text, double x, double y, Type type) {
        transformed(x, y, -90, 1, () -> text(text, 0, 0, 0.5, type));
    }

    /** Paints with the origin moved to a point, turned clockwise by some degrees, and enlarged. */
    public void transformed(double x, double y, double degrees, double scale, Runnable painting) {
        Transform before = new Transform(gc.getDevice());
        Transform during = new Transform(gc.getDevice());
        gc.getTransform(before);
        gc.getTransform(during);
        during.translate((float) x, (float) y);
        during.rotate((float) degrees);
        during.scale((float) scale, (float) scale);
        gc.setTransform(during);
        painting.run();
        gc.setTransform(before);
        before.dispose();
        during.dispose();
    }

    @Override
    public double width(String text, Type type) {
        return extent(new Run(text, false, false, 0), type).x;
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        Rectangle before = gc.getClipping();
        gc.setClipping(before.intersection(
                new Rectangle((int) box.left(), (int) box.top(), (int) box.width() + 1, (int) box.height() + 1)));
        painting.run();
        gc.setClipping(before);
    }
}
