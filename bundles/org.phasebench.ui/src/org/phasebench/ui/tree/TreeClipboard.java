package org.phasebench.ui.tree;

import java.util.List;
import org.phasebench.engine.project.CaseClipboard;
import org.phasebench.engine.project.TreeEdits;
import org.phasebench.model.Container;
import org.phasebench.model.Item;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Clip;
import org.phasebench.ui.widgets.Prompts;

/** Cut, copy and paste of folders and cases. As in a file manager, what is cut stays in place until it is pasted. */
public final class TreeClipboard {
    private static List<Item> cut = List.of();
    private static String cutText = "";

    private TreeClipboard() {}

    public static void copy(List<Item> items) {
        cut = List.of();
        Clip.copy(TreeActions.text(items));
    }

    public static void cut(List<Item> items) {
        cutText = TreeActions.text(items);
        cut = items;
        Clip.copy(cutText);
    }

    public static void paste(Container target) {
        String text = Clip.text();
        boolean stillThere =
                cut.stream().allMatch(each -> OpenProjects.get().ownerOf(each).isPresent());
        if (!cut.isEmpty()
                && stillThere
                && text.lines().toList().equals(cutText.lines().toList())) {
            if (TreeActions.move(cut, target, TreeEdits.AT_END)) {
                cut = List.of();
            }
        } else if (CaseClipboard.canPaste(text)) {
            TreeActions.paste(text, target);
        } else {
            Prompts.inform("Paste", "The clipboard holds no cases. Copy or cut some in the tree first.");
        }
    }
}
