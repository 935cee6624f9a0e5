package org.phasebench.engine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.engine.TaskEntry;

/** Takes each column for what its heading says. */
final class ColumnGuess {
    private final Header header;
    private final List<Field> inputs;
    private final List<Field> outputs;
    private final List<Column> columns = new ArrayList<>();
    private final List<Column> undecided = new ArrayList<>();
    private final TaskEntry task;

    private ColumnGuess(TaskEntry task, Header header) {
        this.task = task;
        this.header = header;
        inputs = task.definition().inputs().fields();
        outputs = task.definition().outputs().fields();
    }

    static List<Column> columns(TaskEntry task, Header header, ColumnMapping.Purpose purpose) {
        ColumnGuess guess = new ColumnGuess(task, header);
        header.headings().forEach(guess::add);
        if (purpose == ColumnMapping.Purpose.MEASUREMENTS) {
            guess.findMeasuredAmongInputs();
        }
        guess.findNearMisses();
        return guess.columns.stream()
                .map(column -> column.role() == Column.Role.MEASURED && purpose == ColumnMapping.Purpose.CASES
                        ? column.carried()
                        : column)
                .toList();
    }

    private void add(Heading heading) {
        Column column =
                new Column(columns.size(), heading.text(), heading.unit(), Column.Role.CARRIED, Optional.empty());
        Optional<Field> input = FieldNames.find(heading.name(), inputs);
        Optional<Field> output = outputOf(heading);
        boolean anyStated = !header.comments().measured().isEmpty()
                || header.headings().stream().anyMatch(Heading::measured);
        if (output.isPresent() && (isStatedMeasured(heading, output.get()) || !anyStated && input.isEmpty())) {
            column = column.asMeasured(output.get());
        } else if (input.isPresent()) {
            column = column.asInput(input.get());
            if (output.isPresent() && !anyStated) {
                undecided.add(column);
            }
        }
        columns.add(column);
    }

    private Optional<Field> outputOf(Heading heading) {
        return FieldNames.find(heading.name(), outputs)
                .or(() -> FieldNames.find(heading.name(), inputs)
                        .flatMap(input -> task.definition().outputs().find(input.name())));
    }

    private boolean isStatedMeasured(Heading heading, Field output) {
        return heading.measured()
                || header.comments().measured().stream()
                        .anyMatch(name -> FieldNames.find(name, List.of(output)).isPresent()
                                || List.of(name.split("\\s+")).contains(output.name()));
    }

    /** Of two alternatives that are both filled in, one must be the measurement; and something must be. */
    private void findMeasuredAmongInputs() {
        for (Column column : undecided) {
            Field field = column.field().orElseThrow();
            boolean rivalled = columns.stream().anyMatch(other -> areRivals(column, other));
            if (rivalled && (field.defaultText().isEmpty() || undecided.size() == 1)) {
                measure(column);
            }
        }
        if (!undecided.isEmpty() && columns.stream().noneMatch(column -> column.role() == Column.Role.MEASURED)) {
            String headline = task.definition().headline().name();
            undecided.stream()
                    .filter(column -> column.field().orElseThrow().name().equals(headline))
                    .findFirst()
                    .ifPresent(this::measure);
        }
    }

    private boolean areRivals(Column one, Column other) {
        Optional<String> group = one.field().flatMap(Field::either);
        return other.role() == Column.Role.INPUT
                && one.index() != other.index()
                && group.isPresent()
                && group.equals(other.field().flatMap(Field::either))
                && header.preview().stream()
                        .anyMatch(row -> !row.cell(one.index()).isEmpty()
                                && !row.cell(other.index()).isEmpty());
    }

    private void measure(Column column) {
        Field output = outputOf(header.headings().get(column.index())).orElseThrow();
        columns.set(column.index(), column.asMeasured(output));
    }

    private void findNearMisses() {
        List<Field> open = ColumnMapping.without(columns, inputs);
        for (Column column : List.copyOf(columns)) {
            Heading heading = header.headings().get(column.index());
            if (column.role() == Column.Role.CARRIED && outputOf(heading).isEmpty() && !isResult(heading)) {
                FieldNames.resembled(heading.name(), open)
                        .filter(field -> !field.isNumeric() || holdsNumbers(column))
                        .ifPresent(field -> columns.set(column.index(), column.resembling(field)));
            }
        }
    }

    /** A column that an earlier run added, such as {@code bromley.heatFlux}. */
    private boolean isResult(Heading heading) {
        int stop = heading.name().lastIndexOf('.');
        return stop > 0 && task.findMethod(heading.name().substring(0, stop)).isPresent();
    }

    private boolean holdsNumbers(Column column) {
        return header.preview().stream().anyMatch(row -> Header.isNumber(row.cell(column.index())));
    }
}
