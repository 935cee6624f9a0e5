package org.phasebench.ui.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.phasebench.api.Field;
import org.phasebench.engine.Product;
import org.phasebench.engine.Progress;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.project.ProjectSnapshot;
import org.phasebench.engine.project.StoredResults;
import org.phasebench.model.Project;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.settings.Values;
import org.phasebench.ui.widgets.Clip;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.RowTable;
import org.phasebench.ui.widgets.Words;

/** Shows which results have moved, and by how much, since a project was saved or the plug-ins were changed. */
public final class ChangedResults extends Dialog {
    private static final int COPY = IDialogConstants.CLIENT_ID;

    private final OpenProject project;
    private final boolean sinceSaving;
    private final ProjectResults results;
    private final List<StoredResults.Difference> differences;
    private final List<StoredResults.PluginChange> plugins;
    private RowTable<StoredResults.Difference> table;

    private ChangedResults(OpenProject project, Project before, ProjectResults results) {
        super(CaseEditors.page().getWorkbenchWindow().getShell());
        this.project = project;
        this.results = results;
        sinceSaving = before == project.model();
        differences = StoredResults.differences(before, results);
        plugins = StoredResults.pluginChanges(before, Environment.get().catalogue());
        // It stays open beside the cases that it leads to.
        setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    static void check(OpenProject project) {
        compare(project, project.model());
    }

    /** Makes a change of plug-ins, and shows what it does to each open project. */
    public static void across(Runnable change) {
        Map<OpenProject, Project> before = new LinkedHashMap<>();
        for (OpenProject project : OpenProjects.get().all()) {
            if (project.breakdown().isEmpty()) {
                Project copy = EcoreUtil.copy(project.model());
                // What the file stored may be for other inputs than today's.
                Projects.cases(copy).forEach(each -> each.setResult(null));
                StoredResults.write(copy, project.currentResults());
                before.put(project, copy);
            }
        }
        change.run();
        before.forEach(ChangedResults::compare);
    }

    private static void compare(OpenProject project, Project before) {
        int revision = project.revision();
        ProjectSnapshot asRead =
                ProjectSnapshot.of(project.model(), Environment.get().catalogue());
        project.whenCalculated(first -> {
            // The user may have been quicker than the calculation.
            ProjectResults results = project.revision() == revision ? first : first.update(asRead, Progress.NONE);
            ChangedResults dialog = new ChangedResults(project, before, results);
            if (!dialog.differences.isEmpty()) {
                dialog.open();
            }
        });
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Changed Results");
        OpenProjects.get().onChange().add(shell, () -> {
            if (!OpenProjects.get().all().contains(project)) {
                close();
            }
        });
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Label explanation = new Label(area, SWT.WRAP);
        explanation.setText(Look.literal(explanation()));
        GridDataFactory.fillDefaults().hint(Look.characters(110), SWT.DEFAULT).applyTo(explanation);
        table = new RowTable<StoredResults.Difference>(area, SWT.BORDER)
                .column("Case", 22, StoredResults.Difference::caseName)
                .column("Result", 28, this::label)
                .column(sinceSaving ? "As saved" : "Before", 18, each -> Values.text(each.stored()))
                .column("Now", 18, each -> Values.text(each.now()))
                .column("Change", 14, ChangedResults::change);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(0, convertHeightInCharsToPixels(14))
                .applyTo(table);
        table.show(differences);
        table.onOpen(each ->
                Projects.findCase(project.model(), each.caseId()).ifPresent(model -> CaseEditors.open(project, model)));
        return area;
    }

    private String explanation() {
        String savedBy = differences.getFirst().storedBy();
        List<String> causes = new ArrayList<>();
        if (!savedBy.equals(Product.VERSION)) {
            causes.add("It was saved by version " + savedBy + ", and this is " + Product.VERSION + ".");
        }
        plugins.forEach(
                each -> causes.add(each.plugin() + " was " + each.stored() + ", and is now " + each.now() + "."));
        if (!sinceSaving) {
            return "The change of plug-ins has moved these results of '" + project.name() + "'. "
                    + String.join(" ", causes);
        } else if (causes.isEmpty()) {
            causes.add("The versions are the same, so the file or a plug-in's data may have been edited.");
        }
        return "These results of '" + project.name() + "' are not those in its file. " + String.join(" ", causes)
                + "\nThe cases show today's results. The file keeps the old ones until you save.";
    }

    private String label(StoredResults.Difference difference) {
        return results.findCase(difference.caseId())
                .flatMap(CaseResult::task)
                .flatMap(task -> task.definition().outputs().find(difference.output()))
                .map(Field::label)
                .orElse(Words.sentence(difference.output()));
    }

    /** In full, since a change may be too small to show in the rounded values. */
    private static String change(StoredResults.Difference difference) {
        return difference
                .change()
                .map(amount -> (amount.value() > 0 ? "+" : "") + Words.of(amount))
                .orElse("");
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, COPY, "&Copy", false);
        createButton(parent, IDialogConstants.OK_ID, "Close", true);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == COPY) {
            Clip.copy(table);
        } else {
            super.buttonPressed(id);
        }
    }
}
