package org.phasebench.engine.study.roots;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds every root of a function that may jump, turn sharply or have no result. It scans the domain, then halves each
 * step that could hide something. Hipparchus's solvers need a bracket, find one root, and take a jump for a root.
 */
public final class RootSearch {
    private static final int MOST_TRIALS = 20_000;
    private static final int MOST_HALVINGS = 64;
    private static final int HALVINGS_NEAR_TARGET = 14;
    private static final int STEPS_IN_A_STRETCH = 32;
    private static final int MOST_TURNS_FOLLOWED = 16;

    /** How many times the steepest slope nearby a step is allowed to hide. */
    private static final double HIDDEN_SLOPE = 1.5;

    /** A turn is given up when it lies this many times its own height from the target. */
    private static final double HOPELESS = 1000;

    private static final double REACH_PRECISION = 1e-8;

    /** Trials on the target that lie further apart than this share may belong to a flat stretch. */
    private static final double STRETCH = 1e-7;

    /** As a share of the value; too little to hold a stretch that would be told. */
    private static final double NARROW = 1e-5;

    private final Domain domain;
    private final Trace trace;

    private RootSearch(UnaryOperator<double[]> function, double target, Domain domain) {
        this.domain = domain;
        trace = new Trace(function, target, domain);
    }

    /** @param function gives NaN where it has no result */
    public static Roots find(DoubleUnaryOperator function, double target, Domain domain) {
        return findInBatches(values -> Arrays.stream(values).map(function).toArray(), target, domain);
    }

    /** @param function gives a result or NaN for each of some values, which it may work on side by side */
    public static Roots findInBatches(UnaryOperator<double[]> function, double target, Domain domain) {
        RootSearch search = new RootSearch(function, target, domain);
        search.halve(pass -> search.edges());
        search.fillStretches();
        search.halve(search::suspects);
        return new RootReader(search.trace, domain).read(search.trace.size() < MOST_TRIALS);
    }

    /** @param steps picks steps by the trial that they begin at */
    private void halve(IntFunction<BitSet> steps) {
        int before = 0;
        for (int pass = 0; pass < MOST_HALVINGS && trace.size() > before && trace.size() < MOST_TRIALS; pass++) {
            before = trace.size();
            trace.add(steps.apply(pass).stream()
                    .mapToDouble(i -> domain.snap(within(i)))
                    .toArray());
        }
    }

    /** A crossing that is near the target at both ends is straight, and its chord saves some thirty halvings. */
    private double within(int step) {
        double from = trace.x(step);
        double to = trace.x(step + 1);
        if (isNarrowCrossing(step)) {
            double chord =
                    domain.snap(from + width(step) * (trace.miss(step) / (trace.miss(step) - trace.miss(step + 1))));
            if (chord > from && chord < to) {
                return chord;
            }
        }
        return from / 2 + to / 2;
    }

    private boolean isNarrowCrossing(int step) {
        return trace.crosses(step)
                && trace.isNear(step)
                && trace.isNear(step + 1)
                && width(step) < NARROW * Math.abs(trace.x(step));
    }

    private boolean isOpenCrossing(int step) {
        return trace.crosses(step) && !(isNarrowCrossing(step) && (trace.isExact(step) || trace.isExact(step + 1)));
    }

    private BitSet edges() {
        BitSet steps = new BitSet();
        for (int i = 0; i + 1 < trace.size(); i++) {
            steps.set(i, trace.hasResult(i) != trace.hasResult(i + 1));
        }
        return steps;
    }

    /** A narrow stretch with results may hold only one value of the first scan. */
    private void fillStretches() {
        DoubleStream.Builder values = DoubleStream.builder();
        int first = 0;
        for (int i = 0; i < trace.size(); i++) {
            if (!trace.hasResult(i)) {
                first = i + 1;
            } else if (!trace.hasResult(i + 1) && !isEndless(first, i)) {
                double width = trace.x(i) - trace.x(first);
                for (int step = 1; step < STEPS_IN_A_STRETCH; step++) {
                    values.add(domain.snap(trace.x(first) + width * step / STEPS_IN_A_STRETCH));
                }
            }
        }
        trace.add(values.build().limit(MOST_TRIALS).toArray());
    }

    /** Equal steps over such a stretch would all lie in its farthest decade. */
    private boolean isEndless(int first, int last) {
        return first == 0 && Double.isInfinite(domain.bounds().min())
                || last == trace.size() - 1 && Double.isInfinite(domain.bounds().max());
    }

    private BitSet suspects(int pass) {
        BitSet steps = edges();
        for (int i = 0; i + 1 < trace.size(); i++) {
            if (isOpenCrossing(i)
                    || endsAStretch(i, -1)
                    || endsAStretch(i + 1, 1)
                    || pass < HALVINGS_NEAR_TARGET && couldReachTarget(i)) {
                steps.set(i);
            }
        }
        IntStream.range(1, trace.size() - 1)
                .filter(this::turnsShortOfTarget)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.abs(trace.miss(i))))
                .limit(MOST_TURNS_FOLLOWED)
                .forEach(i -> steps.set(i - 1, i + 1));
        for (int sign : new int[] {-1, 1}) {
            int extreme = trace.highest(0, trace.size() - 1, i -> sign * trace.y(i));
            if (heightOfTurn(extreme) > REACH_PRECISION * Math.abs(trace.y(extreme))) {
                steps.set(extreme - 1, extreme + 1);
            }
        }
        return steps;
    }

    private boolean couldReachTarget(int i) {
        double slope = 0;
        for (int step = i - 1; step <= i + 1; step++) {
            if (trace.hasResult(step) && trace.hasResult(step + 1)) {
                slope = Math.max(slope, Math.abs(trace.y(step + 1) - trace.y(step)) / width(step));
            }
        }
        double gap = Math.min(Math.abs(trace.miss(i)), Math.abs(trace.miss(i + 1)));
        return gap < HIDDEN_SLOPE * slope * width(i) && !(trace.isNear(i) && trace.isNear(i + 1));
    }

    private double width(int step) {
        return trace.x(step + 1) - trace.x(step);
    }

    private boolean turnsShortOfTarget(int i) {
        double gap = Math.abs(trace.miss(i));
        return gap < HOPELESS * heightOfTurn(i)
                && gap <= Math.abs(trace.miss(i - 1))
                && gap <= Math.abs(trace.miss(i + 1))
                && !trace.isExact(i)
                && !trace.crosses(i - 1)
                && !trace.crosses(i)
                && !isBesideACrossing(i);
    }

    /** The turns there are only the noise of a method's own iterations. */
    private boolean isBesideACrossing(int i) {
        return IntStream.range(runEnd(i, -1, trace::isNear), runEnd(i, 1, trace::isNear))
                .anyMatch(trace::crosses);
    }

    private boolean endsAStretch(int i, int inwards) {
        return trace.isExact(i)
                && !trace.isExact(i - inwards)
                && Math.abs(trace.x(runEnd(i, inwards, trace::isExact)) - trace.x(i)) > STRETCH * Math.abs(trace.x(i));
    }

    private static int runEnd(int start, int direction, IntPredicate belongs) {
        int end = start;
        while (belongs.test(end) && belongs.test(end + direction)) {
            end += direction;
        }
        return end;
    }

    /** NaN unless both neighbours have results. */
    private double heightOfTurn(int i) {
        return Math.max(Math.abs(trace.y(i) - trace.y(i - 1)), Math.abs(trace.y(i) - trace.y(i + 1)));
    }
}
