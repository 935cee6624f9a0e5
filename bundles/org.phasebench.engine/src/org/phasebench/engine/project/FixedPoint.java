package org.phasebench.engine.project;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Solves x = g(x) by the secant method of Broyden (1965). Its first step is plain substitution, and it also settles
 * loops in which substitution would swing ever wider. Hipparchus finds roots in one unknown only, and needs a bracket.
 */
final class FixedPoint {
    private static final double TOLERANCE = 1e-8;
    private static final int MOST_STEPS = 100;
    private static final int MOST_HALVINGS = 20;
    private static final double LONGEST_STEP = 10;
    private static final double MOST_WORSENING = 2;

    // Of the size at the start. Without the upper bounds, x = x + 1 would "converge" once x was large enough.
    private static final double SMALLEST_SCALE = 1e-6;
    private static final double LARGEST_SCALE = 1e3;
    private static final double RUNAWAY = 1e6;

    private final Function<double[], Optional<double[]>> function;
    private final RealVector scale;

    private FixedPoint(Function<double[], Optional<double[]>> function, RealVector scale) {
        this.function = function;
        this.scale = scale;
    }

    /**
     * @param function gives nothing where it cannot be calculated
     * @return empty unless it converged
     */
    static Optional<double[]> find(Function<double[], Optional<double[]>> function, double[] start) {
        return function.apply(start).flatMap(first -> {
            RealVector scale = new ArrayRealVector(start.length);
            for (int i = 0; i < start.length; i++) {
                double size = Math.max(Math.abs(start[i]), Math.abs(first[i]));
                scale.setEntry(i, size == 0 ? 1 : size);
            }
            RealVector x = new ArrayRealVector(start).ebeDivide(scale);
            RealVector residual = new ArrayRealVector(first).ebeDivide(scale).subtract(x);
            return new FixedPoint(function, scale).search(x, residual);
        });
    }

    private Optional<double[]> search(RealVector start, RealVector startResidual) {
        RealVector x = start;
        RealVector residual = startResidual;
        RealMatrix inverse = substitution();
        for (int count = 0; count < MOST_STEPS && x.getLInfNorm() < RUNAWAY; count++) {
            RealVector step = inverse.operate(residual);
            // A small residual alone is also found far out on a curve that only draws near to x.
            if (isNegligible(residual, x) && isNegligible(step, x)) {
                return Optional.of(x.ebeMultiply(scale).toArray());
            }
            step.mapMultiplyToSelf(Math.min(1, LONGEST_STEP * Math.max(1, x.getLInfNorm()) / step.getLInfNorm()));
            Optional<RealVector> next = shorten(step, x, residual);
            if (next.isEmpty()) {
                return Optional.empty();
            }
            inverse = updated(inverse, step, residual.subtract(next.get()));
            x = x.add(step);
            residual = next.get();
        }
        return Optional.empty();
    }

    /** Halves the step until it ends where g can be calculated and is not much worse. Gives the residual there. */
    private Optional<RealVector> shorten(RealVector step, RealVector x, RealVector residual) {
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            Optional<RealVector> next = residualAt(x.add(step));
            if (next.isPresent() && next.get().getNorm() <= MOST_WORSENING * residual.getNorm()) {
                return next;
            }
            step.mapMultiplyToSelf(0.5);
        }
        return Optional.empty();
    }

    private RealMatrix substitution() {
        return MatrixUtils.createRealIdentityMatrix(scale.getDimension());
    }

    /** The least change after which the matrix turns this fall of the residual into this step. */
    private RealMatrix updated(RealMatrix inverse, RealVector step, RealVector fall) {
        RealVector predicted = inverse.operate(fall);
        RealVector correction = step.subtract(predicted).mapDivide(step.dotProduct(predicted));
        return correction.isNaN() || correction.isInfinite()
                ? substitution()
                : inverse.add(correction.outerProduct(inverse.preMultiply(step)));
    }

    private Optional<RealVector> residualAt(RealVector x) {
        return function.apply(x.ebeMultiply(scale).toArray())
                .map(result -> new ArrayRealVector(result).ebeDivide(scale).subtract(x));
    }

    private static boolean isNegligible(RealVector change, RealVector x) {
        return IntStream.range(0, x.getDimension())
                .allMatch(i -> Math.abs(change.getEntry(i))
                        <= TOLERANCE * Math.clamp(Math.abs(x.getEntry(i)), SMALLEST_SCALE, LARGEST_SCALE));
    }
}
