package org.phasebench.ui.commands;

import java.util.Optional;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** What the Edit menu's Cut, Copy and Paste do to the text that has the keyboard. */
record TextInUse(Runnable cut, Runnable copy, Runnable paste) {
    static Optional<TextInUse> find() {
        return switch (Display.getCurrent().getFocusControl()) {
            case Text text -> Optional.of(new TextInUse(text::cut, text::copy, text::paste));
            case Combo combo -> Optional.of(new TextInUse(combo::cut, combo::copy, combo::paste));
            case StyledText text -> Optional.of(new TextInUse(text::cut, text::copy, text::paste));
            case null, default -> Optional.empty();
        };
    }
}
