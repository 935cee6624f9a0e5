package org.phasebench.engine.study.calibration;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;
import org.phasebench.units.Numbers;

/**
 * The geometric mean of measured over calculated, so that too high and too low weigh alike.
 *
 * @param low with high, its 95 % confidence interval, by Student's t on the logarithms
 * @param error the mean absolute deviation of each row from a fit to all the others, as a fraction
 */
public record Multiplier(double value, double low, double high, double error, int rows) {
    private static final double UPPER_QUANTILE = 0.975;

    /** @param ratios at least two, all above zero */
    public static Multiplier fit(double[] ratios) {
        double[] logs = Arrays.stream(ratios).map(Math::log).toArray();
        int rows = logs.length;
        double mean = Arrays.stream(logs).sum() / rows;
        double variance =
                Arrays.stream(logs).map(log -> (log - mean) * (log - mean)).sum() / (rows - 1);
        double margin =
                new TDistribution(rows - 1).inverseCumulativeProbability(UPPER_QUANTILE) * Math.sqrt(variance / rows);
        double error = Arrays.stream(logs)
                        .map(log -> Math.abs(Math.expm1((rows * mean - log) / (rows - 1) - log)))
                        .sum()
                / rows;
        return new Multiplier(Math.exp(mean), Math.exp(mean - margin), Math.exp(mean + margin), error, rows);
    }

    public String describe() {
        return "The multiplier is " + Numbers.format(value) + ", and lies between " + Numbers.format(low) + " and "
                + Numbers.format(high) + " with 95 % confidence. Over " + rows
                + " rows, each left out of the fit in turn, the mean absolute deviation is "
                + Numbers.format(100 * error, 3) + " %.";
    }
}
