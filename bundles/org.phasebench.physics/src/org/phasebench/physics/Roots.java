package org.phasebench.physics;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.phasebench.api.NoResult;

/** Bracketed, bounded root finding. Failure is a {@link NoResult} that names what was sought. */
public final class Roots {
    private static final double RELATIVE_ACCURACY = 1e-11;
    private static final int MOST_EVALUATIONS = 300;

    private static final int MOST_RETREATS = 20;

    private Roots() {}

    /** @param sought such as "the wall temperature" */
    public static double between(String sought, DoubleUnaryOperator residual, double low, double high) {
        return between(sought, residual, low, residual.applyAsDouble(low), high, residual.applyAsDouble(high));
    }

    /** As the other form, for a caller that has the residuals at both ends already. */
    public static double between(
            String sought, DoubleUnaryOperator residual, double low, double atLow, double high, double atHigh) {
        if (atLow == 0 || atHigh == 0) {
            return atLow == 0 ? low : high;
        }
        if (!(atLow < 0 && atHigh > 0 || atLow > 0 && atHigh < 0) || !(low < high)) {
            throw noSolution(sought);
        }
        // The absolute accuracy only matters for a root at zero, which no relative accuracy can reach.
        BrentSolver solver = new BrentSolver(RELATIVE_ACCURACY, 1e-18 * (high - low), 0);
        try {
            return solver.solve(
                    MOST_EVALUATIONS,
                    x -> x == low ? atLow : x == high ? atHigh : number(sought, residual.applyAsDouble(x)),
                    low,
                    high);
        } catch (MathRuntimeException e) {
            throw new NoResult("The search for {} did not converge.", sought);
        }
    }

    /**
     * The first root above {@code low}. The upper end starts at {@code high} and grows by {@code factor} as far as
     * {@code limit}, so the residual is never asked for far above the answer. Where the residual itself has no result,
     * as beyond a property table, the upper end draws back.
     */
    public static double above(
            String sought, DoubleUnaryOperator residual, double low, double high, double factor, double limit) {
        double from = low;
        double atFrom = residual.applyAsDouble(from);
        double to = Math.min(high, limit);
        int retreats = 0;
        for (int i = 0; i < MOST_EVALUATIONS; i++) {
            double atTo;
            try {
                atTo = residual.applyAsDouble(to);
            } catch (NoResult e) {
                if (++retreats > MOST_RETREATS) {
                    throw e;
                }
                to = (from + to) / 2;
                continue;
            }
            if (Math.signum(atFrom) != Math.signum(atTo) || to >= limit) {
                return between(sought, residual, from, atFrom, to, atTo);
            }
            from = to;
            atFrom = atTo;
            to = Math.min(to * factor, limit);
        }
        throw noSolution(sought);
    }

    private static double number(String sought, double residual) {
        if (Double.isNaN(residual)) {
            throw noSolution(sought);
        }
        return residual;
    }

    private static NoResult noSolution(String sought) {
        return new NoResult("The equations have no solution for {} at these inputs.", sought);
    }
}
