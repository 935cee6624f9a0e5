package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasebench.engine.Catalogue;
import org.phasebench.model.Case;
import org.phasebench.model.Container;
import org.phasebench.model.Folder;
import org.phasebench.model.Item;
import org.phasebench.model.Link;
import org.phasebench.model.Project;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.ProjectPackage;
import org.phasebench.model.Setting;
import org.phasebench.model.tree.Projects;

/** Edits of the tree of folders and cases. They work on cases whose plug-in is missing too. */
public final class TreeEdits {
    /** As an index: after the others. */
    public static final int AT_END = Integer.MAX_VALUE;

    private TreeEdits() {}

    public static Edit createFolder(Container parent, String name) {
        Folder made = ProjectFactory.eINSTANCE.createFolder();
        made.setId(Projects.newId());
        made.setName(CaseNames.tidy(name));
        requireRoom(parent, List.of(made));
        return new Edit("New folder", made).add(parent.getFolders(), made);
    }

    /** @throws RefusedEdit if {@link #rename} would refuse the name itself */
    public static void checkName(Item item, String wanted) {
        if (item instanceof Case renamed) {
            new CaseNames(Links.projectOf(item)).check(renamed, wanted);
        } else {
            CaseNames.tidy(wanted);
        }
    }

    /** The links to a case follow. */
    public static Edit rename(Item item, String wanted) {
        Edit edit = new Edit("Rename", item);
        if (!(item instanceof Case renamed)) {
            return edit.set(item, ProjectPackage.Literals.ITEM__NAME, CaseNames.tidy(wanted));
        }
        Project project = Links.projectOf(item);
        String name = new CaseNames(project).check(renamed, wanted);
        for (Setting setting : Links.within(project)) {
            Link link = setting.getLink();
            Link followed = Links.rewritten(
                    link,
                    mention -> Links.caseIdOf(mention, link, List.of(renamed))
                            .filter(renamed.getId()::equals)
                            .map(id -> Links.Replacement.byCase(mention, name, id)));
            edit.set(setting, ProjectPackage.Literals.SETTING__LINK, followed);
        }
        return edit.set(item, ProjectPackage.Literals.ITEM__NAME, name);
    }

    public static Edit setNotes(Item item, String notes) {
        return new Edit("Edit notes", item).set(item, ProjectPackage.Literals.ITEM__NOTES, withPlainLineEnds(notes));
    }

    static String withPlainLineEnds(String text) {
        return text.replace("\r\n", "\n");
    }

    /** Its {@linkplain Edit#notices notices} name the links that it breaks: show them, and ask, before executing it. */
    public static Edit delete(List<? extends Item> items, Catalogue catalogue) {
        List<Item> outermost = outermost(items);
        Edit edit = new Edit("Delete", outermost);
        outermost.forEach(item -> takeOut(edit, item));
        Set<String> ids = casesIn(outermost).stream().map(Case::getId).collect(Collectors.toSet());
        if (items.isEmpty()) {
            return edit;
        }
        Project project = Links.projectOf(items.get(0));
        return Companions.delete(edit.tell(readers(project, catalogue, ids)), project, casesIn(outermost), ids);
    }

    static List<String> readers(Project project, Catalogue catalogue, Set<String> ids) {
        LinkGraph graph = LinkGraph.of(ProjectSnapshot.of(project, catalogue));
        return graph.readersOf(ids).stream()
                .map(edge -> (edge.limit() ? "The limit on " : "") + graph.label(edge.to()) + " links to "
                        + graph.label(edge.from()) + ".")
                .distinct()
                .toList();
    }

    /**
     * Moves within one project.
     *
     * @param index the place to go before, among the target's cases as they are now; or its folders, if only folders
     *     are moved
     */
    public static Edit move(List<? extends Item> items, Container target, int index) {
        List<Item> moved = outermost(items);
        for (Item item : moved) {
            if (Links.projectOf(item) != Links.projectOf(target)) {
                throw new RefusedEdit("Copy and paste to take cases to another project.");
            } else if (EcoreUtil.isAncestor(item, target)) {
                throw new RefusedEdit("A folder cannot be moved into itself.");
            }
        }
        requireDepth(target, moved);
        List<Case> cases = only(moved, Case.class);
        Edit edit = new Edit("Move", moved);
        reorder(edit, only(moved, Folder.class), target.getFolders(), cases.isEmpty() ? index : AT_END);
        reorder(edit, cases, target.getCases(), index);
        return edit;
    }

