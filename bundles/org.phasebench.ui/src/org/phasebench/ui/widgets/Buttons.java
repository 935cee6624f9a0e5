package org.phasebench.ui.widgets;

import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Plain buttons with what they do. */
public final class Buttons {
    private Buttons() {}

    public static Button push(Composite parent, String text, Runnable action) {
        return create(parent, SWT.PUSH, text, action);
    }

    public static Button check(Composite parent, String text, Runnable whenSwitched) {
        Button check = create(parent, SWT.CHECK, text, whenSwitched);
        // GTK lets the parent show through, and would paint over the tick.
        if (!Util.isGtk()) {
            check.setBackground(parent.getBackground());
        }
        return check;
    }

    private static Button create(Composite parent, int style, String text, Runnable action) {
        Button button = new Button(parent, style);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }
}
