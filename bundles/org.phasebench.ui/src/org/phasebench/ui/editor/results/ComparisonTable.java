package org.phasebench.ui.editor.results;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.phasebench.api.Field;
import org.phasebench.engine.Status;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.table.Cell;
import org.phasebench.io.table.TableWriter;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.widgets.Clip;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Menus;
import org.phasebench.ui.widgets.Words;

/** A row for each method. Selecting one shows it in the Method view; its button, Space or Enter chooses it. */
final class ComparisonTable {
    private static final int USE = 0;
    private static final int METHOD = 1;
    private static final int VALUE = 2;
    private static final int ERROR = 5;
    private static final int PROVENANCE = 6;
    private static final int PADDING = 9;
    private static final int SCROLL_BAR = 18;
    private static final int LEAST_NAME_CHARACTERS = 16;
    private static final Pattern DIGIT = Pattern.compile("\\d");

    private record Shown(String text, Color colour, boolean bold) {}

    private final Table table;
    private final LiveCase live;
    private final Runnable whenWidened;
    /** Kept here, because GTK stretches the last column and reports that as its width. */
    private final int[] widths = new int[PROVENANCE + 1];

    private List<ComparisonRow> rows = List.of();
    private List<List<Shown>> cells = List.of();
    private int longestName;

    ComparisonTable(Composite parent, LiveCase live, Runnable whenWidened) {
        this.live = live;
        this.whenWidened = whenWidened;
        // Virtual, because GTK then takes all rows as equally high and does not measure those that change.
        table = new Table(parent, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setScrollbarsMode(SWT.NONE);
        table.setHeaderVisible(true);
        table.setHeaderForeground(Look.faint());
        table.setFont(Look.font(1, SWT.NORMAL));
        column("Use", SWT.CENTER, "The chosen method gives the case's results, and those of its links");
        column("Method", SWT.LEFT, "");
        column("", SWT.RIGHT, "");
        column("Status", SWT.LEFT, "");
        column("Δ", SWT.RIGHT, "Difference from the chosen method");
        column(
                "Data error",
                SWT.RIGHT,
                "Mean absolute deviation from the bundled measurements of this fluid in its range;"
                        + " 'fit' if it was fitted to them, and in brackets if only other fluids were measured");
        column("Provenance", SWT.LEFT, "How far the equations can be traced to their origin");
        table.addListener(SWT.Selection, event -> selected().ifPresent(row -> live.inspect(row.method())));
        table.addListener(SWT.DefaultSelection, event -> selected().ifPresent(this::choose));
        table.addListener(
                SWT.MouseDown,
                event -> rowAt(event)
                        .filter(row -> event.button == 1 && columnAt(event) == USE)
                        .ifPresent(this::choose));
        table.addListener(SWT.MouseMove, this::explain);
        table.addListener(SWT.KeyDown, event -> {
            if (event.character == ' ') {
                selected().ifPresent(this::choose);
            } else if (event.keyCode == 'c' && event.stateMask == SWT.MOD1) {
                Clip.copy(this::writeTo);
            }
        });
        table.addListener(SWT.Resize, event -> fitNames());
        live.onInspection().add(table, this::selectInspected);
        table.setMenu(new Menu(table));
        Menus.item(table.getMenu(), "&Use This Method\tSpace", () -> selected().ifPresent(this::choose));
        Menus.item(table.getMenu(), "&Copy Table\tCtrl+C", () -> Clip.copy(this::writeTo));
    }

    private void column(String title, int alignment, String help) {
        TableColumn column = new TableColumn(table, alignment);
        column.setText(title);
        column.setToolTipText(help);
    }

    Table control() {
        return table;
    }

    private Optional<ComparisonRow> selected() {
        return table.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(rows.get(table.getSelectionIndex()));
    }

    private Optional<ComparisonRow> rowAt(Event event) {
        return Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                .map(table::indexOf)
                .map(rows::get);
    }

    private int columnAt(Event event) {
        int column = PROVENANCE;
        while (column > USE && event.x < table.getItem(0).getBounds(column).x) {
            column--;
        }
        return column;
    }

    private void choose(ComparisonRow row) {
        live.project().execute(CaseEdits.chooseMethod(live.model(), row.method()));
    }

    private void explain(Event event) {
        String text = rowAt(event)
                .map(row -> switch (columnAt(event)) {
                    case USE -> "Use this method";
                    case METHOD ->
                        row.method().definition().label() + "\n"
                                + row.method().definition().source();
                    case PROVENANCE ->
                        Words.sentence(row.method().definition().provenance().meaning())
                                + (row.method().origin().inHouse()
                                        ? "\n" + row.method().origin().credit()
                                        : "");
                    case ERROR -> row.aboutMeasuredError();
                    default -> row.messages();
                })
                .map(Look::literal)
                .orElse("");
        if (!text.equals(table.getToolTipText())) {
            table.setToolTipText(text);
        }
    }

    void show(Field output) {
        boolean first = rows.isEmpty();
        rows = ComparisonRow.of(live, output);
        table.setItemCount(rows.size());
        String unit = output.isNumeric() ? Words.unit(output.kind()) : "";
        String title = unit.isEmpty() ? "Value" : unit;
        if (!table.getColumn(VALUE).getText().equals(title)) {
            table.getColumn(VALUE).setText(title);
        }
        int before = wantedWidth();
        for (int column = 0; column <= PROVENANCE; column++) {
            widen(column, table.getColumn(column).getText(), false);
        }
        List<List<Shown>> old = cells;
        cells = rows.stream().map(this::cellsOf).toList();
        for (int i = 0; i < cells.size(); i++) {
            fill(table.getItem(i), cells.get(i), i < old.size() ? old.get(i) : List.of());
        }
        if (wantedWidth() != before) {
            whenWidened.run();
            fitNames();
        }
        selectInspected();
        if (first) {
            table.showSelection();
        }
    }

    /** In the order of the columns. */
    private List<Shown> cellsOf(ComparisonRow row) {
        Color plain = live.isStale() ? Look.faint() : Look.ink();
        Color verdict = live.isStale() ? plain : row.colour();
        // The figure holds within the range, and so promises nothing for a case outside it.
        Color error = row.outcome().status() == Status.OK ? plain : Look.faint();
        boolean bold = row.isChosen();
        return List.of(
                new Shown(bold ? "◉" : "○", plain, bold),
                new Shown(row.method().definition().label(), plain, bold),
                new Shown(row.value(), verdict, bold),
                new Shown(row.verdict(), verdict, bold),
                new Shown(row.difference(), plain, bold),
                new Shown(row.measuredError(), error, bold),
                new Shown(Words.provenance(row.method()), plain, bold));
    }

    /** Touches only what has changed, since this runs at every keystroke. */
    private void fill(TableItem item, List<Shown> now, List<Shown> old) {
        for (int column = 0; column <= PROVENANCE; column++) {
            Shown cell = now.get(column);
            if (old.isEmpty() || !cell.equals(old.get(column))) {
                item.setText(column, cell.text());
                item.setForeground(column, cell.colour());
                widen(column, cell.text(), cell.bold());
            }
        }
        boolean bold = now.getFirst().bold();
        if (bold != (!old.isEmpty() && old.getFirst().bold())) {
            item.setFont(bold ? Look.bold() : null);
        }
    }

    /** Columns never narrow again, so that the table holds still during typing. */
    private void widen(int column, String text, boolean bold) {
        // Digits are equally wide, so few numbers need measuring.
        int width = Look.width(DIGIT.matcher(text).replaceAll("0"), bold ? SWT.BOLD : SWT.NORMAL) + PADDING;
        if (column == METHOD) {
            longestName = Math.max(longestName, width);
        } else if (width > widths[column]) {
            widths[column] = width;
            table.getColumn(column).setWidth(width);
        }
    }

    /** At which no name is cut short. */
    int wantedWidth() {
        return IntStream.of(widths).sum() + longestName + SCROLL_BAR;
    }

    private void fitNames() {
        boolean scrolls = table.getHeaderHeight() + rows.size() * table.getItemHeight() > table.getSize().y;
        int room = table.getSize().x
                - (scrolls ? SCROLL_BAR : 2)
                - IntStream.of(widths).sum();
        int width = Math.max(room, Look.characters(LEAST_NAME_CHARACTERS));
        if (width != table.getColumn(METHOD).getWidth()) {
            table.getColumn(METHOD).setWidth(width);
        }
    }

    private void selectInspected() {
        int index = live.inspected()
                .map(rows.stream().map(ComparisonRow::method).toList()::indexOf)
                .orElse(-1);
        if (index >= 0 && index != table.getSelectionIndex()) {
            table.setSelection(index);
        }
    }

    /** With the numbers in full, and as numbers. */
    void writeTo(TableWriter out) throws IOException {
        for (ComparisonRow row : rows) {
            Field output = row.output();
            var unit = Environment.get().units().unit(output.kind());
            if (row == rows.getFirst()) {
                String title = output.label() + (unit.symbol().isEmpty() ? "" : " [" + unit.symbol() + "]");
                out.header(List.of(
                        "Use", "Method", "Provenance", title, "Difference", "Data error", "Status", "Messages"));
            }
            out.row(List.of(
                    Cell.of(row.isChosen() ? "chosen" : ""),
                    Cell.of(row.method().definition().label()),
                    Cell.of(Words.provenance(row.method())
                            + (row.method().origin().inHouse()
                                    ? ", " + row.method().origin().credit()
                                    : "")),
                    output.isNumeric() ? Cell.of(unit.fromSi(row.outcome().number(output))) : Cell.of(row.value()),
                    Cell.of(row.difference().replace("+", "")),
                    Cell.of(row.measuredError()),
                    Cell.of(Words.of(row.outcome().status())
                            + (row.outcome().unsafeForDesign() ? ", " + Words.NOT_FOR_DESIGN : "")),
                    Cell.of(row.messages().replace('\n', ' '))));
        }
    }
}