    private static <T extends Item> void reorder(Edit edit, List<T> moved, List<T> list, int index) {
        List<T> before = new ArrayList<>(list.subList(0, Math.clamp(index, 0, list.size())));
        before.removeAll(Set.copyOf(moved));
        int place = before.size();
        if (place + moved.size() > list.size()
                || !list.subList(place, place + moved.size()).equals(moved)) {
            moved.forEach(item -> takeOut(edit, item));
            for (T item : moved) {
                edit.add(list, place++, item);
            }
        }
    }

    /** Each copy goes after its original. Links among the copied cases lead to the copies; others stay as they are. */
    public static Edit duplicate(List<? extends Item> items) {
        List<Item> originals = outermost(items);
        if (originals.isEmpty()) {
            return new Edit("Duplicate", originals);
        }
        Project project = Links.projectOf(originals.get(0));
        List<Item> copies = List.copyOf(EcoreUtil.copyAll(originals));
        Map<String, String> successors = Copies.makeDistinct(copies, project, (setting, mention) -> Optional.empty());
        requireCount(project, copies);
        Edit edit = new Edit("Duplicate", copies);
        Companions.addCopies(edit, project, Companions.studiesOf(project, casesIn(originals)), successors);
        Map<Item, Integer> places = new HashMap<>();
        originals.forEach(item -> places.put(item, siblingsOf(item).indexOf(item) + 1));
        // From the back, so that no copy shifts the place of the next.
        IntStream.range(0, originals.size())
                .boxed()
                .sorted(Comparator.comparing(i -> -places.get(originals.get(i))))
                .forEach(i -> putIn(
                        edit, (Container) originals.get(i).eContainer(), places.get(originals.get(i)), copies.get(i)));
        return edit;
    }

    private static List<? extends Item> siblingsOf(Item item) {
        Container parent = (Container) item.eContainer();
        return item instanceof Folder ? parent.getFolders() : parent.getCases();
    }

    static void putIn(Edit edit, Container parent, int index, Item item) {
        if (item instanceof Folder folder) {
            edit.add(parent.getFolders(), index, folder);
        } else {
            edit.add(parent.getCases(), index, (Case) item);
        }
    }

    private static void takeOut(Edit edit, Item item) {
        Container parent = (Container) item.eContainer();
        if (item instanceof Folder folder) {
            edit.remove(parent.getFolders(), folder);
        } else {
            edit.remove(parent.getCases(), (Case) item);
        }
    }

    /** The folders and cases of a selection that are not inside another of its folders. */
    static List<Item> outermost(List<? extends Item> items) {
        List<Folder> folders = only(items, Folder.class);
        return items.stream()
                .distinct()
                .filter(item -> item instanceof Folder || item instanceof Case)
                .filter(item -> !EcoreUtil.isAncestor(folders, item.eContainer()))
                .map(Item.class::cast)
                .toList();
    }

    static List<Case> casesIn(List<? extends Item> items) {
        List<Case> cases = new ArrayList<>();
        only(items, Folder.class).forEach(folder -> cases.addAll(Projects.cases(folder)));
        cases.addAll(only(items, Case.class));
        return cases;
    }

    static <T> List<T> only(List<? extends Item> items, Class<T> type) {
        return items.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Keeps a project within the limits of its file. */
    static void requireRoom(Container parent, List<? extends Item> added) {
        requireCount(Links.projectOf(parent), added);
        requireDepth(parent, added);
    }

    private static void requireCount(Project project, List<? extends Item> added) {
        if (Projects.cases(project).size() + casesIn(added).size() > Projects.MAX_CASES) {
            throw new RefusedEdit("A project can hold " + Projects.MAX_CASES + " cases at most.");
        }
    }

    private static void requireDepth(Container parent, List<? extends Item> added) {
        int depth = heightOf(only(added, Folder.class));
        for (EObject each = parent; each instanceof Folder; each = each.eContainer()) {
            depth++;
        }
        if (depth > Projects.MAX_FOLDER_DEPTH) {
            throw new RefusedEdit("Folders can be nested " + Projects.MAX_FOLDER_DEPTH + " deep at most.");
        }
    }

    private static int heightOf(List<Folder> folders) {
        return folders.stream()
                .mapToInt(folder -> 1 + heightOf(folder.getFolders()))
                .max()
                .orElse(0);
    }
}
