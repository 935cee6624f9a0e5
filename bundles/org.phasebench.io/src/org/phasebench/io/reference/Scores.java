package org.phasebench.io.reference;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasebench.api.Kind;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.Work;
import org.phasebench.engine.validation.BundledData;
import org.phasebench.engine.validation.MeasuredTable;
import org.phasebench.engine.validation.Score;
import org.phasebench.engine.validation.Statistics;
import org.phasebench.engine.validation.Validation;
import org.phasebench.io.table.TableReader;

/** Every method against every bundled table, worked out once for all the pages. */
final class Scores {
    /** A method's score in one validation. */
    record Result(Validation validation, Score score) {
        String inBrief() {
            int inRange = score.inRange().rows();
            String range = inRange == 0 ? ", none in range" : "; in range, " + over(score.inRange());
            return over(score.all())
                    + (inRange == score.all().rows() ? "" : range)
                    + (score.fitted() ? "; **fitted**" : "");
        }

        private String over(Statistics of) {
            String figure = validation.byMatches() ? percent(of.within25()) + " matched" : error(validation, of);
            return figure + " over " + of.rows() + (of.rows() == 1 ? " row" : " rows");
        }
    }

    /** Far above the last-digit differences between processors, and far below what is printed. */
    private static final int STEADY_DECIMALS = 6;

    private final BundledData data = new BundledData(TableReader::bundled);
    private final Map<TaskEntry, List<Validation>> validations = new HashMap<>();

    List<MeasuredTable> tables(TaskEntry task) {
        return data.tables(task);
    }

    List<Validation> of(TaskEntry task) {
        return validations.computeIfAbsent(
                task,
                first -> tables(task).stream()
                        .flatMap(table -> Validation.of(table, task.methods(), Work.allCores(), Progress.NONE).stream())
                        .toList());
    }

    /** Those in which it answered any row. */
    List<Result> of(MethodEntry method) {
        return of(method.task()).stream()
                .map(validation ->
                        new Result(validation, validation.score(method.id()).orElseThrow()))
                .filter(result -> result.score().all().rows() > 0)
                .toList();
    }

    static boolean isTemperature(Validation validation) {
        return validation.output().kind().equals(Kind.TEMPERATURE);
    }

    /** The mean absolute deviation: in kelvin for a temperature, and otherwise relative. */
    static String error(Validation validation, Statistics of) {
        return isTemperature(validation)
                ? rounded(of.meanAbsoluteError(), 1) + " K"
                : percent(of.meanAbsoluteDeviation());
    }

    static String percent(double fraction) {
        return rounded(100 * fraction, Math.abs(fraction) < 1 ? 1 : 0) + " %";
    }

    /** Rounds twice, so that a value that lies on a tie goes the same way on every machine. */
    static BigDecimal rounded(double value, int decimals) {
        return new BigDecimal(value)
                .setScale(STEADY_DECIMALS, RoundingMode.HALF_UP)
                .setScale(decimals, RoundingMode.HALF_UP);
    }
}
