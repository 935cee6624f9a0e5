package org.phasebench.ui.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.phasebench.model.Case;
import org.phasebench.model.Folder;
import org.phasebench.model.Item;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;

/** What the commands on folders and cases act on. */
public final class TreeSelections {
    private TreeSelections() {}

    /** The tree's selection while the tree is in use, and else the case in front. */
    public static IStructuredSelection current() {
        IWorkbenchPage page = CaseEditors.page();
        if (page != null && page.getActivePart() instanceof ProjectsView tree) {
            return tree.viewer().getStructuredSelection();
        }
        return new StructuredSelection(CaseEditors.active().stream()
                .map(editor -> editor.live().model())
                .toList());
    }

    /** Empty unless all are folders or cases of the same open project. */
    public static List<Item> itemsOfOneProject(IStructuredSelection selection) {
        List<Item> items = Arrays.stream(selection.toArray())
                .filter(each -> each instanceof Case || each instanceof Folder)
                .map(Item.class::cast)
                .toList();
        Set<Optional<OpenProject>> owners =
                items.stream().map(OpenProjects.get()::ownerOf).collect(Collectors.toSet());
        boolean fit = items.size() == selection.size() && owners.size() == 1 && !owners.contains(Optional.empty());
        return fit ? items : List.of();
    }

    /** Those selected, and those in the selected folders. */
    public static List<Case> cases(IStructuredSelection selection) {
        return Arrays.stream(selection.toArray())
                .flatMap(each -> switch (each) {
                    case Case model -> Stream.of(model);
                    case Folder folder -> Projects.cases(folder).stream();
                    default -> Stream.<Case>empty();
                })
                .toList();
    }
}
