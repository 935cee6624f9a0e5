package org.phasebench.io.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.phasebench.io.drawing.Surface.Pen;
import org.phasebench.io.drawing.Surface.Type;

/** Paints a whole figure, with its axes and legend, for a file or a page. */
public final class FigurePainter {
    public static final int WIDTH = 760;
    public static final int HEIGHT = 400;

    private static final Type TICKS = new Type(Palette.FAINT_INK, SeriesPainter.TYPE_SIZE, false);
    private static final Type TITLES = new Type(Palette.INK, SeriesPainter.TYPE_SIZE + 1, false);
    private static final int MARGIN = 10;
    private static final int BELOW = 44;
    private static final int TICK_ROOM = 9;

    private FigurePainter() {}

    /** On a sheet {@value #WIDTH} by {@value #HEIGHT}, over these spans. */
    public static void paint(Surface surface, Figure figure, Scale x, Scale y) {
        paint(surface, figure, x, y, WIDTH, HEIGHT);
    }

    static void paint(Surface surface, Figure figure, Scale x, Scale y, int width, int height) {
        surface.fill(Palette.PAPER, new Box(0, 0, width, height).corners());
        Legend legend = new Legend(figure, surface, height - 2 * MARGIN, 0.4 * width);
        List<Scale.Tick> ticksUp = y.ticks(TICK_ROOM);
        double labels = ticksUp.stream()
                .mapToDouble(tick -> surface.width(tick.label(), TICKS))
                .max()
                .orElse(0);
        Box box = new Box(3 * MARGIN + labels + 4, MARGIN, width - legend.width() - 2.5 * MARGIN, height - BELOW);
        Frame frame = new Frame(box, x, y);
        for (Scale.Tick tick : ticksUp) {
            double at = frame.top(tick.value());
            surface.line(Pen.thin(Palette.GRID), box.left(), at, box.right(), at);
            surface.text(tick.label(), box.left() - 5, at, 1, TICKS);
        }
        for (Scale.Tick tick : x.ticks(TICK_ROOM)) {
            double at = frame.left(tick.value());
            surface.line(Pen.thin(Palette.GRID), at, box.top(), at, box.bottom());
            double room = x.categories().isEmpty()
                    ? width
                    : box.width() / x.categories().size();
            double below = box.bottom() + MARGIN + 1;
            for (String line : inTwoLines(surface, tick.label(), room)) {
                surface.text(surface.fitted(line, room, TICKS), at, below, 0.5, TICKS);
                below += TICKS.size();
            }
        }
        new SeriesPainter(surface, figure, frame).paint(trace -> false);
        surface.line(
                Pen.thin(Palette.FAINT_INK),
                box.left(),
                box.top(),
                box.left(),
                box.bottom(),
                box.right(),
                box.bottom());
        surface.text(figure.title(figure.plot().x()), box.left() + box.width() / 2, height - MARGIN - 2, 0.5, TITLES);
        surface.uprightText(figure.title(figure.plot().y()), MARGIN + 2, box.top() + box.height() / 2, TITLES);
        legend.paint(surface, width - legend.width(), MARGIN);
    }

    /** A name that is too wide is parted after the space or hyphen nearest to its middle. */
    private static List<String> inTwoLines(Surface surface, String label, double room) {
        return IntStream.range(1, label.length())
                .filter(at -> surface.width(label, TICKS) > room && " -".indexOf(label.charAt(at - 1)) >= 0)
                .boxed()
                .min(Comparator.comparingInt(at -> Math.abs(2 * at - label.length())))
                .map(at -> List.of(label.substring(0, at).strip(), label.substring(at)))
                .orElse(List.of(label));
    }
}
