package org.phasebench.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.phasebench.api.Field;
import org.phasebench.engine.Comparison;
import org.phasebench.engine.Detail;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;
import org.phasebench.engine.Work;
import org.phasebench.engine.table.CaseRow;
import org.phasebench.engine.table.CaseTable;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.Column;
import org.phasebench.engine.table.Failures;
import org.phasebench.engine.table.TableResults;
import org.phasebench.io.table.TableWriter;
import org.phasebench.units.UnitSet;

/** Calculates the rows of a table as they are written, and keeps count of how they ended. */
final class TableRun {
    private static final int ROWS_A_PAGE = 1000;

    private record Done<T>(CaseRow row, List<Outcome> outcomes, T written) {}

    private final Call call;
    private final CaseTable cases;
    private final List<MethodEntry> methods;
    private final long[] rowsByStatus = new long[Status.values().length];
    private final Failures reasons = new Failures();
    private int shownRows;

    TableRun(Call call, CaseTable cases, List<MethodEntry> methods) {
        this.call = call;
        this.cases = cases;
        this.methods = methods;
    }

    void write(Format format, Writer out) throws IOException {
        switch (format) {
            case CSV -> write(TableWriter.csv(out));
            case JSON -> writeJson(out);
            case TABLE -> writeText(out);
        }
    }

    void write(TableWriter table) throws IOException {
        TableResults results =
                new TableResults(cases.mapping().task().definition().outputs().fields(), call.units());
        table.header(results.headings(cases, methods));
        calculate((row, outcomes) -> results.cells(cases, row, outcomes), done -> table.row(done.written()));
    }

    private void writeJson(Writer out) throws IOException {
        JsonWriter json = Json.open(out).beginArray();
        calculate((row, outcomes) -> row.remarks(UnitSet.SI), done -> {
            json.beginObject().name("row").value(done.row().row().number());
            Json.inputs(json, done.row().inputs());
            Json.texts(json, "messages", done.written());
            Json.outcomes(json.name("outcomes"), done.outcomes());
            json.endObject();
        });
        json.endArray();
        out.write('\n');
    }

    /** The inputs and each method's headline, which is as much as a terminal has room for. */
    private void writeText(Writer out) throws IOException {
        Shown shown = new Shown(call.units());
        Field headline = cases.mapping().task().definition().headline();
        List<Column> inputs = cases.mapping().columns(Column.Role.INPUT);
        TextTable table = heading(shown, inputs, headline);
        calculate(
                (row, outcomes) -> {
                    List<String> cells =
                            new ArrayList<>(List.of(Integer.toString(row.row().number())));
                    for (Column column : inputs) {
                        Cell typed = row.row().cell(column.index());
                        cells.add(
                                row.inputs().faults().isEmpty()
                                        ? shown.value(
                                                column.field().orElseThrow(),
                                                row.inputs().values())
                                        : "'"
                                                + typed.text()
                                                        .substring(
                                                                0,
                                                                Math.min(
                                                                        20,
                                                                        typed.text()
                                                                                .length())) + "'");
                    }
                    for (Outcome outcome : outcomes) {
                        cells.addAll(List.of(shown.value(headline, outcome.outputs()), Shown.status(outcome)));
                    }
                    return cells;
                },
                done -> {
                    table.row(done.written());
                    noteMessages(done);
                    if (++shownRows % ROWS_A_PAGE == 0) {
                        out.write(table.drain());
                    }
                });
        out.write(table.drain());
        out.write("\nFor every output and each row's messages, add --format csv or --out FILE.\n");
    }

    private TextTable heading(Shown shown, List<Column> inputs, Field headline) {
        TextTable table = new TextTable("").numbersIn(0);
        List<String> names = new ArrayList<>(List.of("row"));
        List<String> units = new ArrayList<>(List.of(""));
        for (Column column : inputs) {
            table.numbersIn(names.size());
            names.add(column.field().orElseThrow().name());
            units.add(shown.unit(column.field().orElseThrow()));
        }
        for (MethodEntry method : methods) {
            table.numbersIn(names.size());
            names.addAll(List.of(headline.name(), method.id() + " [" + method.provenanceText() + "]"));
            units.addAll(List.of(shown.unit(headline), ""));
        }
        return table.row(names).row(units);
    }

    /** With one method, the warnings that the text table has no room for are summed up after it. */
    private void noteMessages(Done<?> done) {
        Outcome outcome = done.outcomes().getFirst();
        if (methods.size() == 1 && outcome.status().hasNumbers()) {
            for (Notice notice : outcome.notices()) {
                reasons.add(done.row().row().number(), notice);
            }
        }
    }

    private <T> void calculate(BiFunction<CaseRow, List<Outcome>, T> writing, CaseTable.Sink<Done<T>> sink)
            throws IOException {
        cases.stream(
                Work.allCores(),
                call.console().progress("Calculating " + cases.size() + " rows"),
                row -> {
                    List<Outcome> outcomes = Comparison.of(row.inputs(), methods, Detail.MESSAGES)
                            .outcomes();
                    return new Done<>(row, outcomes, writing.apply(row, outcomes));
                },
                done -> {
                    count(done);
                    sink.accept(done);
                });
    }

    /** A row counts by the best of its outcomes. */
    private void count(Done<?> done) {
        Outcome best = done.outcomes().getFirst();
        for (Outcome outcome : done.outcomes()) {
            best = outcome.status().compareTo(best.status()) < 0 ? outcome : best;
        }
        rowsByStatus[best.status().ordinal()]++;
        if (!best.status().hasNumbers()) {
            reasons.add(done.row().row().number(), best.notices().getFirst());
        }
    }

    /** Tells the user how the rows ended. */
    Exit sumUp() {
        String counts = List.of(Status.values()).stream()
                .filter(status -> rows(status) > 0)
                .map(status -> rows(status) + " " + status.id())
                .collect(Collectors.joining(", "));
        call.console().tell(Shown.count(cases.size(), "row") + ": " + counts + ".");
        for (Failures.Reason reason : reasons.reasons()) {
            call.console().tell("  " + reason.text(call.units()));
        }
        if (rows(Status.OK) + rows(Status.OUT_OF_RANGE) > 0) {
            return Exit.DONE;
        }
        return rows(Status.NO_RESULT) > 0 ? Exit.FAILED : Exit.BAD_INPUT;
    }

    private long rows(Status status) {
        return rowsByStatus[status.ordinal()];
    }
}
