package org.phasebench.engine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.engine.TaskEntry;

/** What each column of a table means to a task. It never changes: the user's corrections give a new one. */
public final class ColumnMapping {
    public enum Purpose {
        /** Rows to calculate. */
        CASES,
        /** Rows to score methods against. */
        MEASUREMENTS
    }

    /** A value, as typed, for an input that has no column. */
    public record Constant(Field input, String text) {}

    private final TaskEntry task;
    private final Table table;
    private final Purpose purpose;
    private final Header header;
    private final List<Column> columns;
    private final List<Constant> constants;

    private ColumnMapping(
            TaskEntry task,
            Table table,
            Purpose purpose,
            Header header,
            List<Column> columns,
            List<Constant> constants) {
        this.task = task;
        this.table = table;
        this.purpose = purpose;
        this.header = header;
        this.columns = List.copyOf(columns);
        this.constants = List.copyOf(constants);
    }

    /**
     * Reads the top of each sheet, and maps the first of those that name the most fields.
     *
     * @throws TableException if all are empty
     */
    public static ColumnMapping guess(TaskEntry task, List<Table> sheets, Purpose purpose) {
        List<Field> fields = new ArrayList<>(task.definition().inputs().fields());
        task.definition().outputs().fields().stream()
                .filter(output -> task.definition().inputs().find(output.name()).isEmpty())
                .forEach(fields::add);
        Table best = null;
        Header bestHeader = null;
        for (Table sheet : sheets) {
            Optional<Header> header = Header.find(sheet, fields);
            if (header.isPresent() && (best == null || header.get().known() > bestHeader.known())) {
                best = sheet;
                bestHeader = header.get();
            }
        }
        if (best == null) {
            throw new TableException(
                    (sheets.isEmpty() ? "The workbook" : sheets.getFirst().name()) + " is empty");
        }
        return new ColumnMapping(
                task, best, purpose, bestHeader, ColumnGuess.columns(task, bestHeader, purpose), List.of());
    }

    /** With this in place of the column of the same index. */
    public ColumnMapping with(Column changed) {
        List<Column> all = new ArrayList<>(columns);
        all.set(changed.index(), changed);
        return settled(all, constants);
    }

    public ColumnMapping with(Constant constant) {
        List<Constant> all = new ArrayList<>(constants);
        all.add(constant);
        return settled(columns, all);
    }

    public ColumnMapping withoutConstants() {
        return new ColumnMapping(task, table, purpose, header, columns, List.of());
    }

    /**
     * The same for a copy of the table, and for the same task as another catalogue has it.
     *
     * @throws TableException if the task has lost a field that is read
     */
    public ColumnMapping on(TaskEntry other, Table copy) {
        List<Column> same = columns.stream()
                .map(column -> new Column(
                        column.index(),
                        column.heading(),
                        column.unit(),
                        column.role(),
                        column.field().map(field -> twin(other, field, column.role() == Column.Role.MEASURED))))
                .toList();
        List<Constant> given = constants.stream()
                .map(each -> new Constant(twin(other, each.input(), false), each.text()))
                .toList();
        return new ColumnMapping(other, copy, purpose, header, same, given);
    }

    private Field twin(TaskEntry other, Field field, boolean output) {
        return (output ? other.definition().outputs() : other.definition().inputs())
                .find(field.name())
                .orElseThrow(
                        () -> new TableException(place() + ": " + other.id() + " no longer has " + field.name() + "."));
    }

    /** A column is no longer in doubt once the input that it resembles comes from elsewhere. */
    private ColumnMapping settled(List<Column> newColumns, List<Constant> newConstants) {
        List<Field> open =
                new ColumnMapping(task, table, purpose, header, newColumns, newConstants).inputsWithoutValues();
        List<Column> settled = newColumns.stream()
                .map(column -> column.role() == Column.Role.DOUBTFUL
                                && !open.contains(column.field().orElseThrow())
                        ? column.carried()
                        : column)
                .toList();
        return new ColumnMapping(task, table, purpose, header, settled, newConstants);
    }

