package org.phasebench.engine.study;

import java.util.List;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.phasebench.api.chart.Point;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Status;
import org.phasebench.engine.Work;

/** What one method has given in a search. Slow work is spread over threads, and no value is calculated twice. */
final class Trials {
    /** Less work than this is done before another thread has started. */
    private static final long WORTH_A_THREAD_NANOS = 500_000;

    private final Variant variant;
    private final int threads;
    private final Runnable onTrial;
    private final Queue<Gauge> idle = new ConcurrentLinkedQueue<>();
    private final NavigableMap<Double, Point> known = new TreeMap<>();
    private long nanosEach = WORTH_A_THREAD_NANOS;

    Trials(Variant variant, int threads, Runnable onTrial) {
        this.variant = variant;
        this.threads = threads;
        this.onTrial = onTrial;
    }

    /** NaN where there is no result. */
    double[] numbersAt(double[] values) {
        long start = System.nanoTime();
        int used = Math.clamp(values.length * nanosEach / WORTH_A_THREAD_NANOS, 1, Math.max(1, threads));
        List<Point> points = Work.map(values.length, used, Progress.NONE, i -> at(values[i]));
        if (!points.isEmpty()) {
            nanosEach = (System.nanoTime() - start) * Math.min(used, values.length) / values.length;
        }
        points.forEach(point -> known.put(point.x(), point));
        return points.stream().mapToDouble(Point::y).toArray();
    }

    private Point at(double x) {
        onTrial.run();
        Gauge spare = idle.poll();
        Gauge gauge = spare == null ? variant.gauges().get() : spare;
        Reading reading = gauge.read(x);
        idle.add(gauge);
        return new Point(x, reading.number(), reading.status() == Status.OK);
    }

    /** All that is known between the ends of these ascending values, filled in where it is sparser than they are. */
    List<Point> curve(double[] values) {
        if (values.length == 0) {
            return List.of();
        }
        int last = values.length - 1;
        numbersAt(IntStream.rangeClosed(0, last)
                .filter(i -> i == last
                        ? !known.containsKey(values[i])
                        : known.subMap(values[i], values[i + 1]).isEmpty())
                .mapToDouble(i -> values[i])
                .toArray());
        return List.copyOf(known.subMap(values[0], true, values[last], true).values());
    }
}
