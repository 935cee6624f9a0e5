package org.phasebench.ui.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.phasebench.model.Container;
import org.phasebench.ui.widgets.Look;

/**
 * Brings the tree into step with the projects by touching only what differs, and of the labels only those in sight. A
 * plain refresh sets every item anew, which a large project cannot afford at each keystroke.
 */
final class TreeUpdater {
    private static final int MOST_SINGLY = 50;

    private final TreeViewer viewer;
    private final ITreeContentProvider content;
    private final ColumnLabelProvider labels;
    private final Runnable relabelling = this::relabel;
    private Map<Object, List<Object>> shown;
    private int scrolled;

    TreeUpdater(TreeViewer viewer) {
        this.viewer = viewer;
        content = (ITreeContentProvider) viewer.getContentProvider();
        labels = (ColumnLabelProvider) viewer.getLabelProvider();
        shown = shape();
        Tree tree = viewer.getTree();
        Runnable soon = () -> tree.getDisplay().timerExec(0, relabelling);
        // Each of these may bring other items into sight.
        for (int type : new int[] {SWT.Expand, SWT.Collapse, SWT.Resize}) {
            tree.addListener(type, event -> soon.run());
        }
        viewer.addSelectionChangedListener(event -> soon.run());
        // Not every way of scrolling sends an event. Looking at the items paints them again, so it needs a cause.
        tree.addListener(SWT.Paint, event -> {
            int now = tree.getVerticalBar().getSelection();
            if (now != scrolled) {
                scrolled = now;
                soon.run();
            }
        });
    }

    private Map<Object, List<Object>> shape() {
        Map<Object, List<Object>> shape = new LinkedHashMap<>();
        collect(viewer.getInput(), content.getElements(viewer.getInput()), shape);
        return shape;
    }

    private void collect(Object parent, Object[] children, Map<Object, List<Object>> shape) {
        shape.put(parent, List.of(children));
        for (Object child : children) {
            if (child instanceof Container || content.hasChildren(child)) {
                collect(child, content.getChildren(child), shape);
            }
        }
    }

    void update() {
        Map<Object, List<Object>> before = shown;
        shown = shape();
        List<Runnable> additions = new ArrayList<>();
        before.forEach((parent, old) -> {
            List<Object> now = shown.getOrDefault(parent, List.of());
            if (!old.equals(now)) {
                additions.add(takeOut(parent, old, now));
            }
        });
        shown.keySet().stream()
                .filter(parent -> !before.containsKey(parent))
                .forEach(parent -> additions.add(() -> viewer.refresh(parent, false)));
        additions.forEach(Runnable::run);
        relabel();
    }

    /** @return what puts in the new children, to be run once all that moves has left its old place */
    private Runnable takeOut(Object parent, List<Object> old, List<Object> now) {
        Set<Object> stays = new HashSet<>(old);
        stays.retainAll(new HashSet<>(now));
        viewer.remove(parent, old.stream().filter(each -> !stays.contains(each)).toArray());
        boolean inOrder = old.stream()
                .filter(stays::contains)
                .toList()
                .equals(now.stream().filter(stays::contains).toList());
        if (!inOrder || now.size() - stays.size() > MOST_SINGLY) {
            return () -> viewer.refresh(parent, false);
        }
        return () -> IntStream.range(0, now.size())
                .filter(i -> !stays.contains(now.get(i)))
                .forEach(i -> viewer.insert(parent, now.get(i), i));
    }

    private void relabel() {
        Tree tree = viewer.getTree();
        if (tree.isDisposed()) {
            return;
        }
        Rectangle sight = tree.getClientArea();
        Set<TreeItem> items = new LinkedHashSet<>();
        int pitch = Math.max(1, tree.getItemHeight() - 2);
        for (int y = 1; y < sight.height + pitch; y += pitch) {
            items.add(tree.getItem(new Point(sight.x + sight.width - 2, y)));
        }
        for (TreeItem item : items) {
            if (item != null && item.getData() != null && isBehind(item, item.getData())) {
                viewer.update(item.getData(), null);
            }
        }
    }

    private boolean isBehind(TreeItem item, Object element) {
        return !item.getText().equals(labels.getText(element))
                || item.getImage() != labels.getImage(element)
                || item.getFont(0).equals(Look.bold()) != Look.bold().equals(labels.getFont(element));
    }
}
