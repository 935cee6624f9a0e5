package org.phasebench.io.drawing;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.io.equation.Run;

/** What pictures are painted on, so that the window and the report show the same. Colours are 0xRRGGBB. */
public interface Surface {
    /** The size of a script beside ordinary type. */
    double SCRIPT = 0.78;

    record Pen(int colour, double width, boolean dashed) {
        public static Pen thin(int colour) {
            return new Pen(colour, 1, false);
        }
    }

    /** @param size the height of the type */
    record Type(int colour, double size, boolean bold) {}

    /** @param xy the x and the y of each corner in turn */
    void line(Pen pen, double... xy);

    void fill(int colour, double... xy);

    void circle(double x, double y, double radius, int fill, Pen outline);

    /**
     * @param y of the middle of the text
     * @param anchor the share of the text that lies to the left of x
     */
    void text(List<Run> runs, double x, double y, double anchor, Type type);

    /** Reads upward, centred on the point. */
    void uprightText(String text, double x, double y, Type type);

    double width(String text, Type type);

    void clipped(Box box, Runnable painting);

    default void text(String text, double x, double y, double anchor, Type type) {
        text(List.of(new Run(text, false, false, 0)), x, y, anchor, type);
    }

    /** Cut in the middle if it is too wide, since related names differ at their ends. */
    default String fitted(String label, double room, Type type) {
        String text = label;
        double width = width(text, type);
        int kept = label.length();
        while (width > room && kept > 4) {
            kept = Math.max(4, (int) (kept * room / width) - 1);
            text = label.substring(0, kept - kept / 2) + "…" + label.substring(label.length() - kept / 2);
            width = width(text, type);
        }
        return text;
    }

    /** Broken at spaces into at most so many lines, each of which is {@linkplain #fitted fitted}. */
    default List<String> wrapped(String text, double room, int most, Type type) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (lines.size() < most - 1 && rest.contains(" ") && width(rest, type) > room) {
            int end = rest.indexOf(' ');
            int next = rest.indexOf(' ', end + 1);
            while (next > 0 && width(rest.substring(0, next), type) <= room) {
                end = next;
                next = rest.indexOf(' ', end + 1);
            }
            lines.add(fitted(rest.substring(0, end), room, type));
            rest = rest.substring(end + 1);
        }
        lines.add(fitted(rest, room, type));
        return lines;
    }

    default void polygon(int fill, Pen outline, double... xy) {
        fill(fill, xy);
        double[] closed = new double[xy.length + 4];
        for (int i = 0; i < closed.length; i++) {
            closed[i] = xy[i % xy.length];
        }
        line(outline, closed);
    }
}
