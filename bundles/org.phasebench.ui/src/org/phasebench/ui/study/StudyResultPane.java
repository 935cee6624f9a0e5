package org.phasebench.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.api.Message;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.study.Reading;
import org.phasebench.engine.study.StudyResult;
import org.phasebench.engine.study.StudyTable;
import org.phasebench.engine.study.SweepResult;
import org.phasebench.io.drawing.Figure;
import org.phasebench.ui.grid.GridView;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.PageView;
import org.phasebench.ui.widgets.PaneBar;
import org.phasebench.ui.widgets.Words;
import org.phasebench.ui.work.Waiting;
import org.phasebench.units.UnitSet;

/** What any study comes to: its charts above, and below them its tables and what must be said with them. */
public final class StudyResultPane extends SashForm {
    /** A result with those of its parts that take long to make. Make it off the UI thread. */
    public record Prepared(StudyResult result, List<StudyResult.TitledPlot> plots, List<Message> notes) {
        public Prepared(StudyResult result) {
            this(result, result.plots(), result.notes());
        }
    }

    private final List<PlotPane> charts = new ArrayList<>();
    private final SashForm below;
    private final Composite tablePane;
    private final PaneBar bar;
    private final GridView table;
    private final PageView notes;
    private Optional<Prepared> shown = Optional.empty();
    private Optional<TaskEntry> task = Optional.empty();
    private String chosen = "";
    private boolean marked;

    /** @param sideBySide how many charts are shown at once */
    public StudyResultPane(Composite parent, int sideBySide, Supplier<String> name) {
        super(parent, SWT.VERTICAL);
        Look.panes(this);
        SashForm above = Look.panes(new SashForm(this, SWT.HORIZONTAL));
        IntStream.range(0, sideBySide).forEach(i -> charts.add(new PlotPane(above)));
        below = Look.panes(new SashForm(this, SWT.HORIZONTAL));
        tablePane = Look.panel(below);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(tablePane);
        bar = new PaneBar(tablePane, "The table to show", List.of("Table"), this::showTable);
        table = new GridView(tablePane, name);
        table.offerMenuOn(bar);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(table.control());
        notes = new PageView(below);
        table.control().addListener(SWT.Selection, event -> explainRow());
        below.setWeights(68, 32);
        setWeights(60, 40);
        Environment.get().onUnits().add(this, this::refresh);
    }

    public GridView table() {
        return table;
    }

    /** Empty while it is out of date. */
    public Optional<StudyResult> result() {
        return shown.map(Prepared::result);
    }

    /** @param owner the task whose methods are drawn, so that each has its usual colour */
    public void show(Prepared prepared, Optional<TaskEntry> owner, String chosenMethod) {
        if (prepared.result() instanceof StudyResult.Unusable) {
            outdate(Words.of(prepared.notes().getFirst()));
            return;
        }
        shown = Optional.of(prepared);
        task = owner;
        chosen = chosenMethod;
        refresh();
    }

    /** Says why what was shown no longer holds. */
    public void outdate(String why) {
        shown = Optional.empty();
        boolean passing = why.equals(Waiting.CALCULATING);
        charts.forEach(chart -> chart.outdate(passing ? why : "No result"));
        table.outdate();
        notes.show(new Page().paragraph(why, passing ? Look.faint() : Look.error()), false);
        if (!passing) {
            below.setMaximizedControl(null);
        }
    }

    private void refresh() {
        shown.ifPresent(prepared -> {
            UnitSet units = Environment.get().units();
            List<StudyResult.TitledPlot> plots = prepared.plots();
            for (int i = 0; i < charts.size(); i++) {
                charts.get(i)
                        .show(
                                charts.size() == 1
                                        ? plots
                                        : plots.stream().skip(i).limit(1).toList(),
                                plot -> task.map(owner -> Figure.of(plot, units, owner, chosen))
                                        .orElseGet(() -> new Figure(plot, units, List.of(), "")));
            }
            showTable();
            Page page = new Page();
            prepared.notes().forEach(note -> page.paragraph(Words.of(note)));
            notes.show(page, false);
            below.setMaximizedControl(prepared.notes().isEmpty() ? tablePane : null);
        });
    }

    private void showTable() {
        shown.ifPresent(prepared -> {
            List<StudyGrids.Titled> grids =
                    StudyGrids.of(prepared.result(), Environment.get().units());
            bar.offer(grids.stream().map(StudyGrids.Titled::title).toList());
            table.show(grids.get(bar.chosen()).grid());
            marked = grids.get(bar.chosen()).marked();
            explainRow();
        });
    }

    /** The reason for a sweep's gap is in its last column, which is often out of sight. */
    private void explainRow() {
        OptionalInt row = table.selected();
        String reason = result().orElse(null) instanceof SweepResult sweep
                        && row.isPresent()
                        && !sweep.rows().get(row.getAsInt()).readings().stream().allMatch(Reading::hasResult)
                ? table.grid()
                        .orElseThrow()
                        .row()
                        .apply(row.getAsInt())
                        .getLast()
                        .text()
                : "";
        bar.say(reason.isEmpty() && marked ? StudyTable.KEY : reason);
    }
}
