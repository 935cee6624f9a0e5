package org.phasebench.engine.study.roots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasebench.api.Interval;

/** Reads the roots off a finished search. Trials in a row that are all near the target make one root, as a rule. */
record RootReader(Trace trace, Domain domain) {
    /** As a share of the values. Rounding alone keeps a smooth turn on the target for a hundredth of this. */
    private static final double SHORTEST_STRETCH = 1e-4;

    Roots read(boolean complete) {
        List<Roots.Root> roots = new ArrayList<>();
        List<Roots.Jump> jumps = new ArrayList<>();
        int last = trace.size() - 1;
        int first = 0;
        for (int i = 0; i <= last; i++) {
            if (!trace.isNear(i)) {
                first = i + 1;
                if (trace.crosses(i) && !trace.isNear(i + 1)) {
                    jumps.add(new Roots.Jump(trace.x(i), trace.x(i + 1), trace.y(i), trace.y(i + 1)));
                }
            } else if (!trace.isNear(i + 1)) {
                roots.addAll(rootsAmong(first, i));
            }
        }
        int lowest = trace.highest(0, last, i -> -trace.y(i));
        if (lowest < 0) {
            return new Roots(
                    trace.target(),
                    roots,
                    jumps,
                    Optional.empty(),
                    Interval.between(trace.x(0), trace.x(last)),
                    complete);
        }
        Interval reach = Interval.between(trace.y(lowest), trace.y(trace.highest(0, last, trace::y)));
        Interval searched =
                Interval.between(trace.x(trace.highest(0, last, i -> -i)), trace.x(trace.highest(0, last, i -> i)));
        return new Roots(trace.target(), roots, jumps, Optional.of(reach), searched, complete);
    }

    private List<Roots.Root> rootsAmong(int first, int last) {
        double side = Math.signum(trace.miss(first - 1));
        int beyond = trace.highest(first, last, i -> -side * trace.miss(i));
        if (side == Math.signum(trace.miss(last + 1)) && side * trace.miss(beyond) < 0 && !trace.isExact(beyond)) {
            // It turns just past the target, which it therefore meets twice.
            return List.of(nearest(first, beyond), nearest(beyond, last));
        }
        int[] exact = IntStream.rangeClosed(first, last).filter(trace::isExact).toArray();
        if (exact.length > 1) {
            double from = trace.x(exact[0]);
            double to = trace.x(exact[exact.length - 1]);
            if (to - from > SHORTEST_STRETCH * Math.max(domain.size(), Math.max(Math.abs(from), Math.abs(to)))) {
                return List.of(new Roots.Root(from, to));
            }
        }
        Roots.Root best = nearest(first, last);
        boolean met = exact.length > 0 || IntStream.range(first, last).anyMatch(trace::crosses);
        return met || !drawsNearAtAnOpenEnd(first, last) ? List.of(best) : List.of();
    }

    /** A limit that is only approached is no root. */
    private boolean drawsNearAtAnOpenEnd(int first, int last) {
        return first == 0 && trace.x(first) != domain.bounds().min()
                || last == trace.size() - 1 && trace.x(last) != domain.bounds().max();
    }

    /** Of equally good values, the one that is shortest to write. */
    private Roots.Root nearest(int first, int last) {
        int best = IntStream.rangeClosed(first, last)
                .boxed()
                .min(Comparator.comparingDouble((Integer i) -> Math.abs(trace.miss(i)))
                        .thenComparingInt(i -> Double.toString(trace.x(i)).length()))
                .orElseThrow();
        return new Roots.Root(trace.x(best), trace.x(best));
    }
}
