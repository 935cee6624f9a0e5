package org.phasebench.engine.validation;

import java.util.List;

/**
 * How far some predictions lie from their measurements, as fractions. With no rows every figure is NaN.
 *
 * @param within25 the share of rows within 25 %; for a word, the share that match, and the only figure that is not NaN
 * @param meanAbsoluteError in the output's SI unit, for a temperature, where a ratio says little
 */
public record Statistics(
        int rows, double bias, double meanAbsoluteDeviation, double rms, double within25, double meanAbsoluteError) {
    static final double BAND = 0.25;

    /** Lets a row that is exactly on the band's edge count as within it. */
    private static final double ROUNDING = 1e-12;

    /** Sums in the order of the rows, so that the last digit never depends on the threads. */
    public static Statistics of(List<Prediction> predictions) {
        double sum = 0;
        double sizes = 0;
        double squares = 0;
        double within = 0;
        double errors = 0;
        for (Prediction each : predictions) {
            double deviation = each.calculatedWord().isEmpty() ? each.deviation() : Double.NaN;
            sum += deviation;
            sizes += Math.abs(deviation);
            squares += deviation * deviation;
            within += Math.abs(each.deviation()) <= BAND + ROUNDING ? 1 : 0;
            errors += Math.abs(each.calculated() - each.measured());
        }
        int rows = predictions.size();
        return new Statistics(rows, sum / rows, sizes / rows, Math.sqrt(squares / rows), within / rows, errors / rows);
    }

    public static Statistics inRange(List<Prediction> predictions) {
        return of(predictions.stream().filter(Prediction::inRange).toList());
    }

    /** What methods are ranked by: the mean absolute deviation, or the share of words that do not match. */
    public double error() {
        return Double.isNaN(meanAbsoluteDeviation) ? 1 - within25 : meanAbsoluteDeviation;
    }
}
