package org.phasebench.engine.study;

import java.util.stream.IntStream;
import org.phasebench.api.InvalidInput;

/** The values that one factor takes in a sweep. Both ends are exactly as given. */
public final class Steps {
    private static final int MOST_WHOLE_NUMBERS = 1_000_000;

    private final double from;
    private final double to;
    private final int last;
    private final boolean logarithmic;
    private final double start;
    private final double end;

    /** Null unless the values are whole numbers. */
    private final double[] whole;

    private Steps(double from, double to, int count, boolean logarithmic, boolean rounded) {
        this.from = from;
        this.to = to;
        this.logarithmic = logarithmic;
        last = count - 1;
        start = logarithmic ? Math.log10(from) : from;
        end = logarithmic ? Math.log10(to) : to;
        whole = rounded
                ? IntStream.range(0, count)
                        .mapToDouble(i -> Math.rint(between(i)) + 0.0)
                        .distinct()
                        .toArray()
                : null;
    }

    /**
     * Whole numbers are rounded, and each is taken once, so there may be fewer than were asked for.
     *
     * @throws InvalidInput if there can be no such steps
     */
    public static Steps of(Factor factor, Span span, long count, boolean logarithmic) {
        double[] ends = span.read(factor);
        String name = factor.called();
        long most = factor.whole() ? MOST_WHOLE_NUMBERS : Sweep.MAX_POINTS;
        if (Double.isNaN(ends[0] + ends[1])) {
            throw new InvalidInput(name, "a sweep needs both its ends.");
        } else if (count < (ends[0] == ends[1] ? 1 : 2)) {
            throw new InvalidInput(name, "a sweep includes both ends, so it needs at least 2 points, not {}.", count);
        } else if (count > most) {
            throw new InvalidInput(name, "a sweep of it can have {} points at most.", most);
        } else if (logarithmic && !(ends[0] > 0 && ends[1] > 0)) {
            throw new InvalidInput(
                    name,
                    "both ends of a logarithmic sweep must be above {}.",
                    factor.kind().of(0));
        } else if (factor.whole() && (ends[0] != (int) ends[0] || ends[1] != (int) ends[1])) {
            throw new InvalidInput(name, "both ends must be whole numbers below 2e9.");
        } else if (Double.isInfinite((ends[1] - ends[0]) * count)) {
            throw new InvalidInput(name, "the ends are too far apart; check their exponents.");
        }
        return new Steps(ends[0], ends[1], (int) count, logarithmic, factor.whole());
    }

    public int count() {
        return whole == null ? last + 1 : whole.length;
    }

    public boolean logarithmic() {
        return logarithmic;
    }

    public double value(int index) {
        return whole == null ? between(index) : whole[index];
    }

    private double between(int index) {
        if (index == 0 || index == last) {
            return index == 0 ? from : to;
        }
        double place = start + (end - start) * index / last;
        return logarithmic ? Math.pow(10, place) : place;
    }
}
