package org.phasebench.engine.study;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.api.Interval;
import org.phasebench.api.Message;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;

/**
 * What is watched, at one point, by one method.
 *
 * @param number in SI; NaN for a word, and without a result
 * @param word empty for a number, and without a result
 * @param reason why there is no result
 */
public record Reading(double number, String word, Status status, boolean unsafeForDesign, Optional<Notice> reason) {
    public static Reading of(Outcome outcome, Field output) {
        if (!outcome.status().hasNumbers()) {
            return failed(outcome.status(), outcome.notices().getFirst());
        }
        double number = outcome.number(output);
        if (Double.isNaN(number) && !output.isSet(outcome.outputs())) {
            Message reason = Message.of("The method gives no {} here.", output.name());
            return failed(Status.NO_RESULT, new Notice(Notice.Level.FAILURE, "", reason));
        }
        boolean numeric = output.isNumeric();
        return new Reading(
                numeric ? number : Double.NaN,
                numeric ? "" : output.word(outcome.outputs()),
                outcome.status(),
                outcome.unsafeForDesign(),
                Optional.empty());
    }

    static Reading failed(Status status, Notice reason) {
        return new Reading(Double.NaN, "", status, false, Optional.of(reason));
    }

    public boolean hasResult() {
        return status.hasNumbers();
    }

    public boolean isFitForDesign() {
        return status == Status.OK && !unsafeForDesign;
    }

    /** The least and the most of the numbers that are fit for design; empty with fewer than two. */
    static Optional<Interval> spread(List<Reading> readings) {
        DoubleSummaryStatistics fit = readings.stream()
                .filter(Reading::isFitForDesign)
                .mapToDouble(Reading::number)
                .filter(Double::isFinite)
                .summaryStatistics();
        return fit.getCount() < 2 ? Optional.empty() : Optional.of(Interval.between(fit.getMin(), fit.getMax()));
    }
}
