package org.phasebench.engine.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Status;

/**
 * How many readings of one method ended.
 *
 * @param points all of them
 * @param noResult those without a value, whether their input was valid or not
 * @param invalid those of them whose input was impossible
 * @param min with mean and max, over the readings with a number, in range or not; NaN if there is none
 * @param words how often each was given, if what is watched is a word
 * @param firstFailure why the first without a value had none
 */
public record Tally(
        Variant variant,
        long points,
        long noResult,
        long invalid,
        long outOfRange,
        long notForDesign,
        double min,
        double mean,
        double max,
        Map<String, Long> words,
        Optional<Notice> firstFailure) {

    public boolean anyResult() {
        return noResult < points;
    }

    /** Counts for one thread. Added up in a fixed order, counters give the same last digit on any number of threads. */
    public static final class Counter {
        private final long[] byStatus = new long[Status.values().length];
        private final Map<String, Long> words = new TreeMap<>();
        private long notForDesign;
        private long numbers;
        private double sum;
        private double min = Double.POSITIVE_INFINITY;
        private double max = Double.NEGATIVE_INFINITY;
        private Optional<Notice> firstFailure = Optional.empty();

        public void add(Reading reading) {
            byStatus[reading.status().ordinal()]++;
            notForDesign += reading.unsafeForDesign() ? 1 : 0;
            double number = reading.number();
            if (!Double.isNaN(number)) {
                numbers++;
                sum += number;
                min = Math.min(min, number);
                max = Math.max(max, number);
            } else if (reading.hasResult()) {
                words.merge(reading.word(), 1L, Long::sum);
            } else if (firstFailure.isEmpty()) {
                firstFailure = reading.reason();
            }
        }

        void add(Counter later) {
            Arrays.setAll(byStatus, i -> byStatus[i] + later.byStatus[i]);
            later.words.forEach((word, count) -> words.merge(word, count, Long::sum));
            notForDesign += later.notForDesign;
            numbers += later.numbers;
            sum += later.sum;
            min = Math.min(min, later.min);
            max = Math.max(max, later.max);
            firstFailure = firstFailure.or(() -> later.firstFailure);
        }

        public Tally of(Variant variant) {
            long invalid = byStatus[Status.INVALID.ordinal()];
            boolean any = numbers > 0;
            return new Tally(
                    variant,
                    Arrays.stream(byStatus).sum(),
                    byStatus[Status.NO_RESULT.ordinal()] + invalid,
                    invalid,
                    byStatus[Status.OUT_OF_RANGE.ordinal()],
                    notForDesign,
                    any ? min : Double.NaN,
                    any ? Math.clamp(sum / numbers, min, max) : Double.NaN,
                    any ? max : Double.NaN,
                    Collections.unmodifiableMap(new TreeMap<>(words)),
                    firstFailure);
        }
    }
}
