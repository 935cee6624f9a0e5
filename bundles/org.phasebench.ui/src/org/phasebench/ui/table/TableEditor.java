package org.phasebench.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.table.CaseRow;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.PlainEditor;
import org.phasebench.ui.editor.PlainInput;
import org.phasebench.ui.grid.GridView;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.PageView;
import org.phasebench.ui.widgets.PaneBar;
import org.phasebench.ui.widgets.Words;
import org.phasebench.ui.work.WorkBar;

/** A case a row, with the results as added columns. The table is not part of any project. */
public final class TableEditor extends PlainEditor {
    private static final String ID = "org.phasebench.ui.tableEditor";
    private static final int NOTE_LINES = 4;

    private record TableInput(ColumnMapping mapping) implements PlainInput {
        @Override
        public String getName() {
            return RowCases.shortName(mapping.table().name());
        }
    }

    private ColumnMapping mapping;
    private PaneBar bar;
    private GridView grid;
    private PageView notes;
    private WorkBar work;
    private Optional<TaskEntry> task = Optional.empty();
    private List<List<MethodEntry>> choices = List.of();
    private Optional<TableRows> rows = Optional.empty();

    public static TableEditor open(ColumnMapping mapping) {
        return CaseEditors.open(new TableInput(mapping), ID, TableEditor.class);
    }

    @Override
    public void createPartControl(Composite parent) {
        mapping = ((TableInput) getEditorInput()).mapping();
        Composite body = Look.panel(parent);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        bar = new PaneBar(body, "The method to calculate by", List.of(), this::calculate);
        grid = new GridView(body, () -> getPartName() + " results");
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(grid.control());
        GridDataFactory.fillDefaults().applyTo(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
        notes = new PageView(body);
        GridDataFactory.fillDefaults()
                .hint(0, NOTE_LINES * notes.getLineHeight())
                .applyTo(notes);
        work = new WorkBar(body, this::outdate);
        bar.button(
                "Columns…",
                "Change how the table is read",
                button -> TableImport.again(mapping).ifPresent(changed -> {
                    mapping = changed;
                    offerMethods();
                }));
        bar.button(
                "Open as a Case",
                "Add the selected row to the project (Enter)",
                button -> openRow(grid.selected().orElse(0)));
        grid.offerMenuOn(bar);
        grid.onOpen("&Open as a Case", this::openRow);
        grid.control().addListener(SWT.Selection, event -> explain());
        Environment.get().onUnits().add(body, this::show);
        OpenProjects.get().onChange().add(body, this::followCatalogue);
        OpenProjects.get().onResults().add(body, this::followCatalogue);
        offerMethods();
    }

    private Optional<TaskEntry> installedTask() {
        return OpenProjects.get().catalogue().findTask(mapping.task().id());
    }

    private void followCatalogue() {
        if (!installedTask().equals(task)) {
            offerMethods();
        }
    }

    /** The default method comes first, and all of them last. */
    private void offerMethods() {
        task = installedTask();
        choices = task.stream()
                .flatMap(entry -> Stream.concat(
                        Stream.concat(Stream.of(entry.defaultMethod()), entry.methods().stream())
                                .map(List::of),
                        Stream.of(entry.methods())))
                .distinct()
                .toList();
        bar.offer(choices.stream()
                .map(each -> each.size() == 1 ? each.getFirst().definition().label() : "All methods")
                .toList());
        calculate();
    }

    private void calculate() {
        if (task.isEmpty()) {
            work.drop();
            outdate("No installed plug-in gives the task " + mapping.task().id() + ".");
            return;
        }
        TaskEntry now = task.get();
        ColumnMapping asked = mapping;
        List<MethodEntry> methods = choices.get(bar.chosen());
        work.start(progress -> TableRows.calculate(asked.on(now, asked.table()), methods, progress), calculated -> {
            rows = Optional.of(calculated);
            show();
        });
    }

    private void outdate(String why) {
        rows = Optional.empty();
        grid.outdate();
        bar.say(why);
        notes.show(new Page().paragraph(why), true);
    }

    private void show() {
        rows.ifPresent(all -> {
            grid.show(all.grid(Environment.get().units()));
            bar.say(all.table().mapping().task().definition().label() + ". " + all.tally());
            explain();
        });
    }

    /** What casts doubt on the selected row, and then how the table was read. */
    private void explain() {
        rows.ifPresent(all -> {
            Page page = new Page();
            grid.selected().ifPresent(index -> {
                TableRows.Answered row = all.rows().get(index);
                row.outcomes().stream()
                        .flatMap(outcome -> outcome.notices().stream()
                                .filter(notice -> notice.level() != Notice.Level.REMARK)
                                .map(notice -> (all.methods().size() == 1
                                                ? ""
                                                : outcome.method().definition().label() + ": ")
                                        + Words.of(notice)))
                        .forEach(text ->
                                page.paragraph("Row " + row.row().row().number() + ", " + text, Look.warning()));
            });
            all.table().notes().forEach(note -> page.paragraph(Words.of(note), Look.faint()));
            notes.show(page, false);
        });
    }

    private void openRow(int index) {
        rows.ifPresent(all -> {
            CaseRow row = all.rows().get(index).row();
            MethodEntry method = all.methods().size() == 1
                    ? all.methods().getFirst()
                    : row.inputs().task().defaultMethod();
            RowCases.open(
                    row.inputs(), method, mapping.table().name(), row.row().number(), "");
        });
    }

    public GridView grid() {
        return grid;
    }

    @Override
    public void setFocus() {
        grid.control().setFocus();
    }
}
