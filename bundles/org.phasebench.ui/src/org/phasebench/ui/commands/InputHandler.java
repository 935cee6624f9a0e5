package org.phasebench.ui.commands;

import java.util.function.Consumer;
import org.phasebench.ui.editor.CaseEditor;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.inputs.InputForm;
import org.phasebench.ui.editor.inputs.InputRow;
import org.phasebench.ui.session.OpenProject;

/** A command on the input in use. */
public abstract class InputHandler extends ProjectHandler {
    private final Consumer<InputRow> action;

    InputHandler(Consumer<InputRow> action) {
        this.action = action;
    }

    @Override
    protected boolean appliesTo(OpenProject project) {
        return CaseEditors.active().flatMap(CaseEditor::form).isPresent();
    }

    @Override
    protected void run(OpenProject project) {
        CaseEditors.active()
                .flatMap(CaseEditor::form)
                .flatMap(InputForm::rowInUse)
                .ifPresent(action);
    }

    public static final class Link extends InputHandler {
        public Link() {
            super(InputRow::pickLink);
        }
    }

    public static final class Iterate extends InputHandler {
        public Iterate() {
            super(InputRow::iterate);
        }
    }
}
