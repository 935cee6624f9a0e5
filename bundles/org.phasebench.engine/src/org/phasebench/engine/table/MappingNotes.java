package org.phasebench.engine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.phasebench.api.Field;
import org.phasebench.api.Message;

/** What a user should know of how a table is read, although it does not stop the reading. */
public final class MappingNotes {
    private MappingNotes() {}

    public static List<Message> of(ColumnMapping mapping) {
        List<Message> notes = new ArrayList<>();
        mapping.table().notes().forEach(note -> notes.add(Message.of("{}", note)));
        mapping.comments()
                .task()
                .filter(stated -> !stated.equals(mapping.task().id()))
                .ifPresent(stated -> notes.add(Message.of("The table says that it is for {}.", stated)));
        List<Message> defaults = mapping.inputsWithoutValues().stream()
                .filter(input ->
                        input.defaultText().isPresent() || input.blankMeans().isPresent())
                .map(MappingNotes::defaultOf)
                .toList();
        if (!defaults.isEmpty()) {
            String places = defaults.stream().map(each -> "{}").collect(Collectors.joining(", "));
            notes.add(Message.of("Inputs with no column took their defaults: " + places + ".", defaults.toArray()));
        }
        String carried = mapping.columns(Column.Role.CARRIED).stream()
                .filter(column -> !column.heading().isEmpty()
                        || mapping.preview().stream()
                                .anyMatch(row -> !row.cell(column.index()).isEmpty()))
                .map(column -> column.heading().isEmpty() ? column + " (no heading)" : column.heading())
                .collect(Collectors.joining(", "));
        if (!carried.isEmpty()) {
            notes.add(Message.of("Columns not used in the calculation: {}.", carried));
        }
        mapping.columns().stream().filter(Column::isRead).forEach(column -> addNotes(mapping, column, notes));
        return notes;
    }

    private static void addNotes(ColumnMapping mapping, Column column, List<Message> notes) {
        Field field = column.field().orElseThrow();
        boolean bare = mapping.preview().stream()
                .map(row -> row.cell(column.index()).text())
                .anyMatch(text -> !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1)));
        if (bare
                && field.isNumeric()
                && column.unit().isEmpty()
                && !field.kind().unit().isEmpty()) {
            notes.add(Message.of(
                    "No unit is given for {}: its bare numbers were read as {}.",
                    column,
                    field.kind().unit()));
        }
        boolean both = mapping.task().definition().inputs().find(field.name()).isPresent()
                && mapping.task().definition().outputs().find(field.name()).isPresent();
        if (both
                && mapping.purpose() == ColumnMapping.Purpose.MEASUREMENTS
                && mapping.comments().measured().isEmpty()) {
            notes.add(Message.of(
                    "{} is both an input and an output; {} was taken as {}.",
                    field.name(),
                    column,
                    column.role() == Column.Role.INPUT ? "the input" : "measured"));
        }
    }

    /** Such as "pressure = 1.01325 bar". */
    static Message defaultOf(Field input) {
        Object value = input.defaultText()
                .<Object>map(text -> input.isNumeric() ? input.kind().of(Double.parseDouble(text)) : text)
                .orElseGet(() -> "blank (" + input.blankMeans().orElse("") + ")");
        return Message.of("{} = {}", input.name(), value);
    }
}
