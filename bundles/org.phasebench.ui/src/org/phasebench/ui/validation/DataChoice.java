package org.phasebench.ui.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.validation.BundledData;
import org.phasebench.engine.validation.MeasuredTable;
import org.phasebench.ui.session.OwnMeasurements;

/**
 * One measured output of one table.
 *
 * @param own empty for a table that ships with its task
 */
record DataChoice(MeasuredTable table, Field output, Optional<OwnMeasurements.Loaded> own) {
    /** The user's come first. */
    static List<DataChoice> all(
            TaskEntry task, List<OwnMeasurements.Loaded> loaded, BundledData bundled, Progress progress) {
        return Stream.concat(
                        loaded.stream().flatMap(each -> of(each.read(task, progress), Optional.of(each))),
                        bundled.tables(task).stream().flatMap(table -> of(table, Optional.empty())))
                .toList();
    }

    private static Stream<DataChoice> of(MeasuredTable table, Optional<OwnMeasurements.Loaded> own) {
        return table.outputs().stream().map(output -> new DataChoice(table, output, own));
    }

    String label() {
        return table.id() + (own.isPresent() ? " (yours)" : "") + ": " + output.label();
    }
}
