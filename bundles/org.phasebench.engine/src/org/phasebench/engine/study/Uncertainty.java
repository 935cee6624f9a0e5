package org.phasebench.engine.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Work;

/**
 * Carries independent tolerances to what is watched, by Monte Carlo.
 *
 * @param response by every method that the outcome is to be set beside
 * @param variant the one that is sampled
 * @param scatters one for each factor
 */
public record Uncertainty(Response response, Variant variant, List<Scatter> scatters, int samples, int seed) {
    public static final int USUAL_SAMPLES = 10_000;
    public static final int USUAL_SEED = 1;
    public static final int MIN_SAMPLES = 100;
    public static final int MAX_SAMPLES = 10_000_000;

    /** Each block has its own stream of random numbers, so it does not matter which thread draws it. */
    private static final int BLOCK = 250;

    private record Block(Tally.Counter counter, double[] numbers) {}

    /** @throws InvalidInput if what is watched is a word, or the counts are unusable */
    public Uncertainty {
        scatters = List.copyOf(scatters);
        response.watched().requireNumber("an interval");
        if (scatters.isEmpty()) {
            throw new InvalidInput("", "At least one input needs a tolerance.");
        } else if (samples < MIN_SAMPLES || samples > MAX_SAMPLES) {
            throw new InvalidInput(
                    "samples", "{} is not allowed: it must be {} to {}.", samples, MIN_SAMPLES, MAX_SAMPLES);
        }
    }

    /** @throws java.util.concurrent.CancellationException if it was cancelled */
    public UncertaintyResult run(int threads, Progress progress) {
        List<Block> blocks = Work.map(Math.ceilDiv(samples, BLOCK), threads, progress, block -> draw(block, progress));
        Tally.Counter total = new Tally.Counter();
        blocks.forEach(block -> total.add(block.counter()));
        double[] numbers = new double
                [blocks.stream().mapToInt(block -> block.numbers().length).sum()];
        int filled = 0;
        for (Block block : blocks) {
            System.arraycopy(block.numbers(), 0, numbers, filled, block.numbers().length);
            filled += block.numbers().length;
        }
        List<Reading> byMethod = Work.map(
                response.variants().size(),
                threads,
                progress::isCancelled,
                i -> response.variants().get(i).gauges().get().read(nominal()));
        List<UncertaintyResult.Swing> swings =
                new ArrayList<>(Work.map(scatters.size(), threads, progress::isCancelled, this::swing));
        Reading nominal = variant.gauges().get().read(nominal());
        swings.sort(Comparator.comparingDouble(swing -> swing.fall(nominal) - swing.rise(nominal)));
        return new UncertaintyResult(this, nominal, total.of(variant), Samples.of(numbers), swings, byMethod);
    }

    private double[] nominal() {
        return response.factors().stream().mapToDouble(Factor::value).toArray();
    }

    private Block draw(int block, Progress progress) {
        RandomGenerator random = new MersenneTwister(new int[] {seed, block});
        Gauge gauge = variant.gauges().get();
        Tally.Counter counter = new Tally.Counter();
        double[] values = new double[scatters.size()];
        double[] numbers = new double[Math.min(BLOCK, samples - block * BLOCK)];
        for (int sample = 0; sample < numbers.length; sample++) {
            progress.checkCancelled();
            Arrays.setAll(values, i -> scatters.get(i).draw(random));
            Reading reading = gauge.read(values);
            counter.add(reading);
            numbers[sample] = reading.number();
        }
        return new Block(
                counter, Arrays.stream(numbers).filter(Double::isFinite).toArray());
    }

    private UncertaintyResult.Swing swing(int factor) {
        Gauge gauge = variant.gauges().get();
        Scatter scatter = scatters.get(factor);
        double[] values = nominal();
        values[factor] = scatter.end(-1);
        Reading low = gauge.read(values);
        values[factor] = scatter.end(1);
        return new UncertaintyResult.Swing(scatter, low, gauge.read(values));
    }
}
