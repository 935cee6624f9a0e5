package org.phasebench.ui.settings;

import java.util.List;
import java.util.stream.Collectors;
import org.phasebench.engine.project.Edit;
import org.phasebench.ui.widgets.Prompts;

/** Tells the user what else an edit does. */
public final class Consequences {
    private static final int MOST_TOLD = 10;

    private Consequences() {}

    /** Asks only if something would break or go with it; anything else is simply undone. */
    public static boolean acceptDeleting(Edit edit, String what) {
        return edit.notices().isEmpty()
                || Prompts.ask(
                                "Delete",
                                "Other parts of the project depend on " + what + ":\n\n" + list(edit.notices())
                                        + "\n\nA link to something deleted fails until it is entered again.",
                                "&Delete")
                        == 0;
    }

    public static void tell(Edit edit) {
        if (!edit.notices().isEmpty()) {
            Prompts.inform(edit.getLabel(), list(edit.notices()));
        }
    }

    private static String list(List<String> notices) {
        return notices.stream().limit(MOST_TOLD).collect(Collectors.joining("\n"))
                + (notices.size() > MOST_TOLD ? "\n… and " + (notices.size() - MOST_TOLD) + " more." : "");
    }
}
