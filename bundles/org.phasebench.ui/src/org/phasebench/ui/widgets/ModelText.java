package org.phasebench.ui.widgets;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.phasebench.engine.project.Edit;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;

/** Keeps a text field and a piece of a project's text in step. Typing in it is one undoable step. */
public final class ModelText {
    private final Text text;
    private final Supplier<String> stored;
    private boolean refreshing;

    private ModelText(Text text, Supplier<String> stored) {
        this.text = text;
        this.stored = stored;
    }

    public static void bind(Text text, OpenProject project, Supplier<String> stored, Function<String, Edit> edit) {
        ModelText binding = new ModelText(text, stored);
        binding.refresh();
        text.addModifyListener(event -> {
            if (!binding.refreshing) {
                project.type(binding, edit.apply(binding.shown()));
            }
        });
        text.addListener(SWT.FocusOut, event -> project.endTyping());
        text.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        OpenProjects.get().onChange().add(text, binding::refresh);
    }

    private String shown() {
        return text.getText().replace("\r\n", "\n");
    }

    private void refresh() {
        String now = Objects.requireNonNullElse(stored.get(), "");
        if (!shown().equals(now)) {
            refreshing = true;
            text.setText(now);
            refreshing = false;
        }
    }
}
