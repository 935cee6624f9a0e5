package org.phasebench.ui.editor.inputs;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.phasebench.api.Field;
import org.phasebench.model.Input;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.widgets.Look;

/** The line below a link that closes a loop, or iterates. Few rows need it, so it is made only when one does. */
final class LoopOffer {
    private final Control above;
    private final Runnable action;
    private Link line;

    LoopOffer(Control above, Runnable action) {
        this.above = above;
        this.action = action;
    }

    static String textFor(LiveCase live, Field field) {
        var link = Projects.findInput(live.model(), field.name()).map(Input::getLink);
        if (link.isEmpty() || !field.isNumeric()) {
            return "";
        } else if (link.get().isIterate()) {
            String start = link.get().getStart();
            return "<a>Iterates from "
                    + (start.isEmpty() ? "its default" : Look.literal(start).replace("<", "")) + "</a>";
        }
        boolean refused = live.answers().flatMap(answers -> answers.result().linkedValue(field.name())).stream()
                .flatMap(value -> value.causes().stream())
                .anyMatch(cause -> cause.isLoop()
                        && cause.ownerId().equals(live.model().getId())
                        && cause.field().equals(field.name()));
        return refused ? "<a>Iterate this link…</a> (Ctrl+I)" : "";
    }

    /** @return whether the row's layout has changed */
    boolean show(String text) {
        if (text.equals(line == null ? "" : line.getText())) {
            return false;
        }
        if (line == null) {
            line = Look.onPaper(new Link(above.getParent(), SWT.NONE));
            line.setFont(above.getFont());
            line.moveBelow(above);
            InputForm.wide().indent(12, 0).applyTo(line);
            line.addListener(SWT.Selection, event -> line.getDisplay().asyncExec(action));
        }
        line.setText(text);
        line.setVisible(!text.isEmpty());
        ((GridData) line.getLayoutData()).exclude = text.isEmpty();
        line.requestLayout();
        return true;
    }
}
