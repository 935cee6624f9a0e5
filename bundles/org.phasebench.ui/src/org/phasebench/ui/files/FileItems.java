package org.phasebench.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.phasebench.ui.widgets.Look;

/** The menus that list files. */
public final class FileItems {
    private FileItems() {}

    private static IContributionItem item(String text, boolean enabled, Runnable open) {
        // A menu takes what follows an @ for a key, unless a tab comes last.
        Action action = new Action(text + (text.contains("@") ? "\t" : "")) {
            @Override
            public void run() {
                open.run();
            }
        };
        action.setEnabled(enabled);
        return new ActionContributionItem(action);
    }

    private static IContributionItem[] orNone(Stream<IContributionItem> items) {
        IContributionItem[] all = items.toArray(IContributionItem[]::new);
        return all.length > 0 ? all : new IContributionItem[] {item("None", false, () -> {})};
    }

    public static final class Recent extends CompoundContributionItem {
        @Override
        protected IContributionItem[] getContributionItems() {
            List<Path> files = Memory.recentFiles();
            return orNone(files.stream()
                    .map(file -> item(
                            "&" + (files.indexOf(file) + 1) + "  " + Look.literal(file.toString()),
                            true,
                            () -> ProjectFiles.open(file))));
        }
    }

    public static final class Examples extends CompoundContributionItem {
        @Override
        protected IContributionItem[] getContributionItems() {
            return orNone(Example.all().stream().map(each -> item(Look.literal(each.title()), true, each::open)));
        }
    }
}
