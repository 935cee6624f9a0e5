package org.phasebench.engine.study.roots;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.phasebench.api.Interval;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.chart.Sweep;

/**
 * The values among which roots are sought.
 *
 * @param usual a value of the right size, such as the case's own; NaN if there is none
 */
public record Domain(Interval bounds, boolean whole, double usual) {
    private static final int NEAR_DECADES = 3;
    private static final int FAR_DECADES = 9;
    private static final int DECADES_WITHOUT_A_SIZE = 12;
    private static final int FINE = 16;
    private static final int COARSE = 3;
    private static final int EVEN_STEPS = 64;

    /**
     * @param from NaN to leave the lower end as it is; and so for the upper
     * @throws InvalidInput if nothing is left
     */
    public Domain narrowed(String name, double from, double to) {
        boolean raised = from > bounds.min();
        boolean lowered = to < bounds.max();
        Interval left = new Interval(
                raised ? from : bounds.min(), raised || bounds.minIncluded(),
                lowered ? to : bounds.max(), lowered || bounds.maxIncluded());
        Domain narrow = new Domain(left, whole, usual);
        if (left.min() >= left.max() || narrow.grid().length == 0) {
            throw new InvalidInput(name, "the range to search must rise, and hold values that are possible.");
        }
        return narrow;
    }

    /** A value within the bounds, as near to the usual one as may be. */
    public double example() {
        double wanted = Double.isNaN(usual) ? 1 : usual;
        return Arrays.stream(grid())
                .boxed()
                .min(Comparator.comparingDouble(x -> Math.abs(x - wanted)))
                .orElseThrow();
    }

    /** Ascending values for a curve that shows the roots and jumps, or else the usual value. */
    public double[] surroundings(Roots roots) {
        double[] sights = Stream.concat(
                        roots.found().stream().map(Roots.Root::value),
                        roots.jumps().stream().flatMap(jump -> Stream.of(jump.from(), jump.to())))
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        double first = sights.length == 0 ? example() : sights[0];
        double last = sights.length == 0 ? first : sights[sights.length - 1];
        double margin = Math.max(last - first, first == 0 ? size() : Math.abs(first)) / 2;
        double from = Math.max(roots.searched().min(), first > 0 ? first / 2 : first - margin);
        double to = Math.min(roots.searched().max(), first > 0 ? last * 2 : last + margin);
        return DoubleStream.concat(Arrays.stream(sights), Arrays.stream(Sweep.steps(from, to, EVEN_STEPS, from > 0)))
                .map(this::snap)
                .filter(this::holds)
                .sorted()
                .distinct()
                .toArray();
    }

    double size() {
        return hasSize() ? Math.abs(usual) : 1;
    }

    private boolean hasSize() {
        return Double.isFinite(usual) && usual != 0;
    }

    /** The first values to try: in equal ratios from zero, from each end and from the usual value. */
    double[] grid() {
        DoubleStream.Builder values = DoubleStream.builder().add(0).add(usual);
        if (hasSize()) {
            around(values, 0, size(), -NEAR_DECADES, NEAR_DECADES, FINE);
            around(values, 0, size(), -FAR_DECADES, FAR_DECADES, COARSE);
            // A temperature may have results only within a few kelvin of the case's own.
            around(values, usual, size(), -NEAR_DECADES, 0, FINE / 2);
        } else {
            around(values, 0, 1, -DECADES_WITHOUT_A_SIZE, DECADES_WITHOUT_A_SIZE, FINE);
        }
        double width = bounds.max() - bounds.min();
        for (double end : new double[] {bounds.min(), bounds.max()}) {
            if (end != 0) {
                values.add(end);
                around(values, end, Math.min(width, Math.abs(end)), -FAR_DECADES, FAR_DECADES, COARSE);
            }
        }
        for (int i = 0; i <= EVEN_STEPS; i++) {
            values.add(whole && Double.isInfinite(width) ? i : bounds.min() + width * i / EVEN_STEPS);
        }
        return values.build()
                .map(this::snap)
                .filter(this::holds)
                .sorted()
                .distinct()
                .toArray();
    }

    private static void around(
            DoubleStream.Builder values, double centre, double size, int from, int to, int perDecade) {
        for (int i = from * perDecade; i <= to * perDecade; i++) {
            double offset = size * Math.pow(10, (double) i / perDecade);
            values.add(centre - offset).add(centre + offset);
        }
    }

    /** Adding zero turns a negative zero into the plain one. */
    double snap(double value) {
        return (whole ? Math.rint(value) : value) + 0.0;
    }

    private boolean holds(double value) {
        return bounds.contains(value)
                && value >= bounds.min()
                && value <= bounds.max()
                && (!whole || Math.abs(value) <= Integer.MAX_VALUE);
    }
}
