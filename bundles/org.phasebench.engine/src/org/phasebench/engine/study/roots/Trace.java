package org.phasebench.engine.study.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/** The values that a function has been tried at, ascending, and how each stands to the target. */
final class Trace {
    /** Above what the iterations inside a method leave open, and far below what matters in design. */
    private static final double NEAR = 1e-6;

    private static final double EXACT = 1e-12;
    private static final double NEAR_ZERO = 1e-9;

    /** @param y NaN where there is no result */
    private record Trial(double x, double y) {}

    private final UnaryOperator<double[]> function;
    private final double target;
    private final double near;
    private List<Trial> trials = new ArrayList<>();

    Trace(UnaryOperator<double[]> function, double target, Domain domain) {
        this.function = function;
        this.target = target;
        add(domain.grid());
        near = target == 0 ? NEAR_ZERO * usualSize(domain) : NEAR * Math.abs(target);
    }

    /** A target of zero has no size of its own to be near to. */
    private double usualSize(Domain domain) {
        return trials.stream()
                .filter(trial -> Math.abs(trial.y()) > 0)
                .min(Comparator.comparingDouble(trial -> Math.abs(Math.log(Math.abs(trial.x()) / domain.size()))))
                .map(trial -> Math.abs(trial.y()))
                .orElse(0.0);
    }

    /** @param values ascending */
    void add(double[] values) {
        List<Trial> merged = new ArrayList<>(trials.size() + values.length);
        int[] places = new int[values.length];
        double[] fresh = new double[values.length];
        int count = 0;
        int next = 0;
        for (double x : values) {
            while (next < trials.size() && x(next) <= x) {
                merged.add(trials.get(next++));
            }
            if (merged.isEmpty() || merged.getLast().x() < x) {
                places[count] = merged.size();
                fresh[count++] = x;
                merged.add(new Trial(x, Double.NaN));
            }
        }
        merged.addAll(trials.subList(next, trials.size()));
        double[] results = function.apply(Arrays.copyOf(fresh, count));
        for (int i = 0; i < count; i++) {
            if (Double.isFinite(results[i])) {
                merged.set(places[i], new Trial(fresh[i], results[i]));
            }
        }
        trials = merged;
    }

    int size() {
        return trials.size();
    }

    double target() {
        return target;
    }

    double x(int i) {
        return trials.get(i).x();
    }

    /** NaN beyond either end too. */
    double y(int i) {
        return i < 0 || i >= trials.size() ? Double.NaN : trials.get(i).y();
    }

    double miss(int i) {
        return y(i) - target;
    }

    boolean hasResult(int i) {
        return !Double.isNaN(y(i));
    }

    boolean isNear(int i) {
        return Math.abs(miss(i)) <= near;
    }

    boolean isExact(int i) {
        return Math.abs(miss(i)) <= EXACT * Math.abs(target);
    }

    /** Whether the target lies strictly between this trial and the next. */
    boolean crosses(int i) {
        return Math.signum(miss(i)) * Math.signum(miss(i + 1)) < 0;
    }

    /** The trial with the most of something, among those with a result; -1 if there is none. */
    int highest(int from, int to, IntToDoubleFunction measure) {
        int best = -1;
        for (int i = from; i <= to; i++) {
            if (hasResult(i) && (best < 0 || measure.applyAsDouble(i) > measure.applyAsDouble(best))) {
                best = i;
            }
        }
        return best;
    }
}
