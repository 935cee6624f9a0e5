package org.phasebench.ui.correlation;

import java.io.IOException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.phasebench.ui.widgets.Prompts;

/** Keeps a copy of an editor's text while it is unsaved, and offers back the copies that a crash has left. */
public final class UnsavedFormulas {
    private static final String TITLE = "Unsaved Correlation";
    private static final int WAIT_MILLIS = 1500;

    private final FormulaDocument document;
    private final StyledText text;
    private boolean waiting;
    private boolean warned;

    UnsavedFormulas(FormulaDocument document, StyledText text) {
        this.document = document;
        this.text = text;
        text.addListener(SWT.Modify, event -> {
            if (!waiting) {
                waiting = true;
                text.getDisplay().timerExec(WAIT_MILLIS, this::follow);
            }
        });
        text.addListener(SWT.Dispose, event -> keep(document.saved()));
    }

    /** Call it when the text has been saved. */
    void follow() {
        waiting = false;
        if (!text.isDisposed()) {
            keep(text.getText());
        }
    }

    private void keep(String typed) {
        try {
            if (typed.equals(document.saved())) {
                document.copy().discard();
            } else {
                document.copy().write(document, typed);
            }
        } catch (IOException e) {
            if (!warned && !typed.equals(document.saved())) {
                warned = true;
                Prompts.error(TITLE, "No copy of this text can be kept, so a crash would lose it.\n\n" + e);
            }
        }
    }

    /** A copy that is neither recovered nor discarded is offered again at the next start. */
    public static void offer() {
        try {
            DraftCopy.abandoned().forEach(UnsavedFormulas::offer);
        } catch (IOException e) {
            Prompts.error(TITLE, "The copies of unsaved text cannot be read.\n\n" + e);
        }
    }

    private static void offer(DraftCopy copy) {
        try {
            FormulaDocument document = copy.read();
            String question = "Phasebench ended without saving the changes to "
                    + document.file().map(Object::toString).orElse("a new correlation")
                    + ".\n\nRecovering them changes no file until you save."
                    + " If you cancel, you are asked again at the next start.";
            int answer = Prompts.ask(TITLE, question, "&Recover", "&Discard");
            if (answer == 0) {
                FormulaEditor.open(document);
            } else if (answer == 1) {
                copy.discard();
            }
        } catch (IOException e) {
            Prompts.error(TITLE, "A copy of unsaved text cannot be read.\n\n" + e);
        }
    }
}
