package org.phasebench.engine.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Message;
import org.phasebench.engine.FieldValues;
import org.phasebench.engine.InputReader;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Work;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;
import org.phasebench.units.Units;

/**
 * A table read as a case a row. It is gone through once when it is opened, so that whatever refuses it does so before
 * any result is written, and again to be calculated. No pass keeps the rows.
 */
public final class CaseTable {
    /** Takes results in the order of the rows, on the caller's thread. */
    public interface Sink<T> {
        void accept(T result) throws IOException;
    }

    private static final int ROWS_AT_A_TIME = 1024;
    private static final Pattern PLAIN_NUMBER =
            Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,17})?([eE][-+]\\d{1,2})?");
    private static final List<String> NOT_MEASURED =
            List.of("", "-", "--", "\u2013", "\u2014", "n/a", "na", "#n/a", "nan", "null");

    private final ColumnMapping mapping;
    private final List<Column> inputs;
    private final Survey survey;

    private CaseTable(ColumnMapping mapping, Progress progress) {
        this.mapping = mapping;
        inputs = mapping.columns(Column.Role.INPUT);
        survey = new Survey(mapping, progress);
    }

    /** @throws TableException if the mapping has problems, a number is ambiguous or there is no row */
    public static CaseTable open(ColumnMapping mapping, Progress progress) {
        List<String> problems = mapping.problems();
        if (!problems.isEmpty()) {
            throw new TableException(String.join("\n", problems));
        }
        return new CaseTable(mapping, progress);
    }

    public ColumnMapping mapping() {
        return mapping;
    }

    /** The number of cases. */
    public int size() {
        return survey.cases();
    }

    /** The {@link MappingNotes}, and what reading all the rows has added to them. */
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>(MappingNotes.of(mapping));
        notes.addAll(survey.notes());
        return notes;
    }

    /** Works on the cases on several threads, and hands on the results in order. */
    public <T> void stream(int threads, Progress progress, Function<CaseRow, T> work, Sink<T> sink) throws IOException {
        try (Stream<Row> rows = mapping.table().rows()) {
            Iterator<Row> cases = rows.filter(survey::isCase).iterator();
            List<Row> some = new ArrayList<>();
            for (int done = 0; cases.hasNext(); done += some.size()) {
                some.clear();
                while (some.size() < ROWS_AT_A_TIME && cases.hasNext()) {
                    some.add(cases.next());
                }
                Progress part = progress.part(done, size());
                for (T result : Work.map(some.size(), threads, part, i -> work.apply(read(some.get(i))))) {
                    sink.accept(result);
                }
            }
        }
    }

    private CaseRow read(Row row) {
        InputReader reader = mapping.task().reader();
        if (survey.overflows(row)) {
            reader.fault(new InvalidInput(
                    "row",
                    "it has more cells than the header. Is a separator or a decimal comma not in quotation marks?"));
            return new CaseRow(row, reader.done(), List.of());
        }
        mapping.constants().forEach(constant -> reader.text(constant.input().name(), constant.text()));
        List<Message> remarks = new ArrayList<>(0);
        for (Column column : inputs) {
            Field field = column.field().orElseThrow();
            Cell cell = row.cell(column.index());
            if (cell.isEmpty()) {
                Optional<Field> defaulted = survey.defaulted(row, column);
                defaulted.ifPresent(input ->
                        remarks.add(Message.of("An empty cell took the default {}.", MappingNotes.defaultOf(input))));
                if (defaulted.isPresent() || field.either().isPresent()) {
                    continue;
                }
            }
            try {
                boolean blank = cell.isEmpty() || field.isOptional() && FieldValues.isBlank(cell.text());
                reader.value(field.name(), blank ? null : value(cell, column));
            } catch (InvalidInput e) {
                reader.fault(e);
            }
        }
        return new CaseRow(row, reader.done(), remarks);
    }

    /** Whether a measured column has anything to say in this row. */
    public boolean isMeasured(Row row, Column column) {
        return !NOT_MEASURED.contains(row.cell(column.index()).text().toLowerCase(Locale.ROOT));
    }

    /**
     * A cell as a value of its field's Java type.
     *
     * @throws InvalidInput if it is unreadable or impossible
     */
    public Object value(Cell cell, Column column) {
        Field field = column.field().orElseThrow();
        if (!field.isNumeric()) {
            return FieldValues.parse(mapping.task().catalogue(), field, cell.plainText(), InputReader.ATMOSPHERE);
        }
        try {
            double si = cell.isNumber()
                    ? Units.parse(column.unit(), field.kind()).toSi(cell.number())
                    : Quantities.parse(
                            cell.plainText(),
                            field.kind(),
                            column.unit(),
                            InputReader.ATMOSPHERE,
                            survey.marks().markOf(cell, column));
            return FieldValues.ofNumber(field, si);
        } catch (QuantityException e) {
            throw new InvalidInput(field.name(), "{}", e.getMessage());
        }
    }

    /** A row's cells to be written out again, with plain numbers made numbers whatever their decimal mark was. */
    List<Cell> cleanCells(Row row) {
        List<Cell> cells = new ArrayList<>();
        for (Column column : mapping.columns()) {
            Cell cell = row.cell(column.index());
            String text = cell.isNumber() ? "" : withPoint(cell, column);
            cells.add(PLAIN_NUMBER.matcher(text).matches() ? new Cell(text, Double.parseDouble(text)) : cell);
        }
        return cells;
    }

    private String withPoint(Cell cell, Column column) {
        String text = cell.text();
        if (!column.holdsNumbers()) {
            boolean commas = survey.marks().usesCommas();
            return !commas ? text : text.indexOf('.') < 0 ? text.replace(',', '.') : "";
        }
        char settled = survey.marks().markOf(cell, column);
        if (settled == '.') {
            return text.replace(",", "");
        }
        return (settled == ',' ? text.replace(".", "") : text).replace(',', '.');
    }
}
