package org.phasebench.ui.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.phasebench.model.Item;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.overview.CompareEditor;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.study.StudyItems;
import org.phasebench.ui.tree.ProjectsView;
import org.phasebench.ui.tree.TreeActions;
import org.phasebench.ui.tree.TreeClipboard;
import org.phasebench.ui.tree.TreeSelections;

/** The commands on folders and cases, three of which also serve studies. */
public final class TreeHandlers {
    private TreeHandlers() {}

    private static List<Item> items() {
        return TreeSelections.itemsOfOneProject(TreeSelections.current());
    }

    private static boolean inTree() {
        return CaseEditors.page() != null && CaseEditors.page().getActivePart() instanceof ProjectsView;
    }

    private abstract static class OnItems extends ProjectHandler {
        private final Predicate<List<Item>> fits;
        private final Consumer<List<Item>> action;
        private final Optional<Consumer<List<Item>>> onStudies;

        OnItems(Predicate<List<Item>> fits, Consumer<List<Item>> action) {
            this(fits, action, Optional.empty());
        }

        OnItems(Predicate<List<Item>> fits, Consumer<List<Item>> action, Optional<Consumer<List<Item>>> onStudies) {
            this.onStudies = onStudies;
            this.fits = fits;
            this.action = action;
        }

        @Override
        protected boolean appliesTo(OpenProject project) {
            List<Item> items = items().isEmpty() && onStudies.isPresent() ? StudyItems.selected() : items();
            return !items.isEmpty() && fits.test(items);
        }

        @Override
        protected void run(OpenProject project) {
            if (items().isEmpty()) {
                onStudies.orElseThrow().accept(StudyItems.selected());
            } else {
                action.accept(items());
            }
        }
    }

    public static final class Rename extends OnItems {
        public Rename() {
            super(items -> items.size() == 1, Rename::ask, Optional.of(Rename::ask));
        }

        private static void ask(List<Item> items) {
            TreeActions.rename(items.getFirst());
        }
    }

    public static final class Duplicate extends OnItems {
        public Duplicate() {
            super(items -> true, TreeActions::duplicate, Optional.of(StudyItems::duplicate));
        }
    }

    public static final class Delete extends OnItems {
        public Delete() {
            super(items -> true, TreeActions::delete, Optional.of(StudyItems::delete));
        }
    }

    /** On the tree's selection while the tree is in use, and else on the text that has the keyboard. */
    private abstract static class OnSelection extends ProjectHandler {
        private final Consumer<List<Item>> onItems;
        private final Function<TextInUse, Runnable> onText;

        OnSelection(Consumer<List<Item>> onItems, Function<TextInUse, Runnable> onText) {
            this.onItems = onItems;
            this.onText = onText;
        }

        @Override
        protected boolean appliesTo(OpenProject project) {
            return inTree() ? !items().isEmpty() : TextInUse.find().isPresent();
        }

        @Override
        protected void run(OpenProject project) {
            if (inTree()) {
                onItems.accept(items());
            } else {
                TextInUse.find().map(onText).ifPresent(Runnable::run);
            }
        }
    }

    public static final class Cut extends OnSelection {
        public Cut() {
            super(TreeClipboard::cut, TextInUse::cut);
        }
    }

    public static final class Copy extends OnSelection {
        public Copy() {
            super(TreeClipboard::copy, TextInUse::copy);
        }
    }

    public static final class MoveUp extends OnItems {
        public MoveUp() {
            super(items -> items.size() == 1, items -> TreeActions.shift(items.getFirst(), false));
        }
    }

    public static final class MoveDown extends OnItems {
        public MoveDown() {
            super(items -> items.size() == 1, items -> TreeActions.shift(items.getFirst(), true));
        }
    }

    public static final class Paste extends ProjectHandler {
        @Override
        protected boolean appliesTo(OpenProject project) {
            return inTree() || TextInUse.find().isPresent();
        }

        @Override
        protected void run(OpenProject project) {
            if (inTree()) {
                TreeClipboard.paste(Placement.in(project));
            } else {
                TextInUse.find().map(TextInUse::paste).ifPresent(Runnable::run);
            }
        }
    }

    public static final class Compare extends ProjectHandler {
        @Override
        protected boolean appliesTo(OpenProject project) {
            return !TreeSelections.cases(TreeSelections.current()).isEmpty();
        }

        @Override
        protected void run(OpenProject project) {
            CompareEditor.open(TreeSelections.cases(TreeSelections.current()));
        }
    }
}
