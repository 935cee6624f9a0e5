package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasebench.model.Case;
import org.phasebench.model.Link;
import org.phasebench.model.Project;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.ProjectPackage;
import org.phasebench.model.Setting;
import org.phasebench.model.Source;
import org.phasebench.model.tree.Projects;

/** Makes and rewrites the links in a model. */
final class Links {
    private Links() {}

    /** Adds to an edit what puts an entry into a setting. */
    static Edit enter(Edit edit, Project project, Setting setting, Entry entry) {
        Link link = entry instanceof Entry.Linked linked ? create(project, linked, setting.getLink()) : null;
        return edit.set(
                        setting,
                        ProjectPackage.Literals.SETTING__VALUE,
                        entry instanceof Entry.Typed(String text) ? text : "")
                .set(setting, ProjectPackage.Literals.SETTING__LINK, link);
    }

    /** Fills a setting that is not yet in the project. */
    static <T extends Setting> T filled(Project project, T setting, String name, Entry entry) {
        setting.setName(name);
        enter(new Edit("", setting), project, setting, entry).execute();
        return setting;
    }

    /** A name that fits no single case now keeps the case that it was tied to. */
    private static Link create(Project project, Entry.Linked entry, Link old) {
        Map<String, String> sources = new HashMap<>(
                old == null ? Map.of() : SettingText.LinkText.of(old).sources());
        List<Case> cases = Projects.cases(project);
        for (Mention mention : LinkExpression.mentionsIn(entry.expression())) {
            List<Case> named = cases.stream()
                    .filter(each ->
                            !mention.isParameter() && each.getName().strip().equalsIgnoreCase(mention.caseName()))
                    .toList();
            if (named.size() == 1) {
                sources.put(mention.caseName(), named.get(0).getId());
            }
        }
        Link link = ProjectFactory.eINSTANCE.createLink();
        link.setIterate(entry.iterate());
        link.setStart(entry.start());
        return tie(link, entry.expression(), sources);
    }

    private static Link tie(Link link, String expression, Map<String, String> sources) {
        link.setExpression(expression);
        link.getSources().clear();
        LinkExpression.mentionsIn(expression).stream()
                .map(Mention::caseName)
                .distinct()
                .filter(sources::containsKey)
                .forEach(name -> {
                    Source source = ProjectFactory.eINSTANCE.createSource();
                    source.setName(name);
                    source.setCaseId(sources.get(name));
                    link.getSources().add(source);
                });
        return link;
    }

    /** The settings in it that have a link. */
    static List<Setting> within(EObject root) {
        List<Setting> linked = new ArrayList<>();
        root.eAllContents().forEachRemaining(part -> {
            if (part instanceof Setting setting && setting.getLink() != null) {
                linked.add(setting);
            }
        });
        return linked;
    }

    /** What is to stand for a mention: other text, and the case that it names, if any. */
    record Replacement(String text, String caseName, String caseId) {
        static Replacement byCase(Mention mention, String caseName, String caseId) {
            return new Replacement(Mention.text(caseName, mention.method(), mention.name()), caseName, caseId);
        }

        static Replacement byText(String text) {
            return new Replacement(text, "", "");
        }
    }

    /** A copy of the link with some mentions replaced, and the rest as typed. */
    static Link rewritten(Link link, Function<Mention, Optional<Replacement>> replace) {
        Map<String, String> old = SettingText.LinkText.of(link).sources();
        Map<String, String> sources = new HashMap<>();
        StringBuilder text = new StringBuilder(link.getExpression());
        List<Mention> mentions = LinkExpression.mentionsIn(link.getExpression());
        for (Mention mention : mentions.reversed()) {
            Optional<Replacement> replacement = replace.apply(mention);
            replacement.ifPresent(found -> text.replace(mention.start(), mention.end(), found.text()));
            String name = replacement.map(Replacement::caseName).orElse(mention.caseName());
            String id = replacement.map(Replacement::caseId).orElse(old.get(name));
            String other = id == null || name.isEmpty() ? null : sources.put(name, id);
            if (other != null && !other.equals(id)) {
                throw new RefusedEdit("The link " + link.getExpression() + " already uses the name '" + name
                        + "' for another case. Mend that link first.");
            }
        }
        return mentions.isEmpty() ? EcoreUtil.copy(link) : tie(EcoreUtil.copy(link), text.toString(), sources);
    }

    /** The id of the case that a mention is tied to; or else of the first of these with its name. */
    static Optional<String> caseIdOf(Mention mention, Link link, Collection<Case> cases) {
        if (mention.isParameter()) {
            return Optional.empty();
        }
        return Optional.ofNullable(SettingText.LinkText.of(link).sources().get(mention.caseName()))
                .or(() -> cases.stream()
                        .filter(each -> each.getName().strip().equalsIgnoreCase(mention.caseName()))
                        .map(Case::getId)
                        .findFirst());
    }

    static Project projectOf(EObject part) {
        return Projects.enclosing(part, Project.class)
                .orElseThrow(() -> new RefusedEdit("It is no longer in a project."));
    }
}
