package org.phasebench.engine.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.api.Message;
import org.phasebench.engine.Progress;

/** The first pass through a table: which rows are cases, how numbers are written, and which cells are empty. */
final class Survey {
    private static final Pattern SUMMARY = Pattern.compile("(?i)(grand total|total|totals|sum|mean|average):?");
    private static final Pattern WHOLE = Pattern.compile("-?\\d++");
    private static final Pattern RULE = Pattern.compile("[-=_+:]{3,}+");

    private final ColumnMapping mapping;
    private final List<Column> inputs;
    private final DecimalMarks marks;
    private final List<Message> notes = new ArrayList<>();
    private final RowList passedOver = new RowList();
    private final Map<Field, RowList> defaulted = new LinkedHashMap<>();
    private final int usualCells;
    private int cases;

    Survey(ColumnMapping mapping, Progress progress) {
        this.mapping = mapping;
        inputs = mapping.columns(Column.Role.INPUT);

        marks = new DecimalMarks(mapping);
        usualCells = mapping.preview().stream()
                .filter(this::isCase)
                .mapToInt(row -> row.cells().size())
                .min()
                .orElse(0);
        List<Column> numeric =
                mapping.columns().stream().filter(Column::holdsNumbers).toList();
        try (Stream<Row> rows = mapping.table().rows()) {
            rows.forEach(row -> {
                progress.checkCancelled();
                observe(row, numeric);
            });
        }
        if (cases == 0) {
            throw new TableException(mapping.place() + " has no row of values below its header");
        }
        List<String> readings = new ArrayList<>();
        marks.settle(readings);
        readings.forEach(reading -> notes.add(Message.of("{}", reading)));
        addRowNotes();
    }

    private void observe(Row row, List<Column> numeric) {
        if (!isCase(row)) {
            if (row.number() > mapping.header().lastRow() && row.filled() > 0) {
                passedOver.add(row.number());
            }
            return;
        }
        cases++;
        if (!overflows(row)) {
            numeric.forEach(column -> marks.observe(row, column));
            for (Column column : inputs) {
                defaulted(row, column)
                        .ifPresent(input -> defaulted
                                .computeIfAbsent(input, key -> new RowList())
                                .add(row.number()));
            }
        }
    }

    private void addRowNotes() {
        defaulted.forEach((input, rows) ->
                notes.add(Message.of("Empty cells took the default {}: {}.", MappingNotes.defaultOf(input), rows)));
        if (passedOver.count() > 0) {
            notes.add(Message.of("Passed over as a comment, a total or having no input: {}.", passedOver));
        }
    }

    /** False for a footnote, a total or a repeated header, which must not be calculated from defaults. */
    boolean isCase(Row row) {
        if (row.number() <= mapping.header().lastRow()) {
            return false;
        }
        boolean anyInput = false;
        for (Column column : inputs) {
            Cell cell = row.cell(column.index());
            anyInput |= !cell.isEmpty() && !cell.equals(mapping.header().row().cell(column.index()));
        }
        if (!anyInput) {
            return false;
        }
        int start = 0;
        while (row.cell(start).isEmpty()) {
            start++;
        }
        String first = row.cell(start).text();
        if (Character.isDigit(first.charAt(0))) {
            return true;
        }
        boolean comment = first.startsWith("# ") && !Header.isNumber(Cell.of(first.substring(1)));
        return !comment && !SUMMARY.matcher(first).matches() && !isRule(row);
    }

    private static boolean isRule(Row row) {
        for (Cell cell : row.cells()) {
            if (!cell.isEmpty() && !RULE.matcher(cell.text()).matches()) {
                return false;
            }
        }
        return true;
    }

    /** In text, cells beyond the header mean that those before them may have slipped. */
    boolean overflows(Row row) {
        int headerCells = mapping.header().row().cells().size();
        if (row.cells().size() <= headerCells || !mapping.table().sheet().isEmpty()) {
            return false;
        }
        // A cut decimal comma may push out nothing but an empty remark, and then looks like a closing separator.
        return row.width() > headerCells || row.cells().size() > usualCells && mayHaveCutNumber(row);
    }

    private boolean mayHaveCutNumber(Row row) {
        for (int i = 1; i < row.cells().size(); i++) {
            if (WHOLE.matcher(row.cell(i - 1).text()).matches()
                    && WHOLE.matcher(row.cell(i).text()).matches()) {
                return mapping.table().separator() == Table.Separator.COMMA;
            }
        }
        return false;
    }

    /**
     * The input that takes its default because this cell is empty. An optional input is left blank instead, and one of
     * two alternatives is left to the other if the row has that.
     */
    Optional<Field> defaulted(Row row, Column column) {
        if (!row.cell(column.index()).isEmpty()) {
            return Optional.empty();
        }
        Field field = column.field().orElseThrow();
        if (field.either().isEmpty()) {
            return Optional.of(field)
                    .filter(input -> !input.isOptional() && input.defaultText().isPresent());
        }
        List<Column> group = inputs.stream()
                .filter(other -> other.field().flatMap(Field::either).equals(field.either()))
                .toList();
        boolean given =
                group.stream().anyMatch(other -> !row.cell(other.index()).isEmpty())
                        || mapping.constants().stream()
                                .anyMatch(constant -> constant.input().either().equals(field.either()));
        return given || !group.getFirst().equals(column) ? Optional.empty() : usualAlternative(field);
    }

    private Optional<Field> usualAlternative(Field field) {
        return mapping.task().definition().inputs().fields().stream()
                .filter(other -> other.either().equals(field.either())
                        && other.defaultText().isPresent())
                .findFirst();
    }

    int cases() {
        return cases;
    }

    DecimalMarks marks() {
        return marks;
    }

    List<Message> notes() {
        return notes;
    }
}
