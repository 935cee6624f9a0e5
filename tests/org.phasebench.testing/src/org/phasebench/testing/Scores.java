package org.phasebench.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.validation.BundledData;
import org.phasebench.engine.validation.MeasuredTable;
import org.phasebench.engine.validation.Statistics;
import org.phasebench.engine.validation.Validation;
import org.phasebench.io.table.TableReader;

/** Scores a method on a bundled table. */
public final class Scores {
    /** The expected figures are rounded to 0.1 %, and were found with CoolProp itself in place of our tables. */
    private static final double TOLERANCE = 0.001;

    private static final BundledData DATA = new BundledData(TableReader::bundled);

    private Scores() {}

    public static Statistics of(String taskId, String methodId, String tableId) {
        TaskEntry task = Catalogue.builtIn().task(taskId);
        MeasuredTable table = DATA.tables(task).stream()
                .filter(each -> each.id().equals(tableId))
                .findFirst()
                .orElseThrow();
        return Validation.of(table, List.of(task.method(methodId)), 1, Progress.NONE)
                .getFirst()
                .score(methodId)
                .orElseThrow()
                .all();
    }

    public static void assertScore(int rows, double biasPercent, double deviationPercent, Statistics score) {
        assertEquals(rows, score.rows());
        assertEquals(biasPercent / 100, score.bias(), TOLERANCE);
        assertEquals(deviationPercent / 100, score.meanAbsoluteDeviation(), TOLERANCE);
    }
}
