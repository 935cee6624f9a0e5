package org.phasebench.ui.editor.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.phasebench.api.Field;
import org.phasebench.api.Task;
import org.phasebench.engine.TaskEntry;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.PageView;
import org.phasebench.ui.widgets.SketchView;

/** The inputs of any task, laid out from its fields, with help on the one in use. */
public final class InputForm extends Composite {
    static final int COLUMNS = 5;
    /** Between an expression and the help below it. */
    private static final int HELP_GAP = 4;

    private final LiveCase live;
    private final ScrolledComposite scroller;
    private final Composite grid;
    private final PageView help;
    private final List<InputRow> rows = new ArrayList<>();
    private Optional<InputRow> inUse = Optional.empty();
    private String explained = "";
    private boolean closing;

    public InputForm(Composite parent, LiveCase live, TaskEntry task) {
        super(parent, SWT.NONE);
        this.live = live;
        Look.onPaper(this);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        scroller = Look.onPaper(new ScrolledComposite(this, SWT.V_SCROLL));
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(scroller);
        GridDataFactory.fillDefaults().applyTo(new Label(this, SWT.SEPARATOR | SWT.HORIZONTAL));
        help = new PageView(this);
        GridDataFactory.fillDefaults()
                .hint(0, 3 * help.getLineHeight() + HELP_GAP)
                .applyTo(help);
        setTabList(new Control[] {scroller});
        grid = Look.panel(scroller);
        GridLayoutFactory.fillDefaults()
                .numColumns(COLUMNS)
                .extendedMargins(8, 4, 0, 8)
                .spacing(3, 2)
                .applyTo(grid);
        // A scroll bar that hides itself would also hide that there are more inputs.
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.setAlwaysShowScrollBars(true);
        scroller.setContent(grid);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> reflow());
        addListener(SWT.Dispose, event -> closing = true);
        fill(task.definition());
        grid.setTabList(Arrays.stream(grid.getChildren())
                .filter(each -> !(each instanceof Button))
                .toArray(Control[]::new));
        help.show(new Page().paragraph(task.definition().question(), Look.faint()), false);
        OpenProjects.get().onChange().add(this, this::followModel);
        live.onAnswers().add(this, () -> refresh(rows, InputRow::followResults));
        Environment.get().onUnits().add(this, () -> {
            rows.forEach(InputRow::switchUnits);
            refresh();
        });
        refresh();
    }

    private void fill(Task<?, ?> task) {
        heading(task.label()).setFont(Look.font(1.1, SWT.BOLD));
        task.sketch().ifPresent(sketch -> wide().applyTo(new SketchView(grid, sketch)));
        Map<String, List<Field>> groups = new LinkedHashMap<>();
        task.inputs()
                .fields()
                .forEach(field -> groups.computeIfAbsent(field.group(), name -> new ArrayList<>())
                        .add(field));
        groups.forEach((name, fields) -> {
            if (!name.isEmpty()) {
                heading(name);
            }
            for (Field field : fields) {
                boolean alternative = field.either().isPresent()
                        && !rows.isEmpty()
                        && rows.getLast().field().either().equals(field.either());
                String label = alternative ? "or " + field.label() : field.label();
                rows.add(field.isNumeric() ? new QuantityRow(this, field, label) : new WordRow(this, field, label));
            }
        });
        heading("Notes");
        NotesField.create(grid, live, wide());
    }

    private Label heading(String text) {
        Label heading = Look.onPaper(new Label(grid, SWT.WRAP));
        heading.setText(Look.literal(text));
        heading.setFont(Look.bold());
        wide().indent(0, 4).applyTo(heading);
        return heading;
    }

    /** Across the form, and never the cause of its width. */
    static GridDataFactory wide() {
        return GridDataFactory.fillDefaults().span(COLUMNS, 1).grab(true, false).hint(1, SWT.DEFAULT);
    }

    /** A keystroke changes another row only by clearing it as an alternative. All else follows with the answers. */
    private void followModel() {
        boolean keyed = rows.stream().anyMatch(InputRow::isStoringKeystroke);
        refresh(
                keyed
                        ? rows.stream()
                                .filter(row -> row.field().either().isPresent())
                                .toList()
                        : rows);
    }

    private void refresh() {
        refresh(rows);
    }

    private void refresh(List<InputRow> affected) {
        refresh(affected, InputRow::refresh);
    }

    /** @param refreshing says whether the row has changed its shape */
    private void refresh(List<InputRow> affected, Predicate<InputRow> refreshing) {
        boolean reshaped = false;
        for (InputRow row : affected) {
            reshaped |= refreshing.test(row);
        }
        inUse.ifPresent(this::explain);
        if (reshaped) {
            reflow();
        }
    }

    void reflow() {
        int width = scroller.getClientArea().width;
        if (width > 0) {
            // Not if the user has scrolled away from it.
            Optional<InputRow> watched = inUse.filter(row -> isInSight(row.control()));
            scroller.setMinHeight(grid.computeSize(width, SWT.DEFAULT).y);
            grid.layout();
            // Later, because a layout that a row has requested holds back this one too.
            watched.ifPresent(row -> getDisplay().asyncExec(() -> {
                if (!closing && inUse.equals(watched)) {
                    row.parts().forEach(this::reveal);
                }
            }));
        }
    }

    private boolean isInSight(Control control) {
        int top = topOf(control) - scroller.getOrigin().y;
        return top + control.getSize().y > 0 && top < scroller.getClientArea().height;
    }

    private void reveal(Control control) {
        int top = topOf(control);
        int origin = scroller.getOrigin().y;
        int wanted = Math.min(top, Math.max(origin, top + control.getSize().y - scroller.getClientArea().height));
        if (wanted != origin) {
            scroller.setOrigin(0, wanted);
        }
    }

    /** Within the grid. Screen positions would not do, since GTK learns of a move only later. */
    private int topOf(Control control) {
        return control == grid ? 0 : control.getLocation().y + topOf(control.getParent());
    }

    /** While the form is taken apart, the focus wanders through rows that are half gone. */
    boolean isClosing() {
        return closing;
    }

    Composite grid() {
        return grid;
    }

    LiveCase live() {
        return live;
    }

    void entered(InputRow row) {
        if (closing) {
            return;
        }
        if (inUse.filter(row::equals).isEmpty()) {
            inUse.ifPresent(left -> left.select(false));
            row.select(true);
        }
        inUse = Optional.of(row);
        explain(row);
    }

    /** A field is too narrow for most expressions, so the one in use is shown whole. */
    private void explain(InputRow row) {
        String expression = row.isExpression() ? row.text() : "";
        String about = row.field().label() + ": " + row.help();
        if (!explained.equals(expression + about)) {
            explained = expression + about;
            Page page = expression.isEmpty()
                    ? new Page()
                    : new Page().add(expression, Look.link()).end();
            help.show(page.paragraph(about, Look.faint()), false);
        }
    }

    void moveOnFrom(InputRow row) {
        rows.get((rows.indexOf(row) + 1) % rows.size()).focus();
    }

    public void takeFocus() {
        rowInUse().ifPresentOrElse(row -> row.control().setFocus(), this::setFocus);
    }

    /** The one that has the keyboard, or last had it. */
    public Optional<InputRow> rowInUse() {
        return inUse.or(() -> rows.stream().findFirst());
    }

    public Optional<InputRow> row(String input) {
        return rows.stream().filter(row -> row.field().name().equals(input)).findFirst();
    }
}
