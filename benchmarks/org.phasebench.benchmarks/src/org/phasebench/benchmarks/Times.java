package org.phasebench.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** The seconds that one thing took, each time that it was done. */
final class Times {
    private final List<Double> seconds = new ArrayList<>();

    /** @param start by {@link System#nanoTime} */
    static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    void add(double taken) {
        seconds.add(taken);
    }

    double median() {
        return seconds.stream().sorted().toList().get(seconds.size() / 2);
    }

    /** As the driver reads them. */
    String firstAndMedian() {
        return seconds.getFirst() + " " + median();
    }
}
