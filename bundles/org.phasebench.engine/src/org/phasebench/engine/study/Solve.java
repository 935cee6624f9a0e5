package org.phasebench.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.phasebench.api.chart.Point;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Status;
import org.phasebench.engine.Work;
import org.phasebench.engine.study.roots.Domain;
import org.phasebench.engine.study.roots.RootSearch;
import org.phasebench.engine.study.roots.Roots;

/**
 * Seeks every value of a response's one factor at which it meets a target.
 *
 * @param target in SI
 * @param range open at an end to search all that is possible there
 */
public record Solve(Response response, double target, Span range) {
    /** For the progress, since a search cannot know how long it will be. */
    private static final int USUAL_TRIALS = 600;

    /**
     * @throws InvalidInput if what is watched is a word, or the range is unusable
     * @throws java.util.concurrent.CancellationException if it was cancelled
     */
    public SolveResult run(int threads, Progress progress) {
        response.watched().requireNumber("solving");
        Factor unknown = response.factors().getFirst();
        double[] ends = range.read(unknown);
        Domain domain = new Domain(unknown.bounds(), unknown.whole(), unknown.value())
                .narrowed(unknown.name(), ends[0], ends[1]);
        List<Variant> variants = response.variants();
        long expected = (long) USUAL_TRIALS * variants.size();
        AtomicLong trials = new AtomicLong();
        Runnable onTrial = () -> {
            progress.checkCancelled();
            progress.report(Math.min(trials.incrementAndGet(), expected - 1), expected);
        };
        return new SolveResult(
                this,
                Work.map(
                        variants.size(),
                        threads,
                        progress::isCancelled,
                        i -> answer(variants.get(i), domain, onTrial)));
    }

    private SolveResult.Answer answer(Variant variant, Domain domain, Runnable onTrial) {
        Gauge gauge = variant.gauges().get();
        Roots roots = RootSearch.find(
                x -> {
                    onTrial.run();
                    return gauge.read(x).number();
                },
                target,
                domain);
        List<SolveResult.Found> found = roots.found().stream()
                .map(root -> new SolveResult.Found(root, gauge.read(root.value()), gauge.outcome(root.value())))
                .toList();
        Optional<Reading> failure =
                roots.reach().isEmpty() ? Optional.of(gauge.read(domain.example())) : Optional.empty();
        return new SolveResult.Answer(variant, roots, found, failure, curve(gauge, roots, domain, onTrial));
    }

    /** From a little before the first root to a little after the last, or else around the case's own value. */
    private static List<Point> curve(Gauge gauge, Roots roots, Domain domain, Runnable onTrial) {
        List<Point> points = new ArrayList<>();
        for (double x : domain.surroundings(roots)) {
            onTrial.run();
            Reading reading = gauge.read(x);
            points.add(new Point(x, reading.number(), reading.status() == Status.OK));
        }
        return points;
    }
}
