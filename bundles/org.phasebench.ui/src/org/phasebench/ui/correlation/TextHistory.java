package org.phasebench.ui.correlation;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.swt.custom.ExtendedModifyEvent;
import org.eclipse.swt.custom.StyledText;

/** Undo and redo for a styled text, which has none of its own. A word that is typed is one step. */
final class TextHistory {
    private record Step(int start, String removed, String inserted) {}

    private final StyledText text;
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private boolean replaying;

    TextHistory(StyledText text) {
        this.text = text;
        text.addExtendedModifyListener(this::note);
    }

    private void note(ExtendedModifyEvent event) {
        if (replaying) {
            return;
        }
        Step step = new Step(event.start, event.replacedText, text.getTextRange(event.start, event.length));
        Step last = done.peek();
        if (last != null
                && undone.isEmpty()
                && step.removed().isEmpty()
                && step.inserted().matches("\\S")
                && step.start() == last.start() + last.inserted().length()) {
            step = new Step(done.pop().start(), last.removed(), last.inserted() + step.inserted());
        }
        done.push(step);
        undone.clear();
    }

    void undo() {
        reverse(done, undone);
    }

    void redo() {
        reverse(undone, done);
    }

    private void reverse(Deque<Step> from, Deque<Step> to) {
        if (from.isEmpty()) {
            return;
        }
        Step step = from.pop();
        replaying = true;
        text.replaceTextRange(step.start(), step.inserted().length(), step.removed());
        replaying = false;
        text.setSelection(step.start() + step.removed().length());
        to.push(new Step(step.start(), step.inserted(), step.removed()));
    }
}
