package org.phasebench.ui.widgets;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.project.RefusedEdit;

/** A dialog of labelled fields, which stays open and says why if what was entered is refused. */
public abstract class FormDialog extends TitledDialog {
    private static final int FIELD_CHARACTERS = 48;

    private final String verb;

    /** @param verb on the button that accepts it */
    protected FormDialog(String title, String verb) {
        super(Prompts.shell(), title);
        this.verb = verb;
    }

    /** @param area has two columns */
    protected abstract void fill(Composite area);

    /**
     * An {@link InvalidInput} or a {@link RefusedEdit} is shown to the user.
     *
     * @return whether the dialog is to close
     */
    protected abstract boolean accept();

    protected static Text text(Composite area, String label, String value) {
        new Label(area, SWT.NONE).setText(label);
        Text text = new Text(area, SWT.BORDER);
        text.setText(value);
        return placed(text);
    }

    protected static Combo choice(Composite area, String label, List<String> choices) {
        new Label(area, SWT.NONE).setText(label);
        Combo combo = new Combo(area, SWT.READ_ONLY);
        combo.setItems(choices.toArray(String[]::new));
        combo.select(0);
        return placed(combo);
    }

    private static <T extends Control> T placed(T control) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(Look.characters(FIELD_CHARACTERS), SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(10, 10, 10, 0)
                .spacing(8, 4)
                .applyTo(area);
        fill(area);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, verb, true).setEnabled(startsAcceptable());
        createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
    }

    /** False if it must wait to be {@linkplain #allow allowed}. */
    protected boolean startsAcceptable() {
        return true;
    }

    protected final void allow(boolean acceptable) {
        Optional.ofNullable(getButton(OK)).ifPresent(button -> button.setEnabled(acceptable));
    }

    @Override
    protected void okPressed() {
        try {
            if (accept()) {
                super.okPressed();
            }
        } catch (InvalidInput | RefusedEdit e) {
            Prompts.error(getShell().getText(), e.getMessage());
        }
    }
}
