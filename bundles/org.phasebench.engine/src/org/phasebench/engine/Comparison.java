package org.phasebench.engine;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.phasebench.api.Amount;
import org.phasebench.api.Field;
import org.phasebench.api.Kind;

/** Several methods' answers to one case, side by side. */
public record Comparison(Inputs inputs, List<Outcome> outcomes) {
    /** The extent of the answers that are fit for design. */
    public record Spread(int methods, double min, double max) {}

    public Comparison {
        outcomes = List.copyOf(outcomes);
    }

    public static Comparison of(Inputs inputs, List<MethodEntry> methods, Detail detail) {
        return new Comparison(
                inputs,
                methods.stream().map(method -> method.calculate(inputs, detail)).toList());
    }

    public Optional<Outcome> outcome(String methodId) {
        return outcomes.stream()
                .filter(outcome -> outcome.method().id().equals(methodId))
                .findFirst();
    }

    /** Empty if no method that is fit for design gave this number. */
    public Optional<Spread> spread(Field output) {
        DoubleSummaryStatistics values = outcomes.stream()
                .filter(Outcome::isFitForDesign)
                .mapToDouble(outcome -> outcome.number(output))
                .filter(Double::isFinite)
                .summaryStatistics();
        return values.getCount() == 0
                ? Optional.empty()
                : Optional.of(new Spread((int) values.getCount(), values.getMin(), values.getMax()));
    }

    /**
     * How far one answer lies from another: in kelvin for a temperature, where a ratio would hide it, and otherwise as
     * a share of the reference. Empty if either has no number, or the reference is zero.
     */
    public static Optional<Amount> difference(Outcome outcome, Outcome reference, Field output) {
        double gap = outcome.number(output) - reference.number(output);
        Amount difference = output.kind().equals(Kind.TEMPERATURE)
                ? Kind.TEMPERATURE_DIFFERENCE.of(gap)
                : Kind.PERCENTAGE.of(gap / Math.abs(reference.number(output)));
        return Double.isFinite(difference.value()) ? Optional.of(difference) : Optional.empty();
    }
}
