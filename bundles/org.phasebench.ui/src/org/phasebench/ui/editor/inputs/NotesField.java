package org.phasebench.ui.editor.inputs;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.phasebench.engine.project.TreeEdits;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.session.OpenProjects;

/** The notes of a case. */
final class NotesField {
    private static final int LINES = 4;

    private final Text text;
    private final LiveCase live;
    private boolean refreshing;

    private NotesField(Text text, LiveCase live) {
        this.text = text;
        this.live = live;
    }

    static void create(Composite parent, LiveCase live, GridDataFactory place) {
        Text text = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        place.grab(true, true).hint(1, LINES * text.getLineHeight()).applyTo(text);
        NotesField notes = new NotesField(text, live);
        notes.refresh();
        text.addModifyListener(event -> notes.typed());
        text.addListener(SWT.FocusOut, event -> live.project().endTyping());
        text.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        OpenProjects.get().onChange().add(text, notes::refresh);
    }

    private String shown() {
        return text.getText().replace("\r\n", "\n");
    }

    private void typed() {
        if (!refreshing) {
            live.project().type(this, TreeEdits.setNotes(live.model(), shown()));
        }
    }

    private void refresh() {
        if (!shown().equals(live.model().getNotes())) {
            refreshing = true;
            text.setText(live.model().getNotes());
            refreshing = false;
        }
    }
}
