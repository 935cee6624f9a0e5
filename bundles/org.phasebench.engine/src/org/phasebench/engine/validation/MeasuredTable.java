package org.phasebench.engine.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Message;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.table.CaseRow;
import org.phasebench.engine.table.CaseTable;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.Column;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.engine.table.Comments;
import org.phasebench.engine.table.TableException;

/**
 * Measurements for one task, in SI.
 *
 * @param name the id of a bundled table, or the path of the user's file
 * @param comments credit and caveats
 * @param notes how the table was read: the defaults taken, the columns left unused
 * @param outputs those that were measured
 */
public record MeasuredTable(
        TaskEntry task,
        String name,
        Comments comments,
        List<Message> notes,
        List<Field> outputs,
        List<Measurement> rows) {
    /** Every row is kept, with each method's answer, for the plots. */
    public static final int MAX_ROWS = 100_000;

    public MeasuredTable {
        notes = List.copyOf(notes);
        outputs = List.copyOf(outputs);
        rows = List.copyOf(rows);
    }

    /** @throws TableException as {@link CaseTable#open} does, and for too many rows */
    public static MeasuredTable read(ColumnMapping mapping, Progress progress) {
        CaseTable cases = CaseTable.open(mapping, progress);
        if (cases.size() > MAX_ROWS) {
            throw new TableException(mapping.place() + " has " + cases.size()
                    + " rows, and the limit for a validation is " + MAX_ROWS + ". Split it.");
        }
        List<Column> measured = mapping.columns(Column.Role.MEASURED);
        List<Column> carried = mapping.columns(Column.Role.CARRIED);
        List<Measurement> rows = new ArrayList<>();
        try {
            cases.stream(1, progress::isCancelled, row -> measurement(cases, row, measured, carried), rows::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Field> outputs =
                measured.stream().map(column -> column.field().orElseThrow()).toList();
        return new MeasuredTable(
                mapping.task(), mapping.table().name(), mapping.comments(), cases.notes(), outputs, rows);
    }

    private static Measurement measurement(CaseTable cases, CaseRow row, List<Column> measured, List<Column> carried) {
        EObject values = row.inputs().task().definition().outputs().empty();
        List<InvalidInput> unreadable = new ArrayList<>();
        for (Column column : measured) {
            try {
                if (cases.isMeasured(row.row(), column)) {
                    column.field()
                            .orElseThrow()
                            .set(values, cases.value(row.row().cell(column.index()), column));
                }
            } catch (InvalidInput e) {
                unreadable.add(e);
            }
        }
        StringJoiner remark = new StringJoiner("; ");
        for (Column column : carried) {
            Cell cell = row.row().cell(column.index());
            if (!cell.isEmpty()) {
                remark.add(column.heading() + ": " + cell.text());
            }
        }
        return new Measurement(row.row().number(), remark.toString(), row.inputs(), values, List.copyOf(unreadable));
    }

    /** The name without folder and extension, by which a method says what it was fitted to. */
    public String id() {
        return name.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?i)\\.(csv|tsv|txt|xlsx)$", "");
    }
}
