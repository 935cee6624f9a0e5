package org.phasebench.engine.project;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.phasebench.model.Case;
import org.phasebench.model.Item;
import org.phasebench.model.Project;
import org.phasebench.model.tree.Projects;

/** Keeps the names of a project's cases apart, since links are written with them. */
final class CaseNames {
    private final Set<String> taken = new HashSet<>();

    CaseNames(Project project) {
        this(Projects.cases(project));
    }

    CaseNames(List<? extends Item> others) {
        others.forEach(each -> taken.add(Names.folded(each.getName())));
    }

    /** The name, numbered if it is taken. */
    String claim(String wanted) {
        String name = tidy(wanted);
        String stem = name.replaceFirst(" \\([0-9]{1,6}\\)$", "");
        for (int number = 2; !taken.add(Names.folded(name)); number++) {
            name = stem + " (" + number + ")";
        }
        return name;
    }

    /** @throws RefusedEdit if the case cannot have this name */
    String check(Case renamed, String wanted) {
        String name = tidy(wanted);
        if (taken.contains(Names.folded(name)) && !Names.folded(name).equals(Names.folded(renamed.getName()))) {
            throw new RefusedEdit("The project already has a case called '" + name + "'.");
        }
        return name;
    }

    /** On one line, with single spaces. */
    static String tidy(String name) {
        String tidy = name.replaceAll("[\\s\\p{Cntrl}\\p{Z}]+", " ").strip();
        if (tidy.isEmpty()) {
            throw new RefusedEdit("A name cannot be empty.");
        }
        return tidy;
    }
}
