package org.phasebench.ui.grid;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.phasebench.io.table.TableWriter;
import org.phasebench.ui.widgets.Clip;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Menus;
import org.phasebench.ui.widgets.PaneBar;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.work.Waiting;

/** Shows a {@link Grid} of any length, and copies and exports it. */
public final class GridView {
    private static final int ROWS_MEASURED = 40;
    private static final int WIDEST_CHARACTERS = 70;
    private static final int PADDING = 14;

    private final Table table;
    private final Supplier<String> name;
    private Grid grid = Grid.EMPTY;
    private int widest = WIDEST_CHARACTERS;
    private boolean outdated;

    /** @param name for the file that it is exported to */
    public GridView(Composite parent, Supplier<String> name) {
        this.name = name;
        table = new Table(parent, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setScrollbarsMode(SWT.NONE);
        table.setHeaderVisible(true);
        table.setHeaderForeground(Look.faint());
        table.setFont(Look.font(1, SWT.NORMAL));
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.MouseHover, this::explain);
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == 'c' && event.stateMask == SWT.MOD1) {
                copy();
            }
        });
        Menu menu = new Menu(table);
        table.setMenu(menu);
        Menus.item(menu, "&Copy Table\tCtrl+C", this::copy);
        Menus.item(menu, "Export as C&SV…", () -> export(".csv"));
        Menus.item(menu, "Export as &Workbook (xlsx)…", () -> export(".xlsx"));
        menu.addListener(
                SWT.Show, event -> Arrays.stream(menu.getItems()).forEach(item -> item.setEnabled(grid().isPresent())));
    }

    public Table control() {
        return table;
    }

    public void limitColumns(int characters) {
        widest = characters;
    }

    /** Adds a button that offers what the table's menu does. */
    public void offerMenuOn(PaneBar bar) {
        bar.menuButton("Table ▾", "Copy or export the table", table::getMenu);
    }

    /** What Enter and a double click do with a row. */
    public void onOpen(String label, IntConsumer action) {
        Runnable open = () -> selected().ifPresent(action);
        table.addListener(SWT.DefaultSelection, event -> open.run());
        Menus.item(table.getMenu(), label + "\tEnter", open);
    }

    /** Empty while it is out of date, and if there is nothing. */
    public Optional<Grid> grid() {
        return outdated || grid == Grid.EMPTY ? Optional.empty() : Optional.of(grid);
    }

    public OptionalInt selected() {
        return outdated || table.getSelectionIndex() < 0
                ? OptionalInt.empty()
                : OptionalInt.of(table.getSelectionIndex());
    }

    public void show(Grid shown) {
        boolean sameColumns = shown.titles().equals(grid.titles());
        table.setRedraw(false);
        if (!sameColumns) {
            table.setItemCount(0);
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            for (Grid.Title title : shown.titles()) {
                TableColumn column = new TableColumn(table, title.numeric() ? SWT.RIGHT : SWT.LEFT);
                column.setText(Look.literal(title.text()));
                column.setToolTipText(Look.literal(title.help()));
            }
            if (!shown.titles().isEmpty() && shown.titles().getLast().numeric()) {
                // GTK widens the last column, which would carry its numbers to the far edge.
                new TableColumn(table, SWT.LEFT).setWidth(1);
            }
        }
        grid = shown;
        outdated = false;
        table.setItemCount(shown.size());
        table.clearAll();
        fitColumns();
        table.setRedraw(true);
    }

    /** Greys it, and keeps it from being copied. */
    public void outdate() {
        if (!outdated) {
            outdated = true;
            table.clearAll();
        }
    }

    /** By rows from all over the table, since measuring each would undo the gain of a virtual one. */
    private void fitColumns() {
        GC gc = new GC(table);
        int[] widths = grid.titles().stream()
                .mapToInt(title -> gc.stringExtent(title.text()).x)
                .toArray();
        int measured = Math.min(ROWS_MEASURED, grid.size());
        for (long i = 0; i < measured; i++) {
            List<Grid.Shown> row = grid.row().apply((int) (i * (grid.size() - 1) / Math.max(1, measured - 1)));
            Arrays.setAll(
                    widths,
                    column -> Math.max(
                            widths[column], gc.stringExtent(row.get(column).text()).x));
        }
        gc.dispose();
        for (int column = 0; column < widths.length; column++) {
            table.getColumn(column).setWidth(Math.min(widths[column], Look.characters(widest)) + PADDING);
        }
    }

    private void fill(TableItem item, int index) {
        // GTK also asks for rows that are being removed.
        List<Grid.Shown> row = index >= 0 && index < grid.size() ? grid.row().apply(index) : List.of();
        for (int column = 0; column < row.size(); column++) {
            item.setText(column, row.get(column).text().replace('\n', ' '));
            item.setForeground(
                    column, outdated ? Look.faint() : Look.of(row.get(column).tone()));
        }
    }

    /** Gives a long cell in full. */
    private void explain(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        String text = "";
        for (int column = 0; item != null && column < table.getColumnCount(); column++) {
            if (item.getBounds(column).contains(event.x, event.y)
                    && item.getText(column).contains(" ")) {
                text = item.getText(column);
            }
        }
        table.setToolTipText(Look.literal(text));
    }

    private void copy() {
        grid().flatMap(shown -> Waiting.run("Copy Table", progress -> Clip.cells(shown.content(progress))))
                .ifPresent(Clip::copy);
    }

    private void export(String extension) {
        Prompts.fileToSave("Export Table", name.get(), extension).ifPresent(this::exportTo);
    }

    /** As CSV or xlsx, by the file's name. */
    public void exportTo(Path file) {
        grid().ifPresentOrElse(
                        shown -> Waiting.run("Export Table", progress -> {
                            TableWriter.save(file, shown.content(progress));
                            return file;
                        }),
                        () -> Prompts.error("Export Table", "The table is not up to date, so nothing was written."));
    }
}
