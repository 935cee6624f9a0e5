package org.phasebench.engine.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the samples with a result came to, in SI. Hipparchus keeps its statistics in a library of their own, which is
 * too much to ship for three percentiles.
 *
 * @param low with high, the interval that holds the middle 95 %
 */
public record Samples(double low, double median, double high, double standardDeviation, List<Bin> histogram) {
    private static final double TAIL = 0.025;
    private static final int MOST_BINS = 40;

    /** @param share of all the samples with a result */
    public record Bin(double from, double to, double share) {}

    public Samples {
        histogram = List.copyOf(histogram);
    }

    /** Sorts the numbers. Empty with fewer than two. */
    static Optional<Samples> of(double[] numbers) {
        if (numbers.length < 2) {
            return Optional.empty();
        }
        Arrays.sort(numbers);
        double median = percentile(numbers, 0.5);
        double mean = median + Arrays.stream(numbers).map(x -> x - median).sum() / numbers.length;
        double variance =
                Arrays.stream(numbers).map(x -> (x - mean) * (x - mean)).sum() / (numbers.length - 1);
        return Optional.of(new Samples(
                percentile(numbers, TAIL), median, percentile(numbers, 1 - TAIL), Math.sqrt(variance), bins(numbers)));
    }

    private static double percentile(double[] sorted, double share) {
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
    }

    private static List<Bin> bins(double[] sorted) {
        double min = sorted[0];
        double span = sorted[sorted.length - 1] - min;
        int[] counts = new int[span == 0 ? 1 : Math.min(MOST_BINS, (int) Math.sqrt(sorted.length))];
        for (double x : sorted) {
            counts[span == 0 ? 0 : Math.min(counts.length - 1, (int) ((x - min) / span * counts.length))]++;
        }
        return IntStream.range(0, counts.length)
                .mapToObj(i -> new Bin(
                        min + span * i / counts.length,
                        min + span * (i + 1) / counts.length,
                        (double) counts[i] / sorted.length))
                .toList();
    }
}
