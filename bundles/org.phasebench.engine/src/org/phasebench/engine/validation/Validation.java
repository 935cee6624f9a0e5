package org.phasebench.engine.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Message;
import org.phasebench.engine.Detail;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Status;
import org.phasebench.engine.Work;
import org.phasebench.engine.table.Failures;

/**
 * Methods scored against one measured output of one table.
 *
 * @param ranking the best first. Methods that answer clearly fewer rows than the others come after them all, since
 *     declining the hard rows must not win.
 * @param unusable the rows that no method can be scored on, such as those of a fluid that is not built in
 */
public record Validation(MeasuredTable table, Field output, List<Score> ranking, List<Failures.Reason> unusable) {
    /** What is said of a task that has no table. */
    public static final String NOT_VALIDATED = "not validated against measurements";

    private static final double FULL_COVERAGE = 0.9;

    /** One of the two is null. */
    private record Answer(Prediction prediction, Notice failure) {}

    public Validation {
        ranking = List.copyOf(ranking);
        unusable = List.copyOf(unusable);
    }

    /** {@link #NOT_VALIDATED}, in words that do not contradict an accuracy that the method states. */
    public static String notValidated(MethodEntry method) {
        return NOT_VALIDATED + (method.definition().accuracy().isEmpty() ? "" : " that ship with Phasebench");
    }

    /** One validation for each output that the table has measured. */
    public static List<Validation> of(MeasuredTable table, List<MethodEntry> methods, int threads, Progress progress) {
        return table.outputs().stream()
                .map(output -> of(table, output, methods, threads, progress))
                .toList();
    }

    /** @throws java.util.concurrent.CancellationException if it was cancelled */
    public static Validation of(
            MeasuredTable table, Field output, List<MethodEntry> methods, int threads, Progress progress) {
        Failures unusable = new Failures();
        List<Measurement> rows = new ArrayList<>();
        for (Measurement row : table.rows()) {
            objection(row, output).ifPresentOrElse(why -> unusable.add(row.row(), why), () -> rows.add(row));
        }
        List<Score> scores = new ArrayList<>();
        for (MethodEntry method : methods) {
            Progress part = progress.part((long) scores.size() * rows.size(), (long) methods.size() * rows.size());
            List<Answer> answers = Work.map(rows.size(), threads, part, i -> answer(method, rows.get(i), output));
            scores.add(score(table, method, rows, answers));
        }
        int most = scores.stream().mapToInt(score -> score.all().rows()).max().orElse(0);
        scores.sort(Comparator.comparing((Score score) -> score.all().rows() < FULL_COVERAGE * most)
                .thenComparingDouble(score -> score.all().error()));
        return new Validation(table, output, scores, unusable.reasons());
    }

    private static Optional<Notice> objection(Measurement row, Field output) {
        if (!row.inputs().faults().isEmpty()) {
            return Optional.of(Notice.of(row.inputs().faults().getFirst()));
        }
        for (InvalidInput fault : row.unreadable()) {
            if (fault.input().equals(output.name())) {
                return Optional.of(Notice.of(fault));
            }
        }
        if (!output.isSet(row.measured())) {
            return Optional.of(failure("{} was not measured.", output));
        }
        if (output.isNumeric() && output.number(row.measured()) == 0) {
            return Optional.of(failure("The measured {} is zero, so there is no relative deviation.", output));
        }
        return Optional.empty();
    }

    private static Answer answer(MethodEntry method, Measurement row, Field output) {
        Outcome outcome = method.calculate(row.inputs(), Detail.NUMBERS);
        if (!outcome.status().hasNumbers()) {
            return new Answer(null, outcome.notices().getFirst());
        }
        if (!output.isSet(outcome.outputs())) {
            return new Answer(null, failure("The method gives no {}.", output));
        }
        boolean inRange = outcome.status() == Status.OK;
        if (!output.isNumeric()) {
            String word = output.word(outcome.outputs());
            int miss = word.equals(output.word(row.measured())) ? 0 : 1;
            return new Answer(new Prediction(row, Double.NaN, Double.NaN, word, miss, inRange), null);
        }
        double measured = output.number(row.measured());
        double calculated = outcome.number(output);
        double deviation = (calculated - measured) / Math.abs(measured);
        return new Answer(new Prediction(row, measured, calculated, "", deviation, inRange), null);
    }

    private static Notice failure(String template, Field output) {
        return new Notice(Notice.Level.FAILURE, "", Message.of(template, output.name()));
    }

    private static Score score(MeasuredTable table, MethodEntry method, List<Measurement> rows, List<Answer> answers) {
        List<Prediction> predictions = new ArrayList<>();
        Failures failures = new Failures();
        for (int i = 0; i < answers.size(); i++) {
            Answer answer = answers.get(i);
            if (answer.prediction() != null) {
                predictions.add(answer.prediction());
            } else {
                failures.add(rows.get(i).row(), answer.failure());
            }
        }
        boolean fitted = method.definition().fittedTo().contains(table.id());
        return new Score(
                method,
                Statistics.of(predictions),
                Statistics.inRange(predictions),
                fitted,
                predictions,
                failures.reasons());
    }

    public Optional<Score> score(String methodId) {
        return ranking.stream()
                .filter(score -> score.method().id().equals(methodId))
                .findFirst();
    }

    /** Whether the output is a word, or yes or no, and so is scored by matches. */
    public boolean byMatches() {
        return !output.isNumeric();
    }
}
