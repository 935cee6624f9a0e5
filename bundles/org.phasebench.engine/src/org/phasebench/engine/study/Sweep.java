package org.phasebench.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.phasebench.api.Interval;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Work;

/** One or two factors in steps. Of two, the first changes more slowly. The work may be cancelled by its progress. */
public record Sweep(Response response, List<Steps> steps) {
    public static final long MAX_POINTS = 1_000_000_000;

    /** For a sweep whose points are all kept, as one in a project is. */
    public static final int MAX_KEPT_POINTS = 100_000;

    /** The blocks depend on the number of points alone, and so the sums do not depend on the threads. */
    private static final int SUMMARY_BLOCKS = 1024;

    private static final int READINGS_IN_MEMORY = 16_384;
    private static final int BLOCKS_IN_MEMORY = 128;
    private static final int POINTS_BETWEEN_CHECKS = 64;

    /** @param readings one for each variant */
    public record Row(List<Double> values, List<Reading> readings) {
        public Optional<Interval> spread() {
            return Reading.spread(readings);
        }
    }

    /** Takes what was made of each point, in order, on the calling thread. */
    public interface Sink<T, E extends Exception> {
        void accept(T made) throws E;
    }

    /** @throws InvalidInput if there are too many factors or points */
    public Sweep {
        steps = List.copyOf(steps);
        if (steps.isEmpty()
                || steps.size() > 2
                || steps.size() != response.factors().size()) {
            throw new InvalidInput("", "A sweep varies one or two inputs.");
        } else if (pointsOf(steps) > MAX_POINTS) {
            throw new InvalidInput("", "The sweep has {} points, and the limit is {}.", pointsOf(steps), MAX_POINTS);
        }
    }

    private static long pointsOf(List<Steps> steps) {
        return (long) steps.getFirst().count()
                * (steps.size() == 1 ? 1 : steps.getLast().count());
    }

    public int points() {
        return (int) pointsOf(steps);
    }

    private double[] fill(double[] values, int point) {
        if (values.length == 1) {
            values[0] = steps.get(0).value(point);
        } else {
            int inner = steps.get(1).count();
            values[0] = steps.get(0).value(point / inner);
            values[1] = steps.get(1).value(point % inner);
        }
        return values;
    }

    public static Row row(double[] values, List<Gauge> gauges) {
        return new Row(
                Arrays.stream(values).boxed().toList(),
                gauges.stream().map(gauge -> gauge.read(values)).toList());
    }

    /** @throws InvalidInput if there are too many points to keep */
    public SweepResult run(int threads, Progress progress) {
        if (points() > MAX_KEPT_POINTS) {
            throw new InvalidInput(
                    "",
                    "The sweep has {} points, and {} can be kept. The sweep command has room for more.",
                    points(),
                    MAX_KEPT_POINTS);
        }
        List<Row> rows = new ArrayList<>();
        stream(threads, progress, Sweep::row, rows::add);
        return new SweepResult(this, rows);
    }

    /** @param making is given a point's values and a gauge for each variant, on any thread */
    public <T, E extends Exception> void stream(
            int threads, Progress progress, BiFunction<double[], List<Gauge>, T> making, Sink<T, E> sink) throws E {
        int points = points();
        int size = Math.max(
                1, Math.min(points, READINGS_IN_MEMORY / response.variants().size()) / BLOCKS_IN_MEMORY);
        int blocks = Math.ceilDiv(points, size);
        for (int done = 0; done < blocks; done += BLOCKS_IN_MEMORY) {
            int before = done;
            List<List<T>> made =
                    Work.map(Math.min(BLOCKS_IN_MEMORY, blocks - done), threads, progress.part(done, blocks), block -> {
                        List<Gauge> gauges = response.gauges();
                        List<T> part = new ArrayList<>(size);
                        int first = (before + block) * size;
                        for (int point = first; point < Math.min(points, first + size); point++) {
                            progress.checkCancelled();
                            part.add(making.apply(fill(new double[steps.size()], point), gauges));
                        }
                        return part;
                    });
            for (List<T> part : made) {
                for (T each : part) {
                    sink.accept(each);
                }
            }
        }
    }

    /** Calculates every point and keeps none. */
    public SweepSummary summarise(int threads, Progress progress) {
        int points = points();
        int size = Math.ceilDiv(points, SUMMARY_BLOCKS);
        int blocks = Math.ceilDiv(points, size);
        List<Variant> variants = response.variants();
        List<Tally.Counter> counters = Work.map(variants.size() * blocks, threads, progress, piece -> {
            int first = piece % blocks * size;
            return count(variants.get(piece / blocks).gauges().get(), first, Math.min(points, first + size), progress);
        });
        List<Tally> tallies = new ArrayList<>();
        for (int i = 0; i < variants.size(); i++) {
            Tally.Counter total = new Tally.Counter();
            counters.subList(i * blocks, (i + 1) * blocks).forEach(total::add);
            tallies.add(total.of(variants.get(i)));
        }
        return new SweepSummary(response.watched(), tallies);
    }

    private Tally.Counter count(Gauge gauge, int first, int end, Progress progress) {
        Tally.Counter counter = new Tally.Counter();
        double[] values = new double[steps.size()];
        for (int point = first; point < end; point++) {
            if (point % POINTS_BETWEEN_CHECKS == 0) {
                progress.checkCancelled();
            }
            counter.add(gauge.read(fill(values, point)));
        }
        return counter;
    }
}
