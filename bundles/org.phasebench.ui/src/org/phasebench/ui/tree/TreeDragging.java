package org.phasebench.ui.tree;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.phasebench.engine.project.RefusedEdit;
import org.phasebench.engine.project.TreeEdits;
import org.phasebench.model.Case;
import org.phasebench.model.Container;
import org.phasebench.model.Folder;
import org.phasebench.model.Item;
import org.phasebench.ui.widgets.Prompts;

/** Dragging moves folders and cases within a project. It copies them to another, or with Ctrl held. */
public final class TreeDragging extends ViewerDropAdapter {
    private final TreeViewer viewer;

    private TreeDragging(TreeViewer viewer) {
        super(viewer);
        this.viewer = viewer;
    }

    static void install(TreeViewer viewer) {
        LocalSelectionTransfer transfer = LocalSelectionTransfer.getTransfer();
        Transfer[] transfers = {transfer};
        viewer.addDragSupport(DND.DROP_MOVE | DND.DROP_COPY, transfers, new DragSourceAdapter() {
            @Override
            public void dragStart(DragSourceEvent event) {
                transfer.setSelection(viewer.getStructuredSelection());
                event.doit = !dragged().isEmpty();
            }

            @Override
            public void dragFinished(DragSourceEvent event) {
                transfer.setSelection(null);
            }
        });
        viewer.addDropSupport(DND.DROP_MOVE | DND.DROP_COPY, transfers, new TreeDragging(viewer));
    }

    private static List<Item> dragged() {
        return LocalSelectionTransfer.getTransfer().getSelection() instanceof IStructuredSelection selection
                ? TreeSelections.itemsOfOneProject(selection)
                : List.of();
    }

    @Override
    public boolean validateDrop(Object target, int operation, TransferData type) {
        return (target instanceof Container || target instanceof Case)
                && !dragged().isEmpty()
                && !EcoreUtil.isAncestor(dragged(), (EObject) target);
    }

    @Override
    public boolean performDrop(Object data) {
        List<Item> items = dragged();
        EObject target = (EObject) getCurrentTarget();
        int location = getCurrentLocation();
        boolean copying = getCurrentOperation() == DND.DROP_COPY;
        // A dialog must not open while the pointer is still grabbed.
        viewer.getTree().getDisplay().asyncExec(() -> drop(items, target, location, copying));
        return true;
    }

    /** @param location such as {@link #LOCATION_BEFORE} */
    public static void drop(List<Item> items, EObject target, int location, boolean copying) {
        boolean onlyFolders = items.stream().allMatch(Folder.class::isInstance);
        boolean beside = target instanceof Case || target instanceof Folder && onlyFolders && location != LOCATION_ON;
        Container parent = (Container) (beside ? target.eContainer() : target);
        int index = beside && onlyFolders == target instanceof Folder
                ? TreeActions.siblingsOf((Item) target).indexOf(target) + (location == LOCATION_BEFORE ? 0 : 1)
                : TreeEdits.AT_END;
        try {
            if (copying || TreeActions.owner(parent) != TreeActions.owner(items.getFirst())) {
                TreeActions.paste(TreeActions.text(items), parent);
            } else {
                TreeActions.move(items, parent, index);
            }
        } catch (RefusedEdit e) {
            Prompts.error("Move", e.getMessage());
        }
    }
}
