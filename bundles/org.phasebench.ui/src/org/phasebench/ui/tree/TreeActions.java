package org.phasebench.ui.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.phasebench.engine.project.CaseClipboard;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.RefusedEdit;
import org.phasebench.engine.project.TreeEdits;
import org.phasebench.model.Case;
import org.phasebench.model.Container;
import org.phasebench.model.Folder;
import org.phasebench.model.Item;
import org.phasebench.ui.commands.Placement;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.settings.Consequences;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Prompts;

/** What can be done to folders and cases. Each is one undoable step in each project that it changes. */
public final class TreeActions {
    private TreeActions() {}

    static OpenProject owner(EObject part) {
        return OpenProjects.get().ownerOf(part).orElseThrow();
    }

    public static void rename(Item item) {
        InputDialog dialog = new InputDialog(Prompts.shell(), "Rename", "&Name", item.getName(), name -> {
            try {
                TreeEdits.checkName(item, name);
                return null;
            } catch (RefusedEdit e) {
                return Look.literal(e.getMessage());
            }
        });
        if (dialog.open() == Window.OK) {
            owner(item).execute(TreeEdits.rename(item, dialog.getValue()));
        }
    }

    public static void duplicate(List<Item> items) {
        Edit edit = TreeEdits.duplicate(items);
        OpenProject project = owner(items.getFirst());
        apply(project, edit);
        if (edit.subjects().size() == 1 && edit.subjects().getFirst() instanceof Case copy) {
            CaseEditors.open(project, copy, false);
        }
    }

    public static void delete(List<Item> items) {
        OpenProject project = owner(items.getFirst());
        EObject parent = items.getFirst().eContainer();
        List<EObject> siblings = Arrays.stream(new ProjectContent().getChildren(parent))
                .map(EObject.class::cast)
                .toList();
        Edit edit = TreeEdits.delete(items, Environment.get().catalogue());
        if (Consequences.acceptDeleting(edit, describe(items))) {
            project.execute(edit);
            // The keyboard carries on from a neighbour.
            int place = siblings.indexOf(items.getFirst());
            Stream.concat(siblings.stream().skip(place), siblings.subList(0, place).reversed().stream())
                    .filter(each -> each.eContainer() != null)
                    .findFirst()
                    .or(() -> Optional.of(parent))
                    .ifPresent(Placement::reveal);
        }
    }

    private static String describe(List<Item> items) {
        return items.size() == 1 ? "'" + items.getFirst().getName() + "'" : "these " + items.size() + " items";
    }

    /** Past its neighbour of the same sort. */
    public static void shift(Item item, boolean down) {
        Container parent = (Container) item.eContainer();
        int place = siblingsOf(item).indexOf(item);
        apply(owner(item), TreeEdits.move(List.of(item), parent, down ? place + 2 : place - 1));
    }

    static List<? extends Item> siblingsOf(Item item) {
        Container parent = (Container) item.eContainer();
        return item instanceof Folder ? parent.getFolders() : parent.getCases();
    }

    /** Within a project the links stay whole. To another project it is a paste there and a deletion here. */
    static boolean move(List<Item> items, Container target, int index) {
        OpenProject from = owner(items.getFirst());
        if (from == owner(target)) {
            apply(from, TreeEdits.move(items, target, index));
            return true;
        }
        Edit arrival = CaseClipboard.paste(text(items), target);
        Edit departure = TreeEdits.delete(items, Environment.get().catalogue());
        if (!Consequences.acceptDeleting(departure, describe(items))) {
            return false;
        }
        from.execute(departure);
        apply(owner(target), arrival);
        return true;
    }

    static String text(List<Item> items) {
        return CaseClipboard.copy(items, owner(items.getFirst()).currentResults());
    }

    static void paste(String text, Container target) {
        apply(owner(target), CaseClipboard.paste(text, target));
    }

    private static void apply(OpenProject project, Edit edit) {
        project.execute(edit);
        OpenProjects.get().setCurrent(project);
        Placement.reveal(edit.subjects());
        Consequences.tell(edit);
    }
}
