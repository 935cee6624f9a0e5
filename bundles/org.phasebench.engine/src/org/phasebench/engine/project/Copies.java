package org.phasebench.engine.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasebench.model.Case;
import org.phasebench.model.Folder;
import org.phasebench.model.Item;
import org.phasebench.model.Link;
import org.phasebench.model.Project;
import org.phasebench.model.Setting;
import org.phasebench.model.tree.Projects;

/** Fits copied folders and cases into a project. */
final class Copies {
    private Copies() {}

    /**
     * Gives them fresh ids and free names, and leads the links among them to the copies.
     *
     * @param outside says what becomes of a mention of anything that was not copied
     * @return the new id of each case, by its old one
     */
    static Map<String, String> makeDistinct(
            List<Item> copies, Project project, BiFunction<Setting, Mention, Optional<Links.Replacement>> outside) {
        CaseNames names = new CaseNames(project);
        List<Case> cases = TreeEdits.casesIn(copies);
        Map<String, Links.Replacement> successors = new HashMap<>();
        for (Case copy : cases) {
            successors.put(copy.getId(), new Links.Replacement("", names.claim(copy.getName()), Projects.newId()));
        }
        for (Case copy : cases) {
            for (Setting setting : Links.within(copy)) {
                Link link = setting.getLink();
                setting.setLink(Links.rewritten(
                        link,
                        mention -> Links.caseIdOf(mention, link, cases)
                                .map(successors::get)
                                .map(next -> Links.Replacement.byCase(mention, next.caseName(), next.caseId()))
                                .or(() -> outside.apply(setting, mention))));
            }
        }
        EcoreUtil.getAllContents(copies).forEachRemaining(part -> {
            if (part instanceof Case copy) {
                Links.Replacement successor = successors.get(copy.getId());
                copy.setName(successor.caseName());
                copy.setId(successor.caseId());
            } else if (part instanceof Folder folder) {
                folder.setId(Projects.newId());
            }
        });
        Map<String, String> ids = new HashMap<>();
        successors.forEach((old, successor) -> ids.put(old, successor.caseId()));
        return ids;
    }
}
