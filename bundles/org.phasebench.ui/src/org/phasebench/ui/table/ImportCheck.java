package org.phasebench.ui.table;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phasebench.api.Message;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Progress;
import org.phasebench.engine.table.CaseRow;
import org.phasebench.engine.table.CaseTable;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.engine.table.Failures;
import org.phasebench.engine.table.HeldTable;
import org.phasebench.engine.validation.MeasuredTable;
import org.phasebench.engine.validation.Measurement;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.Words;

/**
 * What reading a whole table by a mapping comes to.
 *
 * @param mapping of a copy of the table in memory
 * @param faults of the cells that cannot be read, each of which spoils only its row
 */
record ImportCheck(ColumnMapping mapping, int rows, List<Message> notes, Failures faults) {
    /** @throws TableException if the table cannot be read like this at all */
    static ImportCheck of(ColumnMapping asked, Progress progress) {
        ColumnMapping mapping = asked.on(asked.task(), HeldTable.of(asked.table(), MeasuredTable.MAX_ROWS, progress));
        Failures faults = new Failures();
        if (mapping.purpose() == ColumnMapping.Purpose.MEASUREMENTS) {
            MeasuredTable table = MeasuredTable.read(mapping, progress);
            for (Measurement row : table.rows()) {
                Stream.concat(row.inputs().faults().stream(), row.unreadable().stream())
                        .forEach(fault -> faults.add(row.row(), Notice.of(fault)));
            }
            return new ImportCheck(mapping, table.rows().size(), table.notes(), faults);
        }
        CaseTable table = CaseTable.open(mapping, progress);
        for (CaseRow row : TableRows.map(table, progress, Function.identity())) {
            row.inputs().faults().forEach(fault -> faults.add(row.row().number(), Notice.of(fault)));
        }
        return new ImportCheck(mapping, table.size(), table.notes(), faults);
    }

    Page page() {
        Page page = new Page()
                .add(
                        rows
                                + (rows == 1 ? " row" : " rows")
                                + (faults.count() == 0
                                        ? "; every cell can be read."
                                        : "; those with a fault will have no result."),
                        Look.ink(),
                        Look.bold())
                .end();
        for (Failures.Reason reason : faults.reasons()) {
            String column = mapping.columns().stream()
                    .filter(each -> each.field()
                            .filter(field ->
                                    field.name().equals(reason.example().input()))
                            .isPresent())
                    .findFirst()
                    .map(each -> each + ", ")
                    .orElse("");
            page.paragraph(Words.sentence(column + reason.text(Environment.get().units())), Look.error());
        }
        notes.forEach(note -> page.paragraph(Words.of(note), Look.warning()));
        return page;
    }
}
