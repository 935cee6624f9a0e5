package org.phasebench.ui.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.phasebench.api.Field;
import org.phasebench.api.Task;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.table.Column;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Words;
import org.phasebench.units.Unit;
import org.phasebench.units.Units;

/** A line for each column of a table and for each input that has none, and below them the means to change one. */
final class MappingPane extends Composite {
    private final Consumer<ColumnMapping> whenChanged;
    private final Table lines;
    private final Combo meaning;
    private final Combo unit;
    private final Combo value;
    private final Map<Field, String> constants = new HashMap<>();

    /** Without the constants, so that they can be taken back. */
    private ColumnMapping mapping;

    private boolean showing;

    MappingPane(Composite parent, Consumer<ColumnMapping> whenChanged) {
        super(parent, SWT.NONE);
        this.whenChanged = whenChanged;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 4).applyTo(this);
        lines = new Table(this, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        lines.setHeaderVisible(true);
        lines.setHeaderForeground(Look.faint());
        lines.setScrollbarsMode(SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(0, 0).applyTo(lines);
        column("Column", 23);
        column("Read as", 26);
        column("Unit or value", 12);
        meaning = combo("&Read as", SWT.READ_ONLY);
        unit = combo("&Unit", SWT.DROP_DOWN);
        value = combo("&Value for all rows", SWT.DROP_DOWN);
        lines.addListener(SWT.Selection, event -> showSelected());
        meaning.addListener(
                SWT.Selection,
                event -> selectedColumn().ifPresent(column -> {
                    mapping = mapping.with(meanings(column).get(meaning.getSelectionIndex()));
                    changed();
                    showSelected();
                }));
        unit.addModifyListener(event -> selectedColumn()
                .filter(column -> !showing)
                .ifPresent(column -> {
                    mapping = mapping.with(column.inUnit(unit.getText().strip()));
                    changed();
                }));
        value.addModifyListener(event -> selectedInput()
                .filter(input -> !showing)
                .ifPresent(input -> {
                    String bare = input.isNumeric() ? Words.unit(input.kind()) : "";
                    constants.put(input, ((Entry.Typed) Entry.typed(value.getText(), bare)).text());
                    changed();
                }));
    }

    private void column(String title, int characters) {
        TableColumn column = new TableColumn(lines, SWT.LEFT);
        column.setText(title);
        column.setWidth(Look.characters(characters));
    }

    private Combo combo(String label, int style) {
        new Label(this, SWT.NONE).setText(label);
        Combo combo = new Combo(this, style);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    /** Selects the first column that is in doubt. */
    void show(ColumnMapping guessed) {
        constants.clear();
        guessed.constants().forEach(each -> constants.put(each.input(), each.text()));
        mapping = guessed.withoutConstants();
        changed();
        lines.setSelection(mapping.columns(Column.Role.DOUBTFUL).stream()
                .mapToInt(Column::index)
                .findFirst()
                .orElse(0));
        showSelected();
    }

    private void changed() {
        List<Field> open = mapping.inputsWithoutValues();
        ColumnMapping whole = mapping;
        for (Field input : open) {
            if (!constants.getOrDefault(input, "").isEmpty()) {
                whole = whole.with(new ColumnMapping.Constant(input, constants.get(input)));
            }
        }
        int index = 0;
        lines.setItemCount(whole.columns().size() + open.size());
        for (Column column : whole.columns()) {
            Color colour = switch (column.role()) {
                case DOUBTFUL -> Look.error();
                case CARRIED -> Look.faint();
                case INPUT, MEASURED -> Look.ink();
            };
            String bare = column.unit().isEmpty()
                    ? column.field().map(field -> field.kind().unit()).orElse("")
                    : column.unit();
            line(index++, colour, column.letter() + ": " + column.heading(), describe(column), bare);
        }
        for (Field input : open) {
            String given = constants.getOrDefault(input, "");
            String otherwise = whole.inputsWithoutValues().contains(input) ? defaultOf(input) : "blank";
            line(
                    index++,
                    given.isEmpty() ? Look.warning() : Look.ink(),
                    given.isEmpty() ? "none: default" : "none: one value",
                    input.label(),
                    given.isEmpty() ? otherwise : given);
        }
        whenChanged.accept(whole);
    }

    private void line(int index, Color colour, String... cells) {
        lines.getItem(index).setText(cells);
        lines.getItem(index).setForeground(colour);
    }

    private static String defaultOf(Field input) {
        return input.defaultText()
                .map(text -> input.isNumeric() ? Words.of(input.kind().of(Double.parseDouble(text))) : text)
                .orElse("blank");
    }

    private static String describe(Column column) {
        String field = column.field().map(Field::label).orElse("");
        return switch (column.role()) {
            case INPUT -> field;
            case MEASURED -> "Measured: " + field;
            case CARRIED -> "Not read";
            case DOUBTFUL -> field + "?";
        };
    }

    private List<Column> meanings(Column column) {
        Task<?, ?> task = mapping.task().definition();
        List<Column> all = new ArrayList<>(List.of(column.carried()));
        task.inputs().fields().forEach(input -> all.add(column.asInput(input)));
        if (mapping.purpose() == ColumnMapping.Purpose.MEASUREMENTS) {
            task.outputs().fields().forEach(output -> all.add(column.asMeasured(output)));
        }
        return all;
    }

    private Optional<Column> selectedColumn() {
        return mapping.columns().stream()
                .filter(column -> column.index() == lines.getSelectionIndex())
                .findFirst();
    }

    private Optional<Field> selectedInput() {
        int index = lines.getSelectionIndex() - mapping.columns().size();
        return index < 0
                ? Optional.empty()
                : Optional.of(mapping.inputsWithoutValues().get(index));
    }

    private void showSelected() {
        showing = true;
        Optional<Column> column = selectedColumn();
        List<Column> meanings = column.map(this::meanings).orElse(List.of());
        offer(
                meaning,
                column.isPresent(),
                meanings.stream().map(MappingPane::describe).toList(),
                "");
        column.map(meanings::indexOf).ifPresent(meaning::select);
        Optional<Field> number = column.flatMap(Column::field).filter(Field::isNumeric);
        offer(
                unit,
                number.isPresent(),
                number.stream()
                        .flatMap(field -> Units.choices(field.kind()).stream())
                        .map(Unit::symbol)
                        .toList(),
                column.map(Column::unit).orElse(""));
        Optional<Field> input = selectedInput();
        offer(
                value,
                input.isPresent(),
                input.map(this::wordsOf).orElse(List.of()),
                input.map(constants::get).orElse(""));
        showing = false;
    }

    private List<String> wordsOf(Field input) {
        return input.type() == Field.Type.FLUID
                ? List.copyOf(mapping.task().catalogue().fluids().names())
                : input.choices().stream().map(Field.Choice::word).toList();
    }

    private static void offer(Combo combo, boolean enabled, List<String> choices, String text) {
        combo.setEnabled(enabled);
        if (!List.of(combo.getItems()).equals(choices)) {
            combo.setItems(choices.toArray(String[]::new));
        }
        combo.deselectAll();
        combo.setText(text);
    }
}
