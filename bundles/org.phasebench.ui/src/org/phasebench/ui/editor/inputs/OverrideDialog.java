package org.phasebench.ui.editor.inputs;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.FluidLibrary;
import org.phasebench.engine.FluidProperty;
import org.phasebench.engine.OverriddenFluid;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.Entry;
import org.phasebench.ui.commands.ProjectHandler;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.TitledDialog;
import org.phasebench.ui.widgets.Words;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;

/** Holds one property of a case's fluid at the user's value, or frees it again. */
public final class OverrideDialog extends TitledDialog {
    private static final String TITLE = "Override a Property";
    private static final int REMOVE = IDialogConstants.CLIENT_ID;

    private final InputRow row;
    private final String typed;
    private final Fluid fluid;
    private Combo property;
    private Text value;
    private Label remark;

    private OverrideDialog(InputRow row, String typed) {
        super(Prompts.shell(), TITLE);
        this.row = row;
        this.typed = typed;
        fluid = fluids().get(typed);
    }

    private static FluidLibrary fluids() {
        return Environment.get().catalogue().fluids();
    }

    static void ask(InputRow row) {
        String typed = ((WordRow) row).word(row.text());
        if (row.isExpression() || typed.isBlank()) {
            Prompts.inform(TITLE, "Only a fluid that is named in the case itself, and not linked, can be overridden.");
            return;
        }
        try {
            new OverrideDialog(row, typed).open();
        } catch (InvalidInput e) {
            Prompts.error(TITLE, Words.sentence(Words.of(e.reason())));
        }
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        GridDataFactory across = GridDataFactory.fillDefaults().span(2, 1).hint(Look.characters(60), SWT.DEFAULT);
        Label explanation = new Label(area, SWT.WRAP);
        explanation.setText(
                Look.literal(
                        "One property of " + fluid.name() + " takes your value at every state, in this case alone. "
                                + "Its results and its report then say so. A case that links to this fluid gets the plain one."));
        across.applyTo(explanation);
        new Label(area, SWT.NONE).setText("&Property");
        property = new Combo(area, SWT.READ_ONLY);
        property.setItems(Arrays.stream(FluidProperty.values())
                .map(each -> Words.sentence(each.label()))
                .toArray(String[]::new));
        property.select(0);
        new Label(area, SWT.NONE).setText("&Value");
        value = new Text(area, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(value);
        remark = new Label(area, SWT.WRAP);
        across.hint(0, convertHeightInCharsToPixels(2)).applyTo(remark);
        if (fluid instanceof OverriddenFluid overridden) {
            property.select(overridden.property().ordinal());
            value.setText(typed.substring(typed.indexOf('=') + 1).strip());
        }
        property.addListener(SWT.Selection, event -> check());
        value.addListener(SWT.Modify, event -> check());
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, REMOVE, "&No Override", false).setEnabled(fluid instanceof OverriddenFluid);
        super.createButtonsForButtonBar(parent);
        check();
    }

    private FluidProperty chosen() {
        return FluidProperty.values()[property.getSelectionIndex()];
    }

    /** A bare number is in the unit shown, as in any field. */
    private String text() {
        boolean bare = Quantities.split(value.getText()).unit().isEmpty();
        return OverriddenFluid.text(typed, chosen(), value.getText() + (bare ? " " + Words.unit(chosen().kind()) : ""));
    }

    private void check() {
        value.setMessage(Words.unit(chosen().kind()));
        boolean readable = false;
        String said = "";
        try {
            if (!value.getText().isBlank() && fluids().get(text()) instanceof OverriddenFluid overridden) {
                readable = true;
                said = "= " + Words.of(chosen().kind().of(overridden.value()));
            }
        } catch (QuantityException e) {
            said = Words.sentence(e.getMessage());
        } catch (InvalidInput e) {
            said = Words.sentence(Words.of(e.reason()));
        }
        remark.setText(Look.literal(said));
        remark.setForeground(readable ? Look.faint() : Look.error());
        getButton(IDialogConstants.OK_ID).setEnabled(readable);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id != IDialogConstants.CANCEL_ID) {
            Entry entry = Entry.typed(id == REMOVE ? OverriddenFluid.baseName(typed) : text());
            row.live()
                    .project()
                    .execute(CaseEdits.setInput(
                            row.live().model(),
                            Environment.get().catalogue(),
                            row.field().name(),
                            entry));
        }
        close();
    }

    /** On the fluid that has the keyboard, or else the first of the case in front. */
    public static final class Handler extends ProjectHandler {
        private static Optional<InputRow> fluidRow() {
            return CaseEditors.active()
                    .flatMap(editor -> editor.form()
                            .flatMap(form -> form.rowInUse()
                                    .filter(row -> row.field().type() == Field.Type.FLUID)
                                    .or(() -> editor.live().task().stream()
                                            .flatMap(task -> task.definition().inputs().fields().stream())
                                            .filter(field -> field.type() == Field.Type.FLUID)
                                            .findFirst()
                                            .flatMap(field -> form.row(field.name())))));
        }

        @Override
        protected boolean appliesTo(OpenProject project) {
            return fluidRow().isPresent();
        }

        @Override
        protected void run(OpenProject project) {
            fluidRow().ifPresent(OverrideDialog::ask);
        }
    }
}
