package org.phasebench.engine.study;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.phasebench.engine.Progress;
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
    private static final int USUAL_TRIALS = 450;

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
                variants.stream()
                        .map(variant -> answer(variant, domain, new Trials(variant, threads, onTrial)))
                        .toList());
    }

    private SolveResult.Answer answer(Variant variant, Domain domain, Trials trials) {
        Gauge gauge = variant.gauges().get();
        Roots roots = RootSearch.findInBatches(trials::numbersAt, target, domain);
        List<SolveResult.Found> found = roots.found().stream()
                .map(root -> new SolveResult.Found(root, gauge.read(root.value()), gauge.outcome(root.value())))
                .toList();
        Optional<Reading> failure =
                roots.reach().isEmpty() ? Optional.of(gauge.read(domain.example())) : Optional.empty();
        return new SolveResult.Answer(variant, roots, found, failure, trials.curve(domain.surroundings(roots)));
    }
}
