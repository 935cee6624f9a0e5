package org.phasebench.ui.plugins;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.phasebench.ui.app.UnitsSelector;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.Buttons;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.TitledDialog;
import org.phasebench.units.UnitSet;

/** The settings that belong to the user, and to no project. */
public final class PreferencesDialog extends TitledDialog {
    private final Optional<Path> before =
            PluginLibrary.get().plugins().folders().office();
    private Text office;
    private Label remark;
    private Combo units;

    private PreferencesDialog() {
        super(Prompts.shell(), "Preferences");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 3;
        new Label(area, SWT.NONE).setText("Office &folder");
        office = new Text(area, SWT.BORDER);
        office.setText(before.map(Path::toString).orElse(""));
        office.setMessage("None");
        GridDataFactory.swtDefaults().hint(Look.characters(56), SWT.DEFAULT).applyTo(office);
        Buttons.push(
                area,
                "&Browse…",
                () -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                        .ifPresent(office::setText));
        remark = remark(area, "A shared folder of plug-ins, which the command line reads too.");
        new Label(area, SWT.NONE).setText("&Units");
        units = new Combo(area, SWT.READ_ONLY);
        units.setItems(Arrays.stream(UnitSet.values()).map(UnitsSelector::label).toArray(String[]::new));
        units.select(Environment.get().units().ordinal());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(units);
        remark(area, "The set that the workbench shows, now and at its next start.");
        return area;
    }

    private static Label remark(Composite area, String text) {
        new Label(area, SWT.NONE);
        Label label = new Label(area, SWT.NONE);
        label.setText(text);
        label.setForeground(Look.faint());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(label);
        return label;
    }

    @Override
    protected void okPressed() {
        // Windows puts quotes round a copied path.
        String typed = office.getText().strip().replaceAll("^\"(.*)\"$", "$1");
        boolean changed = !typed.equals(before.map(Path::toString).orElse(""));
        if (changed && !typed.isEmpty() && !new File(typed).isDirectory()) {
            remark.setText("There is no such folder.");
            remark.setForeground(Look.error());
            office.setFocus();
            return;
        }
        UnitSet chosen = UnitSet.values()[units.getSelectionIndex()];
        super.okPressed();
        if (chosen != Environment.get().units()) {
            Environment.get().setUnits(chosen);
        }
        if (changed) {
            PluginLibrary.get().setOffice(typed.isEmpty() ? Optional.empty() : Optional.of(Path.of(typed)));
        }
    }

    public static final class Handler extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            new PreferencesDialog().open();
            return null;
        }
    }
}
