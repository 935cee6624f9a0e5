package org.phasebench.ui.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.phasebench.api.Field;
import org.phasebench.engine.Comparison;
import org.phasebench.engine.Detail;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Status;
import org.phasebench.engine.Work;
import org.phasebench.engine.table.CaseRow;
import org.phasebench.engine.table.CaseTable;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.engine.table.Row;
import org.phasebench.engine.table.TableResults;
import org.phasebench.ui.grid.Grid;
import org.phasebench.ui.widgets.Words;
import org.phasebench.units.UnitSet;

/** A table of cases with each row's outcomes. */
record TableRows(CaseTable table, List<MethodEntry> methods, List<Answered> rows) {
    record Answered(CaseRow row, List<Outcome> outcomes) {}

    static TableRows calculate(ColumnMapping mapping, List<MethodEntry> methods, Progress progress) {
        CaseTable table = CaseTable.open(mapping, progress::isCancelled);
        return new TableRows(
                table,
                methods,
                map(
                        table,
                        progress,
                        row -> new Answered(
                                row,
                                Comparison.of(row.inputs(), methods, Detail.MESSAGES)
                                        .outcomes())));
    }

    static <T> List<T> map(CaseTable table, Progress progress, Function<CaseRow, T> work) {
        List<T> all = new ArrayList<>();
        try {
            table.stream(Work.allCores(), progress, work, all::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all;
    }

    /** Such as "4 rows: 3 in range, 1 out of range". */
    String tally() {
        Map<Status, Long> counts = rows.stream()
                .flatMap(row -> row.outcomes().stream())
                .collect(Collectors.groupingBy(Outcome::status, TreeMap::new, Collectors.counting()));
        return rows.size() + (rows.size() == 1 ? " row" : " rows")
                + (methods.size() == 1 ? "" : " by " + methods.size() + " methods") + ": "
                + counts.entrySet().stream()
                        .map(each -> each.getValue() + " " + Words.of(each.getKey()))
                        .collect(Collectors.joining(", "));
    }

    /** It is exported as the command line does it. On screen each method's status comes first, where it is seen. */
    Grid grid(UnitSet units) {
        List<Field> outputs = table.mapping().task().definition().outputs().fields();
        TableResults results = new TableResults(outputs, units);
        List<Grid.Title> titles = new ArrayList<>(List.of(Grid.Title.ofNumbers("Row", "")));
        table.mapping()
                .columns()
                .forEach(column -> titles.add(new Grid.Title(
                        results.carried(table, column.heading()),
                        column.field().filter(Field::isNumeric).isPresent(),
                        "")));
        for (MethodEntry method : methods) {
            String owner = methods.size() == 1 ? "" : method.id() + ": ";
            titles.add(Grid.Title.ofText(owner + "Status"));
            for (Field output : outputs) {
                titles.add(
                        output.isNumeric()
                                ? Grid.Title.ofNumbers(
                                        owner + output.label(),
                                        units.unit(output.kind()).symbol())
                                : Grid.Title.ofText(owner + output.label()));
            }
            titles.add(Grid.Title.ofText(owner + "Messages"));
        }
        return new Grid(
                titles,
                rows.size(),
                index -> shown(rows.get(index), results, units),
                results.headings(table, methods),
                index -> results.cells(
                        table, rows.get(index).row(), rows.get(index).outcomes()));
    }

    private List<Grid.Shown> shown(Answered answered, TableResults results, UnitSet units) {
        Row row = answered.row().row();
        List<Grid.Shown> cells = new ArrayList<>(List.of(Grid.Shown.ofCount(row.number())));
        table.mapping()
                .columns()
                .forEach(column ->
                        cells.add(Grid.Shown.of(row.cell(column.index()).text())));
        for (Outcome outcome : answered.outcomes()) {
            Status tone = outcome.unsafeForDesign() ? Status.NO_RESULT : outcome.status();
            List<Cell> own = results.cells(outcome, answered.row().remarks(units));
            cells.add(Grid.Shown.of(
                    Words.of(outcome.status()) + (outcome.unsafeForDesign() ? ", " + Words.NOT_FOR_DESIGN : ""), tone));
            own.subList(0, own.size() - 2).forEach(cell -> cells.add(Grid.Shown.of(cell, tone)));
            cells.add(Grid.Shown.of(own.getLast(), tone));
        }
        return cells;
    }
}
