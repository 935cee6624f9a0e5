package org.phasebench.io.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasebench.api.chart.Series;
import org.phasebench.io.drawing.Surface.Pen;
import org.phasebench.io.drawing.Surface.Type;

/** The key to a figure, in as many columns as its height demands. */
public final class Legend {
    private static final double ROW = 15;
    private static final double LEADING = 13;
    private static final double NARROW = 0.45;
    private static final double SAMPLE = 20;
    private static final double GAP = 6;
    private static final String OUT_OF_RANGE = "out of range";
    private static final List<Series.Style> DASHED_OUT_OF_RANGE =
            List.of(Series.Style.LINE, Series.Style.AREA, Series.Style.BARS);

    private final List<Trace> entries;
    private final boolean dashes;
    private final int rows;
    /** Of text in each entry: two if that keeps a short legend of long labels narrow. */
    private final int lines;
    /** Where each column begins, and where the last ends. */
    private final double[] edges;

    /** @param widest labels are cut short to keep within this */
    public Legend(Figure figure, Surface measuring, double height, double widest) {
        entries = entries(figure);
        dashes = hasDashes(entries);
        int count = entries.size() + (dashes ? 1 : 0);
        int columns = Math.ceilDiv(count, Math.max(1, (int) (height / ROW)));
        rows = columns == 0 ? 1 : Math.ceilDiv(count, columns);
        double narrow = NARROW * widest;
        boolean wraps = 2 * ROW * count <= height
                && entries.stream().anyMatch(each -> measuring.width(each.label(), type(each.chosen())) > narrow);
        lines = wraps ? 2 : 1;
        edges = new double[columns + 1];
        for (int i = 0; i < count; i++) {
            double text = i < entries.size()
                    ? widthOf(entries.get(i), measuring, narrow)
                    : measuring.width(OUT_OF_RANGE, type(false));
            int column = i / rows;
            double room = Math.min(SAMPLE + 2 * GAP + text + 1, (widest - edges[column]) / (columns - column));
            edges[column + 1] = Math.max(edges[column + 1], edges[column] + room);
        }
    }

    private Legend(Legend like, List<Trace> entries) {
        this.entries = entries;
        dashes = like.dashes;
        rows = like.rows;
        lines = like.lines;
        edges = like.edges;
    }

    /** The least, from the width that is wanted upward, at which its lines hold the whole label. */
    private double widthOf(Trace entry, Surface measuring, double wanted) {
        Type type = type(entry.chosen());
        double whole = measuring.width(entry.label(), type);
        for (double room = wanted; lines > 1 && room < whole; room += SAMPLE) {
            if (String.join(" ", measuring.wrapped(entry.label(), room, lines, type))
                    .equals(entry.label())) {
                return room;
            }
        }
        return whole;
    }

    private double pitch() {
        return lines * ROW;
    }

    private static List<Trace> entries(Figure figure) {
        return figure.traces().stream().filter(Trace::isInLegend).toList();
    }

    private static boolean hasDashes(List<Trace> entries) {
        return entries.stream()
                .filter(each -> DASHED_OUT_OF_RANGE.contains(each.style()))
                .flatMap(each -> each.points().stream())
                .anyMatch(point -> !point.inRange() && Trace.isDrawn(point));
    }

    /** This legend as the key to another figure, if that one's would look the same. */
    public Optional<Legend> reusedFor(Figure other) {
        List<Trace> others = entries(other);
        boolean same = others.size() == entries.size()
                && IntStream.range(0, others.size()).allMatch(i -> others.get(i).looksLike(entries.get(i)))
                && hasDashes(others) == dashes;
        return same ? Optional.of(new Legend(this, others)) : Optional.empty();
    }

    private static Type type(boolean bold) {
        return new Type(Palette.INK, SeriesPainter.TYPE_SIZE, bold);
    }

    public double width() {
        return edges[edges.length - 1];
    }

    /** The entry at a place, measured from the legend's corner. */
    public Optional<Trace> entryAt(double x, double y) {
        int index = (int) Arrays.stream(edges).skip(1).filter(edge -> edge <= x).count() * rows + (int) (y / pitch());
        return x >= 0 && y >= 0 && y < rows * pitch() && index < entries.size()
                ? Optional.of(entries.get(index))
                : Optional.empty();
    }

    public void paint(Surface surface, double left, double top) {
        for (int i = 0; i < entries.size() + (dashes ? 1 : 0); i++) {
            int column = i / rows;
            double x = left + edges[column];
            double y = top + (i % rows + 0.5) * pitch();
            if (i < entries.size()) {
                sample(surface, entries.get(i), x, y);
                Type type = type(entries.get(i).chosen());
                double room = edges[column + 1] - edges[column] - SAMPLE - 2 * GAP;
                List<String> text = surface.wrapped(entries.get(i).label(), room, lines, type);
                for (int line = 0; line < text.size(); line++) {
                    double below = (line - (text.size() - 1) / 2.0) * LEADING;
                    surface.text(text.get(line), x + SAMPLE + GAP, y + below, 0, type);
                }
            } else {
                surface.line(new Pen(Palette.FAINT_INK, 1.3, true), x, y, x + SAMPLE, y);
                Type faint = new Type(Palette.FAINT_INK, SeriesPainter.TYPE_SIZE, false);
                surface.text(OUT_OF_RANGE, x + SAMPLE + GAP, y, 0, faint);
            }
        }
    }

    private static void sample(Surface surface, Trace trace, double x, double y) {
        switch (trace.style()) {
            case LINE -> {
                surface.line(SeriesPainter.pen(trace), x, y, x + SAMPLE, y);
                trace.marker().paint(surface, x + SAMPLE / 2, y, 2.4, trace.colour(), Pen.thin(trace.colour()));
            }
            case AREA, BARS, REGION, BAND ->
                surface.polygon(
                        FillPainter.colour(trace),
                        Pen.thin(trace.colour()),
                        new Box(x + 2, y - 4, x + SAMPLE - 2, y + 4).corners());
            default -> SeriesPainter.symbol(surface, trace, x + SAMPLE / 2, y, true);
        }
    }
}