    public TaskEntry task() {
        return task;
    }

    public Table table() {
        return table;
    }

    public Purpose purpose() {
        return purpose;
    }

    public Comments comments() {
        return header.comments();
    }

    public List<Column> columns() {
        return columns;
    }

    public List<Column> columns(Column.Role role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }

    /** The columns that a user means by a heading, with or without its unit; failing that, by a letter. */
    public List<Column> columnsNamed(String name) {
        String wanted = FieldNames.plain(name);
        List<Column> named = columns.stream()
                .filter(column -> !column.heading().isEmpty())
                .filter(column -> wanted.equals(FieldNames.plain(column.heading()))
                        || wanted.equals(FieldNames.plain(
                                header.headings().get(column.index()).name())))
                .toList();
        return named.isEmpty()
                ? columns.stream().filter(each -> each.letter().equals(name)).toList()
                : named;
    }

    public List<Constant> constants() {
        return constants;
    }

    /** The first rows of data. */
    public List<Row> preview() {
        return header.preview();
    }

    Header header() {
        return header;
    }

    /** The inputs that take their defaults, or stay blank, in every row. */
    public List<Field> inputsWithoutValues() {
        List<Field> constant = constants.stream().map(Constant::input).toList();
        return without(columns, task.definition().inputs().fields()).stream()
                .filter(input -> constant.stream().noneMatch(given -> standsFor(given, input)))
                .toList();
    }

    static List<Field> without(List<Column> columns, List<Field> inputs) {
        return inputs.stream()
                .filter(input -> columns.stream()
                        .filter(column -> column.role() == Column.Role.INPUT)
                        .noneMatch(column -> standsFor(column.field().orElseThrow(), input)))
                .toList();
    }

    private static boolean standsFor(Field given, Field input) {
        return given == input || given.either().isPresent() && given.either().equals(input.either());
    }

    /** Why the table cannot be read like this, in sentences for the user. */
    public List<String> problems() {
        List<String> problems = new ArrayList<>();
        for (Column column : columns) {
            problemOf(column).ifPresent(problem -> problems.add(where(header.row(), column) + ": " + problem));
        }
        if (columns(Column.Role.INPUT).isEmpty()) {
            problems.add(place() + ": no heading in row " + header.row().number() + " names an input of " + task.id()
                    + ". Its inputs are " + names(task.definition().inputs().fields().stream()) + ".");
        } else if (purpose == Purpose.MEASUREMENTS
                && columns(Column.Role.MEASURED).isEmpty()) {
            List<String> stated = comments().measured();
            problems.add(place() + ": no column holds "
                    + (stated.isEmpty() ? "a measured output" : "the measured " + String.join(" or ", stated))
                    + ". The outputs are "
                    + names(task.definition().outputs().fields().stream()) + ".");
        }
        return problems;
    }

    private Optional<String> problemOf(Column column) {
        if (column.role() == Column.Role.CARRIED) {
            return Optional.empty();
        }
        Field field = column.field().orElseThrow();
        if (column.role() == Column.Role.DOUBTFUL) {
            return Optional.of("this is no input, but is close to " + field.name() + ", which has no column.");
        }
        for (Column earlier : columns.subList(0, column.index())) {
            if (earlier.isRead() && earlier.field().equals(column.field())) {
                return Optional.of(field.name() + " is already in " + earlier + ".");
            }
        }
        if (constants.stream().anyMatch(constant -> constant.input() == field)) {
            return Optional.of(field.name() + " is also given as one value for all rows.");
        }
        return field.isNumeric() ? Heading.objection(column.unit(), field) : Optional.empty();
    }

    /** The file, and the sheet if it has any. */
    public String place() {
        return table.sheet().isEmpty() ? table.name() : table.name() + ", sheet '" + table.sheet() + "'";
    }

    String where(Row row, Column column) {
        return place() + ", row " + row.number() + ", " + column;
    }

    private static String names(Stream<Field> fields) {
        return fields.map(Field::name).collect(Collectors.joining(", "));
    }
}
