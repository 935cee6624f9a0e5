package org.phasebench.engine.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.api.Measurements;
import org.phasebench.api.Message;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.Work;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.engine.table.Table;

/**
 * The measurements that ship with the tasks, and what they say of a method or a case. Tables are read and methods are
 * scored on first use and then remembered, so keep one of these for a catalogue. Any thread may use it.
 */
public final class BundledData {
    private record Scored(Field output, String table, Score score) {}

    private final Function<Measurements, Table> reader;
    private final Map<TaskEntry, List<MeasuredTable>> tables = new ConcurrentHashMap<>();
    private final Map<MethodEntry, List<Scored>> scores = new ConcurrentHashMap<>();

    /** @param reader the engine reads no file format; the fronts pass {@code TableReader::bundled} */
    public BundledData(Function<Measurements, Table> reader) {
        this.reader = reader;
    }

    /** Empty for a task that is {@linkplain Validation#NOT_VALIDATED not validated}. */
    public List<MeasuredTable> tables(TaskEntry task) {
        return tables.computeIfAbsent(
                task,
                key -> task.definition().measurements().stream()
                        .map(each -> ColumnMapping.guess(
                                task, List.of(reader.apply(each)), ColumnMapping.Purpose.MEASUREMENTS))
                        .map(mapping -> MeasuredTable.read(mapping, Progress.NONE))
                        .toList());
    }

    /** The name of the fluid by which measurements are picked for a case; empty if its task has none. */
    public static String fluidOf(Inputs inputs) {
        for (Field field : inputs.task().definition().inputs().fields()) {
            if (field.type() == Field.Type.FLUID) {
                return field.word(inputs.values());
            }
        }
        return "";
    }

    /** Those that may speak for or against a result. */
    private List<MeasuredTable> evidence(TaskEntry task) {
        return tables(task).stream()
                .filter(table -> !table.comments().isWarning())
                .toList();
    }

    /**
     * The method's error in the first of the task's outputs that was measured and that it gives: on this fluid, or else
     * on all the others. The first call for a slow method takes seconds.
     *
     * @param fluid as {@link #fluidOf} names it
     */
    public Optional<MeasuredError> measuredError(MethodEntry method, String fluid, Progress progress) {
        if (!scores.containsKey(method)) {
            scores.putIfAbsent(method, score(method, progress));
        }
        List<Scored> all = scores.get(method);
        return pool(all, row -> fluidOf(row.inputs()).equals(fluid), true).or(() -> pool(all, row -> true, false));
    }

    private List<Scored> score(MethodEntry method, Progress progress) {
        List<Scored> all = new ArrayList<>();
        for (Field output : method.task().definition().outputs().fields()) {
            for (MeasuredTable table : evidence(method.task())) {
                if (table.outputs().contains(output)) {
                    Validation validation = Validation.of(table, output, List.of(method), Work.allCores(), progress);
                    all.add(new Scored(output, table.id(), validation.ranking().getFirst()));
                }
            }
        }
        return all;
    }

    private static Optional<MeasuredError> pool(List<Scored> all, Predicate<Measurement> wanted, boolean ownFluid) {
        List<Prediction> pooled = new ArrayList<>();
        List<Scored> used = new ArrayList<>();
        for (Scored each : all) {
            List<Prediction> rows = each.score().predictions().stream()
                    .filter(prediction -> wanted.test(prediction.measurement()))
                    .toList();
            if (!rows.isEmpty() && (used.isEmpty() || used.getFirst().output() == each.output())) {
                pooled.addAll(rows);
                used.add(each);
            }
        }
        return used.stream()
                .findFirst()
                .map(first -> new MeasuredError(
                        first.output(),
                        Statistics.of(pooled),
                        Statistics.inRange(pooled),
                        used.stream().anyMatch(each -> each.score().fitted()),
                        ownFluid,
                        used.stream().map(Scored::table).toList()));
    }

    /**
     * A case lies among the data if one table has rows with its fluid and choices, and their span takes in each of its
     * numbers.
     *
     * @param chosen the outcome of the case's chosen method
     */
    public Coverage coverage(Inputs inputs, Outcome chosen) {
        Likeness likeness = new Likeness(inputs, chosen);
        List<Coverage> all = new ArrayList<>();
        for (MeasuredTable table : evidence(inputs.task())) {
            List<Measurement> rows = table.rows().stream()
                    .filter(row -> row.inputs().faults().isEmpty())
                    .toList();
            if (!rows.isEmpty()) {
                List<Message> gaps = likeness.gaps(rows);
                Coverage.Verdict verdict =
                        gaps.isEmpty() ? Coverage.Verdict.AMONG_THE_DATA : Coverage.Verdict.OUTSIDE_THE_DATA;
                all.add(new Coverage(verdict, table.id(), gaps));
            }
        }
        return all.stream()
                .min(Comparator.comparingInt(each -> each.gaps().size()))
                .orElse(new Coverage(Coverage.Verdict.NO_DATA, "", List.of()));
    }

    /**
     * The plot with the measurements whose other inputs are within about 5 % of the case's: a series for each table
     * or, on a map of two inputs, for each word that was observed.
     *
     * @param chosen the outcome of the case's chosen method
     */
    public Plot withMeasuredPoints(Plot plot, Inputs inputs, Outcome chosen) {
        return withMeasuredPoints(plot, inputs, chosen, List.of());
    }

    /** @param own the user's tables for this task, to be drawn beside the bundled ones */
    public Plot withMeasuredPoints(Plot plot, Inputs inputs, Outcome chosen, List<MeasuredTable> own) {
        List<String> axes = List.of(plot.x().field(), plot.y().field());
        if (axes.contains("") || !inputs.faults().isEmpty()) {
            return plot;
        }
        Likeness likeness = new Likeness(inputs, chosen);
        Map<String, List<Point>> points = new LinkedHashMap<>();
        for (MeasuredTable table :
                Stream.concat(tables(inputs.task()).stream(), own.stream()).toList()) {
            for (Measurement row : table.rows()) {
                Point point = Point.at(row.number(axes.get(0)), row.number(axes.get(1)));
                if (Double.isFinite(point.x() + point.y()) && likeness.matches(row, axes)) {
                    label(table, row, axes)
                            .ifPresent(label -> points.computeIfAbsent(label, key -> new ArrayList<>())
                                    .add(point));
                }
            }
        }
        return plot.plus(points.entrySet().stream()
                .map(each -> Series.of(each.getKey(), Series.Style.MEASURED, each.getValue()))
                .toList());
    }

    /** Empty if nothing that was measured shows on these axes. */
    private static Optional<String> label(MeasuredTable table, Measurement row, List<String> axes) {
        if (axes.stream().anyMatch(axis -> row.measuredOutput(axis).isPresent())) {
            return Optional.of("Measured, " + table.id());
        }
        return table.outputs().stream()
                .filter(output -> !output.isNumeric() && output.isSet(row.measured()))
                .findFirst()
                .map(output -> "Observed: " + output.word(row.measured()));
    }
}
