package org.phasebench.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.study.Factor;
import org.phasebench.engine.study.Gauge;
import org.phasebench.engine.study.Reading;
import org.phasebench.engine.study.StudyTable;
import org.phasebench.engine.study.Sweep;
import org.phasebench.engine.study.SweepSummary;
import org.phasebench.engine.study.SweepTable;
import org.phasebench.engine.study.Tally;
import org.phasebench.engine.study.Variant;
import org.phasebench.engine.table.Cell;
import org.phasebench.engine.table.TableResults;
import org.phasebench.io.table.TableWriter;
import org.phasebench.units.Unit;

/** Writes the points of a sweep as they are calculated, and keeps count of how they ended. */
final class SweepStream {
    private static final int ROWS_A_PAGE = 1000;

    private record Done<T>(List<Reading> readings, T written) {}

    private final Call call;
    private final Sweep sweep;
    private final int threads;
    private final Progress progress;
    private final List<Tally.Counter> counters;
    private long rows;

    SweepStream(Call call, Sweep sweep, int threads, Progress progress) {
        this.call = call;
        this.sweep = sweep;
        this.threads = threads;
        this.progress = progress;
        counters = Stream.generate(Tally.Counter::new)
                .limit(sweep.response().variants().size())
                .toList();
    }

    SweepSummary write(TaskEntry task) throws IOException {
        Field watched = new StudyOptions(call).output(task);
        switch (call.format()) {
            case TABLE -> writeText(call.console().out());
            case CSV ->
                writeCsv(
                        watched,
                        call.arguments().has("--output")
                                ? List.of(watched)
                                : task.definition().outputs().fields());
            case JSON -> writeJson(watched, call.console().out());
        }
        List<Variant> variants = sweep.response().variants();
        return new SweepSummary(
                sweep.response().watched(),
                IntStream.range(0, variants.size())
                        .mapToObj(i -> counters.get(i).of(variants.get(i)))
                        .toList());
    }

    private <T> void calculate(BiFunction<double[], List<Gauge>, Done<T>> making, Sweep.Sink<T, IOException> sink)
            throws IOException {
        sweep.stream(threads, progress, making, done -> {
            for (int i = 0; i < counters.size(); i++) {
                counters.get(i).add(done.readings().get(i));
            }
            rows++;
            sink.accept(done.written());
        });
    }

    private <T> void calculateInFull(
            Field watched, BiFunction<double[], List<Outcome>, T> writing, Sweep.Sink<T, IOException> sink)
            throws IOException {
        calculate(
                (values, gauges) -> {
                    List<Outcome> outcomes = gauges.stream()
                            .map(gauge -> gauge.outcome(values).orElseThrow())
                            .toList();
                    return new Done<>(
                            outcomes.stream()
                                    .map(outcome -> Reading.of(outcome, watched))
                                    .toList(),
                            writing.apply(values, outcomes));
                },
                sink);
    }

    private void writeText(Writer out) throws IOException {
        SweepTable layout = new SweepTable(sweep, call.units());
        TextTable table = StudyPage.headed(layout.headings(), "  ");
        out.write(TextTable.wrap("", layout.title()));
        calculate(
                (values, gauges) -> {
                    Sweep.Row row = Sweep.row(values, gauges);
                    return new Done<>(row.readings(), StudyPage.shown(layout.entries(row)));
                },
                cells -> {
                    table.row(cells);
                    if (rows % ROWS_A_PAGE == 0) {
                        out.write(table.drain());
                    }
                });
        out.write(table.drain() + "  " + StudyTable.KEY
                + "\n\nFor every output and each point's messages, add --format csv.\n");
    }

    private void writeCsv(Field watched, List<Field> outputs) throws IOException {
        TableResults results = new TableResults(outputs, call.units());
        List<Factor> factors = sweep.response().factors();
        List<Unit> units =
                factors.stream().map(factor -> call.units().unit(factor.kind())).toList();
        List<String> headings = new ArrayList<>();
        TaskEntry task = call.task();
        factors.forEach(factor -> headings.add(TableResults.heading(task.input(factor.name()), call.units())));
        sweep.response()
                .variants()
                .forEach(variant -> results.headings().forEach(heading -> headings.add(variant.id() + "." + heading)));
        TableWriter csv = TableWriter.csv(call.console().out());
        csv.header(headings);
        calculateInFull(
                watched,
                (values, outcomes) -> {
                    List<Cell> cells = new ArrayList<>();
                    for (int i = 0; i < values.length; i++) {
                        cells.add(TableResults.number(units.get(i).fromSi(values[i])));
                    }
                    outcomes.forEach(outcome -> cells.addAll(results.cells(outcome, List.of())));
                    return cells;
                },
                csv::row);
    }

    /** A point a line, so that the workers can write them. */
    private void writeJson(Field watched, Writer out) throws IOException {
        calculateInFull(
                watched,
                this::json,
                line -> out.append(rows == 1 ? "[\n" : ",\n").append(line));
        out.write("\n]\n");
    }

    private String json(double[] values, List<Outcome> outcomes) {
        StringWriter text = new StringWriter();
        try {
            JsonWriter json = new JsonWriter(text).beginObject();
            StudyJson.inputs(
                    json,
                    sweep.response().factors(),
                    Arrays.stream(values).boxed().toList());
            Json.outcomes(json.name("outcomes"), outcomes);
            json.endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
