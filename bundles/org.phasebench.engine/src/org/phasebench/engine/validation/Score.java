package org.phasebench.engine.validation;

import java.util.List;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.table.Failures;

/**
 * How one method fares against one measured output.
 *
 * @param all over the rows with a result
 * @param fitted whether its constants were fitted to this table, which then is no independent test
 * @param predictions for the rows with a result, in their order
 * @param failures why this method gave nothing for the other usable rows
 */
public record Score(
        MethodEntry method,
        Statistics all,
        Statistics inRange,
        boolean fitted,
        List<Prediction> predictions,
        List<Failures.Reason> failures) {
    public Score {
        predictions = List.copyOf(predictions);
        failures = List.copyOf(failures);
    }
}
