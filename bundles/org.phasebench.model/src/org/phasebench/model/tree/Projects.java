package org.phasebench.model.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.model.Case;
import org.phasebench.model.Container;
import org.phasebench.model.Folder;
import org.phasebench.model.Input;
import org.phasebench.model.Project;
import org.phasebench.model.ProjectFactory;

/** Makes projects and finds things in them. */
public final class Projects {
    /** The version of the file format that this release writes. */
    public static final int FORMAT = 1;

    public static final String STANDARD_ATMOSPHERE = "101325 Pa";

    public static final int MAX_CASES = 100_000;
    public static final int MAX_FOLDER_DEPTH = 50;

    private static final String ID_LETTERS = "bcdfghjklmnpqrstvwxz23456789";
    private static final int ID_LENGTH = 12;

    private Projects() {}

    public static Project empty() {
        Project project = ProjectFactory.eINSTANCE.createProject();
        project.setFormat(FORMAT);
        project.setAtmosphere(STANDARD_ATMOSPHERE);
        project.setTitleBlock(ProjectFactory.eINSTANCE.createTitleBlock());
        return project;
    }

    /** Random rather than counted, so that cases added to two copies of a file can be merged. */
    public static String newId() {
        StringBuilder id = new StringBuilder();
        for (int i = 0; i < ID_LENGTH; i++) {
            id.append(ID_LETTERS.charAt(ThreadLocalRandom.current().nextInt(ID_LETTERS.length())));
        }
        return id.toString();
    }

    /** Every case at any depth, in the order of the tree and the report: a container's own before its folders'. */
    public static List<Case> cases(Container container) {
        List<Case> cases = new ArrayList<>(container.getCases());
        for (Folder folder : container.getFolders()) {
            cases.addAll(cases(folder));
        }

        return cases;
    }

    public static Optional<Case> findCase(Container container, String id) {
        return cases(container).stream().filter(each -> each.getId().equals(id)).findFirst();
    }

    public static Optional<Input> findInput(Case owner, String name) {
        return owner.getInputs().stream()
                .filter(input -> input.getName().equals(name))
                .findFirst();
    }

    /** The object itself, or the nearest one around it, that has this type. */
    public static <T> Optional<T> enclosing(EObject part, Class<T> type) {
        for (EObject each = part; each != null; each = each.eContainer()) {
            if (type.isInstance(each)) {
                return Optional.of(type.cast(each));
            }
        }
        return Optional.empty();
    }
}
