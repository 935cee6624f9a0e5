package org.phasebench.ui.editor.inputs;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.phasebench.engine.project.TreeEdits;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.widgets.ModelText;

/** The notes of a case. */
final class NotesField {
    private static final int LINES = 4;

    private NotesField() {}

    static void create(Composite parent, LiveCase live, GridDataFactory place) {
        Text text = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        place.grab(true, true).hint(1, LINES * text.getLineHeight()).applyTo(text);
        ModelText.bind(text, live.project(), live.model()::getNotes, typed -> TreeEdits.setNotes(live.model(), typed));
    }
}
