package org.phasebench.ui.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.table.Column;
import org.phasebench.engine.table.ColumnMapping;
import org.phasebench.engine.table.Row;
import org.phasebench.engine.table.Table;
import org.phasebench.ui.grid.Grid;
import org.phasebench.ui.grid.GridView;
import org.phasebench.ui.session.Background;
import org.phasebench.ui.widgets.FormDialog;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.PageView;
import org.phasebench.ui.widgets.Words;
import org.phasebench.ui.work.Waiting;

/** Shows how a table will be read and what is wrong with it, and lets its columns be mapped. */
final class ImportDialog extends FormDialog {
    private static final String AUTOMATIC = "As the content suggests";
    private static final List<String> ENCODINGS = List.of(
            AUTOMATIC,
            "UTF-8",
            "windows-1250",
            "windows-1251",
            "windows-1252",
            "windows-1253",
            "windows-1254",
            "windows-1257",
            "Shift_JIS",
            "GBK");

    private final TableImport.Source source;
    private final boolean file;
    private final ColumnMapping first;
    private final Background checking = new Background(this::showWaiting);
    private List<Table> sheets;
    private MappingPane columns;
    private GridView preview;
    private PageView findings;
    private Optional<ImportCheck> checked = Optional.empty();

    ImportDialog(TableImport.Source source, boolean file, List<Table> sheets, ColumnMapping first) {
        super(title(first.purpose()), first.purpose() == ColumnMapping.Purpose.CASES ? "Calculate" : "Validate");
        this.source = source;
        this.file = file;
        this.sheets = sheets;
        this.first = first;
    }

    static String title(ColumnMapping.Purpose purpose) {
        return purpose == ColumnMapping.Purpose.CASES ? "Table of Cases" : "Load Measurements";
    }

    /** The mapping is of a copy of the table in memory, and has no problems. */
    Optional<ColumnMapping> ask() {
        boolean accepted = open() == OK;
        checking.cancel();
        return checked.filter(each -> accepted).map(ImportCheck::mapping);
    }

    @Override
    protected void fill(Composite area) {
        List<TaskEntry> tasks = first.task().catalogue().tasks();
        Combo task = choice(
                area,
                "&Task",
                tasks.stream()
                        .map(each -> each.phenomenon().label() + ": "
                                + each.definition().label())
                        .toList());
        task.select(tasks.indexOf(first.task()));
        boolean text = first.table().sheet().isEmpty();
        Combo part = text
                ? choice(area, "&Encoding", ENCODINGS)
                : choice(area, "&Sheet", sheets.stream().map(Table::sheet).toList());
        part.select(text ? 0 : sheets.indexOf(first.table()));
        part.setEnabled(file);
        for (Combo combo : List.of(task, part)) {
            combo.addListener(
                    SWT.Selection,
                    event -> Waiting.run(
                                    title(first.purpose()),
                                    guess(tasks.get(task.getSelectionIndex()), text, part.getSelectionIndex()))
                            .ifPresent(columns::show));
        }
        SashForm sides = new SashForm(area, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .indent(0, 4)
                .hint(Look.characters(155), Look.characters(58))
                .applyTo(sides);
        columns = new MappingPane(sides, this::check);
        SashForm right = new SashForm(sides, SWT.VERTICAL);
        preview = new GridView(right, () -> "Preview");
        findings = new PageView(right);
        sides.setSashWidth(8);
        sides.setWeights(44, 56);
        columns.show(first);
        columns.setFocus();
    }

    private Waiting.Job<ColumnMapping> guess(TaskEntry task, boolean text, int part) {
        return progress -> {
            if (text) {
                sheets = source.apply(Optional.of(ENCODINGS.get(part))
                        .filter(name -> !name.equals(AUTOMATIC))
                        .map(Charset::forName));
            }
            return ColumnMapping.guess(task, List.of(sheets.get(text ? 0 : part)), first.purpose());
        };
    }

    @Override
    protected boolean startsAcceptable() {
        return false;
    }

    private void check(ColumnMapping mapping) {
        checked = Optional.empty();
        allow(false);
        preview.show(firstRows(mapping));
        checking.start(
                progress -> ImportCheck.of(mapping, progress),
                check -> {
                    checked = Optional.of(check);
                    findings.show(check.page(), false);
                    allow(true);
                },
                failure -> {
                    Page page = new Page()
                            .add("It cannot be read like this.", Look.error(), Look.bold())
                            .end();
                    Waiting.explain(failure)
                            .lines()
                            .forEach(line -> page.paragraph(
                                    Words.sentence(line.replace(mapping.place() + ", ", "")
                                            .replace(mapping.place() + ": ", "")),
                                    Look.error()));
                    if (!mapping.columns(Column.Role.DOUBTFUL).isEmpty()
                            || mapping.purpose() == ColumnMapping.Purpose.MEASUREMENTS
                                    && mapping.columns(Column.Role.MEASURED).isEmpty()) {
                        page.paragraph("Select a column on the left, and say what it holds under “Read as”.");
                    }
                    findings.show(page, false);
                });
    }

    private void showWaiting() {
        findings.show(new Page().paragraph("Reading every row…"), true);
    }

    private static Grid firstRows(ColumnMapping mapping) {
        List<Grid.Title> titles = Stream.concat(
                        Stream.of("Row"),
                        mapping.columns().stream().map(column -> column.letter() + ": " + column.heading()))
                .map(Grid.Title::ofText)
                .toList();
        return Grid.of(titles, mapping.preview().size(), index -> {
            Row row = mapping.preview().get(index);
            return Stream.concat(
                            Stream.of(Grid.Shown.ofCount(row.number())),
                            mapping.columns().stream()
                                    .map(column -> Grid.Shown.of(
                                            row.cell(column.index()).text())))
                    .toList();
        });
    }

    @Override
    protected boolean accept() {
        return checked.isPresent();
    }
}
