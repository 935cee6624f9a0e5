package org.phasebench.ui.report;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.phasebench.engine.project.StoredResults;
import org.phasebench.io.report.Report;
import org.phasebench.io.report.ReportFormat;
import org.phasebench.model.Case;
import org.phasebench.ui.commands.ProjectHandler;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.tree.TreeSelections;
import org.phasebench.ui.widgets.Buttons;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.TitledDialog;

/** Asks what a report is to hold and where it goes, and sets it going. */
public final class ReportDialog extends TitledDialog {
    private static final String TITLE = "Report";
    private static final List<String> EXTENSIONS = List.of(".html", ".xlsx");

    private final OpenProject project;
    private final List<Case> selected;
    private final Path folder;
    private Combo scope;
    private Combo format;
    private Button studies;
    private Button allCharts;
    private Text file;

    private ReportDialog(OpenProject project) {
        super(Prompts.shell(), TITLE);
        this.project = project;
        selected = TreeSelections.cases(TreeSelections.current()).stream()
                .filter(each -> OpenProjects.get().ownerOf(each).equals(Optional.of(project)))
                .distinct()
                .toList();
        folder = project.file()
                .path()
                .map(path -> path.toAbsolutePath().getParent())
                .orElseGet(Prompts::folder);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 3;
        scope = choice(area, "&Of", "The whole project, " + project.name());
        if (!selected.isEmpty()) {
            scope.add(
                    selected.size() == 1
                            ? "Only " + selected.getFirst().getName()
                            : "The " + selected.size() + " selected cases");
            scope.select(selected.size() == 1 ? 0 : 1);
        }
        format = choice(area, "&As", "A page to read and print (.html)", "A workbook with the numbers in full (.xlsx)");
        format.addListener(
                SWT.Selection,
                event -> file.setText(file.getText().replaceFirst("(?i)\\.(html?|xlsx)$", "") + extension()));
        new Label(area, SWT.NONE).setText("&File");
        file = new Text(area, SWT.BORDER);
        file.setText(
                folder.resolve(Prompts.fileName(project.name()) + extension()).toString());
        GridDataFactory.swtDefaults().hint(Look.characters(64), SWT.DEFAULT).applyTo(file);
        Buttons.push(
                area,
                "&Browse…",
                () -> Prompts.nameToSave(TITLE, project.name(), extension())
                        .ifPresent(chosen -> file.setText(chosen.toString())));
        new Label(area, SWT.NONE);
        studies = new Button(area, SWT.CHECK);
        studies.setText("With the saved &studies, which are run again");
        studies.setEnabled(!project.model().getStudies().isEmpty());
        studies.setSelection(studies.getEnabled());
        GridDataFactory.swtDefaults().span(2, 1).applyTo(studies);
        new Label(area, SWT.NONE);
        allCharts = new Button(area, SWT.CHECK);
        allCharts.setText("With all &charts of each case, not just the first");
        return area;
    }

    private static Combo choice(Composite area, String label, String... items) {
        new Label(area, SWT.NONE).setText(label);
        Combo combo = new Combo(area, SWT.READ_ONLY);
        combo.setItems(items);
        combo.select(0);
        GridDataFactory.fillDefaults().span(2, 1).hint(0, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    private String extension() {
        return EXTENSIONS.get(format.getSelectionIndex());
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.OK_ID).setText("&Write");
    }

    @Override
    protected void okPressed() {
        Path target;
        try {
            Path typed = folder.resolve(file.getText().strip());
            if (Files.isDirectory(typed)) {
                typed = typed.resolve(Prompts.fileName(project.name()));
            }
            target = ReportFormat.of(typed).isPresent() ? typed : Path.of(typed + extension());
        } catch (InvalidPathException e) {
            Prompts.error("Write Report", "That is no name for a file: " + e.getReason());
            return;
        }
        if (Prompts.mayWrite("Write Report", target)) {
            Report report = report();
            super.okPressed();
            new ReportRun(target).start(project, report);
        }
    }

    private Report report() {
        String name =
                project.file().path().map(path -> path.getFileName().toString()).orElse(project.name());
        Report report = new Report(name, project.model(), Environment.get().units())
                .using(Environment.get().measurements());
        if (scope.getSelectionIndex() > 0) {
            report.only(selected.stream().map(Case::getId).toList());
        }
        if (allCharts.getSelection()) {
            report.withAllCharts();
        }
        if (!studies.getSelection()) {
            report.withoutStudies();
        }
        if (project.file().path().isEmpty() || project.isDirty()) {
            report.remarking("Not as in a saved project: it was made from one with unsaved changes.");
        } else if (project.breakdown().isEmpty()) {
            StoredResults.pluginChanges(project.model(), Environment.get().catalogue())
                    .forEach(change -> report.remarking(change.text()));
            StoredResults.differences(project.model(), project.currentResults())
                    .forEach(difference ->
                            report.remarking(difference.text(Environment.get().units())));
        }
        return report;
    }

    public static final class Handler extends ProjectHandler {
        @Override
        protected void run(OpenProject project) {
            new ReportDialog(project).open();
        }
    }
}
