package org.phasebench.ui.settings;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.CriterionResult;
import org.phasebench.model.Criterion;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.widgets.Buttons;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.RowTable;

/** The strip below a case's results: each criterion, its margin, and how many of the methods agree. */
public final class CriteriaPane extends Composite {
    private static final int MOST_IN_SIGHT = 4;
    private static final int CELL_GAP = 18;
    private static final int ICON_WIDTH = 18;
    private static final int WIDEST_CHARACTERS = 44;

    private final LiveCase live;
    private final RowTable<CriterionRow> table;
    private final Label none;
    private final Button add;
    private final int[] widths = new int[3];
    private int lines = -1;

    public CriteriaPane(Composite parent, LiveCase live) {
        super(parent, SWT.NONE);
        this.live = live;
        Look.onPaper(this);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(4, 4, 0, 2)
                .spacing(4, 2)
                .applyTo(this);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(new Label(this, SWT.SEPARATOR | SWT.HORIZONTAL));
        none = Look.onPaper(new Label(this, SWT.NONE));
        none.setText("A criterion sets a limit on a result, and shows its margin.");
        none.setForeground(Look.faint());
        GridDataFactory.swtDefaults().grab(true, false).applyTo(none);
        table = new RowTable<CriterionRow>(this, SWT.NONE)
                .column("Criterion", 33, CriterionRow::statement)
                .column("Standing", 34, row -> live.isStale() ? "Calculating…" : row.standing())
                .column("Methods", 19, row -> live.isStale() ? "" : row.vote())
                .column("Reason", 4, row -> row.result().description());
        table.table().setHeaderVisible(false);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, 0).applyTo(table);
        table.styleWith((item, row) -> {
            item.setImage(Look.icon(live.isStale() ? "pending" : row.icon()));
            item.setForeground(1, live.isStale() ? Look.faint() : row.colour());
            item.setForeground(3, Look.faint());
        });
        table.onOpen(this::change);
        table.onDelete(this::remove);
        table.offer("&Change…\tEnter", row -> true, this::change);
        table.offer("&Remove\tDelete", row -> true, this::remove);
        add = Buttons.push(this, "Add Criterion…", this::add);
        add.setToolTipText("Ctrl+K. Double-click a criterion to change it, and press Delete to remove it.");
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(add);
        live.onAnswers().add(this, this::refresh);
        Environment.get().onUnits().add(this, this::refresh);
        refresh();
    }

    public void add() {
        new CriterionDialog(live, Optional.empty()).open();
    }

    /** Empty if the row is older than the last edit, and so may stand for another criterion. */
    private Optional<Criterion> modelOf(CriterionRow row) {
        return live.model().getCriteria().stream()
                .skip(row.index())
                .findFirst()
                .filter(each -> live.model().getCriteria().size()
                        == row.owner().criteria().size());
    }

    private void change(CriterionRow row) {
        modelOf(row).ifPresent(criterion -> new CriterionDialog(live, Optional.of(criterion)).open());
    }

    private void remove(CriterionRow row) {
        modelOf(row)
                .ifPresent(criterion -> live.project()
                        .execute(CaseEdits.removeCriterion(
                                criterion, Environment.get().catalogue())));
    }

    /** @return whether there is a criterion on this input or output */
    public boolean focusOn(String tested) {
        return table.focusOn(row -> row.result().name().equals(tested));
    }

    public Table table() {
        return table.table();
    }

    private void refresh() {
        List<CriterionRow> rows = live.answers().stream()
                .map(LiveCase.Answers::result)
                .flatMap(result ->
                        IntStream.range(0, result.criteria().size()).mapToObj(i -> new CriterionRow(i, result)))
                .toList();
        table.show(rows);
        widen(0, ICON_WIDTH, rows.stream().map(CriterionRow::statement));
        // A half-typed input must not widen them with its fault.
        List<CriterionRow> tested = rows.stream()
                .filter(row -> !live.isStale() && row.result().verdict() != CriterionResult.Verdict.UNKNOWN)
                .toList();
        widen(1, 0, tested.stream().map(CriterionRow::standing));
        widen(2, 0, tested.stream().map(CriterionRow::vote));
        int wanted = Math.min(rows.size(), MOST_IN_SIGHT);
        if (wanted != lines) {
            lines = wanted;
            add.setText(rows.isEmpty() ? "Add Criterion…" : "Add…");
            add.requestLayout();
            showIf(none, rows.isEmpty());
            showIf(table, !rows.isEmpty());
            if (!rows.isEmpty()) {
                // An item has its full height only once it has its icon.
                table().getItem(0).getImage();
                ((GridData) table.getLayoutData()).heightHint = lines * table().getItemHeight() + 2;
            }
            table.requestLayout();
        }
    }

    /** Leaves the rest to the reasons. A column never narrows, so that the strip stays still under typing. */
    private void widen(int column, int extra, Stream<String> texts) {
        // Digits are equally wide, and measurements are remembered.
        int needed = texts.mapToInt(text -> Look.width(text.replaceAll("\\d", "0")) + extra + CELL_GAP)
                .max()
                .orElse(0);
        int width = Math.min(needed, Look.characters(WIDEST_CHARACTERS));
        if (width > widths[column]) {
            widths[column] = width;
            ((TableColumnLayout) table.getLayout())
                    .setColumnData(table().getColumn(column), new ColumnPixelData(width));
            table.layout();
        }
    }

    private static void showIf(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }
}
