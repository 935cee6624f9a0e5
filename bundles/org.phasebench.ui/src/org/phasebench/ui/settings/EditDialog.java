package org.phasebench.ui.settings;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.project.ProjectSnapshot;
import org.phasebench.engine.project.RefusedEdit;
import org.phasebench.ui.session.Background;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.TitledDialog;

/** A small form that makes one edit. While it is being filled in, it shows what the edit would come to. */
public abstract class EditDialog extends TitledDialog {
    private static final int FIELD_CHARACTERS = 62;
    private static final int OUTLOOK_LINES = 3;

    /** What is said below the form. */
    protected record Outlook(String text, Color colour) {}

    protected final OpenProject project;
    private final Background trial = new Background();
    private Composite form;
    private Label outlook;

    protected EditDialog(String title, OpenProject project) {
        super(Prompts.shell(), title);
        this.project = project;
    }

    protected abstract void createFields();

    /** What is still to be filled in; empty once the edit can be made. */
    protected abstract Optional<String> lack();

    /** @throws RefusedEdit with the reason that the user is to see */
    protected abstract Edit edit();

    /** @param results of the project as it would be after that edit */
    protected abstract Outlook outlook(Edit edit, ProjectResults results);

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.addListener(SWT.Dispose, event -> trial.cancel());
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        form = (Composite) super.createDialogArea(parent);
        ((GridLayout) form.getLayout()).numColumns = 2;
        createFields();
        outlook = new Label(form, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(1, convertHeightInCharsToPixels(OUTLOOK_LINES))
                .applyTo(outlook);
        return form;
    }

    @Override
    protected Control createContents(Composite parent) {
        Control contents = super.createContents(parent);
        changed();
        return contents;
    }

    /** Adds a line to the form. */
    protected final <T extends Control> T field(String label, Function<Composite, T> create) {
        new Label(form, SWT.NONE).setText(label);
        T control = create.apply(form);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(Look.characters(FIELD_CHARACTERS), SWT.DEFAULT)
                .applyTo(control);
        control.addListener(control instanceof Button ? SWT.Selection : SWT.Modify, event -> changed());
        return control;
    }

    protected final Text text(String label, String content, String hint) {
        Text text = field(label, parent -> new Text(parent, SWT.BORDER));
        text.setText(content);
        text.setMessage(hint);
        text.selectAll();
        return text;
    }

    protected final Combo list(String label, List<String> choices, int chosen) {
        Combo combo = field(label, parent -> new Combo(parent, SWT.READ_ONLY));
        combo.setItems(choices.toArray(String[]::new));
        combo.select(chosen);
        return combo;
    }

    protected final void changed() {
        Button ok = getButton(IDialogConstants.OK_ID);
        if (ok == null) {
            return;
        }
        trial.cancel();
        Optional<String> lack = lack();
        ok.setEnabled(lack.isEmpty());
        try {
            lack.ifPresentOrElse(text -> say(new Outlook(text, Look.faint())), () -> tryOut(edit()));
        } catch (RefusedEdit e) {
            ok.setEnabled(false);
            say(new Outlook(e.getMessage(), Look.error()));
        }
    }

    /** The edit is made and taken back at once, past the history, so that nothing else sees it. */
    private void tryOut(Edit edit) {
        ProjectResults now = project.currentResults();
        edit.execute();
        ProjectSnapshot after;
        try {
            after = ProjectSnapshot.of(project.model(), Environment.get().catalogue());
        } finally {
            edit.undo();
        }
        trial.start(progress -> now.update(after, progress), results -> say(outlook(edit, results)));
    }

    private void say(Outlook said) {
        outlook.setForeground(said.colour());
        outlook.setText(Look.literal(said.text()));
    }

    @Override
    protected void okPressed() {
        project.execute(edit());
        super.okPressed();
    }
}
