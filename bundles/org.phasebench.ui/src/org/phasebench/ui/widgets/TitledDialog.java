package org.phasebench.ui.widgets;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Shell;

/** A dialog with a title, which the user may resize. */
public abstract class TitledDialog extends Dialog {
    private final String title;

    protected TitledDialog(Shell parent, String title) {
        super(parent);
        this.title = title;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }
}
