package org.phasebench.ui.study;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.phasebench.engine.project.Edit;
import org.phasebench.ui.session.OpenProject;

/** Keeps a text field and a value of the project in step. A run of typing is one undoable step. */
final class BoundText {
    private final Text text;
    private final OpenProject project;
    private final Supplier<String> stored;
    private Consumer<String> whenShown = shown -> {};
    private boolean busy;

    /** What the keystrokes so far have stored. While the model still holds it, the text is left alone. */
    private Optional<String> typed = Optional.empty();

    BoundText(Text text, OpenProject project, Supplier<String> stored, Function<String, Edit> edit) {
        this.text = text;
        this.project = project;
        this.stored = stored;
        text.addListener(SWT.Modify, event -> keyed(edit));
        text.addListener(SWT.FocusOut, event -> finish());
        if ((text.getStyle() & SWT.SINGLE) != 0) {
            text.addListener(SWT.FocusIn, event -> text.selectAll());
            text.addListener(SWT.FocusOut, event -> text.setSelection(0));
        }
        text.addListener(SWT.DefaultSelection, event -> {
            finish();
            text.traverse(SWT.TRAVERSE_TAB_NEXT);
        });
    }

    /** Told what the field holds whenever it is not being typed in. */
    void onShown(Consumer<String> listener) {
        whenShown = listener;
    }

    private void keyed(Function<String, Edit> edit) {
        if (!busy) {
            busy = true;
            try {
                project.type(this, edit.apply(text.getText()));
            } finally {
                busy = false;
            }
            typed = Optional.of(stored.get());
        }
    }

    private void finish() {
        project.endTyping();
        if (typed.isPresent()) {
            typed = Optional.empty();
            follow();
        }
    }

    void follow() {
        String now = stored.get();
        if (busy || typed.filter(now::equals).isPresent()) {
            return;
        }
        typed = Optional.empty();
        whenShown.accept(now);
        if (!now.equals(text.getText().replace("\r\n", "\n"))) {
            busy = true;
            text.setText(now);
            busy = false;
        }
    }
}
