package org.phasebench.ui.widgets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.phasebench.engine.table.Cell;
import org.phasebench.io.table.TableWriter;

/** A table of any length that fills in only the rows in sight. Ctrl+C copies it for a spreadsheet. */
public final class RowTable<T> extends Composite implements TableWriter.Content {
    private final Table table;
    private final TableColumnLayout widths = new TableColumnLayout();
    private final List<Function<T, String>> cells = new ArrayList<>();
    private BiConsumer<TableItem, T> style = (item, row) -> {};
    private List<T> rows = List.of();

    public RowTable(Composite parent, int border) {
        super(parent, SWT.NONE);
        setLayout(widths);
        table = new Table(this, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION | border);
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> {
            // GTK also asks for a row that it is removing.
            if (event.index >= 0 && event.index < rows.size()) {
                fill((TableItem) event.item, rows.get(event.index));
            }
        });
        table.addListener(SWT.MouseMove, event -> explain(table.getItem(new Point(event.x, event.y))));
        table.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                Clip.copy(this);
            }
        });
    }

    /** @param characters its least width, and its share of what is left over */
    public RowTable<T> column(String title, int characters, Function<T, String> text) {
        TableColumn column = new TableColumn(table, SWT.LEFT);
        column.setText(Look.literal(title));
        widths.setColumnData(column, new ColumnWeightData(characters, Look.characters(characters)));
        cells.add(text);
        return this;
    }

    /** Must set the same things for every row, since items are used again. */
    public void styleWith(BiConsumer<TableItem, T> styling) {
        style = styling;
    }

    /** For Enter and a double click. */
    public void onOpen(Consumer<T> action) {
        table.addListener(SWT.DefaultSelection, event -> selected().ifPresent(action));
    }

    public void onDelete(Consumer<T> action) {
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                selected().ifPresent(action);
            }
        });
    }

    /** Adds an item to the context menu, which is greyed out unless it applies to the selected row. */
    public void offer(String text, Predicate<T> applies, Consumer<T> action) {
        if (table.getMenu() == null) {
            table.setMenu(new Menu(table));
        }
        MenuItem item = Menus.item(table.getMenu(), text, () -> selected().ifPresent(action));
        table.getMenu()
                .addListener(
                        SWT.Show,
                        event -> item.setEnabled(selected().filter(applies).isPresent()));
    }

    private void fill(TableItem item, T row) {
        item.setText(texts(row).toArray(String[]::new));
        style.accept(item, row);
    }

    private List<String> texts(T row) {
        return cells.stream().map(cell -> cell.apply(row).replace('\n', ' ')).toList();
    }

    /** A column may cut its text short. */
    private void explain(TableItem item) {
        String whole = item == null
                ? ""
                : texts(rows.get(table.indexOf(item))).stream()
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("\n"));
        if (!Look.literal(whole).equals(table.getToolTipText())) {
            table.setToolTipText(Look.literal(whole));
        }
    }

    public void show(List<T> all) {
        rows = List.copyOf(all);
        table.setItemCount(rows.size());
        table.clearAll();
        explain(null);
    }

    public Optional<T> selected() {
        int index = table.getSelectionIndex();
        return index < 0 || index >= rows.size() ? Optional.empty() : Optional.of(rows.get(index));
    }

    /** Selects the first such row and gives the table the keyboard, if there is one. */
    public boolean focusOn(Predicate<T> wanted) {
        for (int i = 0; i < rows.size(); i++) {
            if (wanted.test(rows.get(i))) {
                table.setSelection(i);
                table.setFocus();
                return true;
            }
        }
        return false;
    }

    public Table table() {
        return table;
    }

    @Override
    public void writeTo(TableWriter out) throws IOException {
        out.header(Arrays.stream(table.getColumns())
                .map(column -> column.getText().replace("&&", "&"))
                .toList());
        for (T row : rows) {
            out.row(texts(row).stream().map(Cell::of).toList());
        }
    }
}
