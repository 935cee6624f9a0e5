package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasebench.model.Case;
import org.phasebench.model.Container;
import org.phasebench.model.Criterion;
import org.phasebench.model.Folder;
import org.phasebench.model.Goal;
import org.phasebench.model.Identified;
import org.phasebench.model.Item;
import org.phasebench.model.Parameter;
import org.phasebench.model.Project;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.ProjectPackage;
import org.phasebench.model.Setting;
import org.phasebench.model.file.ProjectText;
import org.phasebench.model.file.UnreadableProject;
import org.phasebench.model.tree.Projects;
import org.phasebench.units.Numbers;
import org.phasebench.units.UnitSet;

/**
 * Copies folders and cases as text, which is itself a small project file. In it every link also has its value of the
 * moment, and a parameter for each mention holds that mention's value, with the id of its owner as the description.
 */
public final class CaseClipboard {
    private final Project project;
    private final Project clip;
    private final Map<String, Parameter> mentioned = new HashMap<>();
    private final Map<String, Identified> present = new HashMap<>();
    private final Set<String> notices = new LinkedHashSet<>();

    private CaseClipboard(Project project, Project clip) {
        this.project = project;
        this.clip = clip;
        clip.getParameters().forEach(each -> mentioned.put(each.getName(), each));
        Projects.cases(project).forEach(each -> present.put(each.getId(), each));
        project.getParameters().forEach(each -> present.put(each.getId(), each));
    }

    /** @param results of the project as it is now */
    public static String copy(List<? extends Item> items, ProjectResults results) {
        Project clip = Projects.empty();
        List<Item> copies = List.copyOf(EcoreUtil.copyAll(TreeEdits.outermost(items)));
        clip.getFolders().addAll(TreeEdits.only(copies, Folder.class));
        clip.getCases().addAll(TreeEdits.only(copies, Case.class));
        clip.setAtmosphere(Numbers.shortest(results.snapshot().atmosphere()) + " Pa");
        items.stream().findFirst().ifPresent(item -> Companions.pack(Links.projectOf(item), clip));
        Names names = results.snapshot().names();
        Map<String, Parameter> mentions = new LinkedHashMap<>();
        for (Setting setting : Links.within(clip)) {
            Case owner = (Case) setting.eContainer();
            Key key = setting instanceof Criterion
                    ? Key.limit(owner.getId(), owner.getCriteria().indexOf(setting))
                    : setting instanceof Goal ? Key.target(owner.getId()) : Key.input(owner.getId(), setting.getName());
            setting.setValue(
                    results.find(key).map(value -> value.typed(UnitSet.METRIC)).orElse(""));
            Map<String, String> sources =
                    SettingText.LinkText.of(setting.getLink()).sources();
            for (Mention mention : LinkExpression.mentionsIn(setting.getLink().getExpression())) {
                Names.attempt(() -> names.resolve(mention, sources))
                        .ifPresent(source -> mentions.put(mention.text(), note(mention, source, results)));
            }
        }
        clip.getParameters().addAll(mentions.values());
        return ProjectText.format(clip);
    }

    private static Parameter note(Mention mention, Key source, ProjectResults results) {
        Parameter note = ProjectFactory.eINSTANCE.createParameter();
        note.setName(mention.text());
        note.setDescription(source.ownerId());
        if (results.find(source).orElse(null) instanceof Value.Quantity quantity) {
            note.setValue(LinkExpression.literal(quantity.amount()));
        }
        return note;
    }

    /** A quick look, for enabling Paste. */
    public static boolean canPaste(String text) {
        return text.contains(ProjectPackage.eNS_URI);
    }

    /**
     * Links among the copied cases lead to the copies, and links to what this project holds too stay. Any other
     * becomes its value, and the edit's {@linkplain Edit#notices notices} say so.
     */
    public static Edit paste(String text, Container target) {
        try {
            return new CaseClipboard(
                            Links.projectOf(target),
                            ProjectText.parse(text.strip()).project())
                    .into(target);
        } catch (UnreadableProject e) {
            throw new RefusedEdit("The clipboard holds no cases: " + e.getMessage());
        }
    }

    private Edit into(Container target) {
        List<Item> copies = new ArrayList<>(clip.getFolders());
        copies.addAll(clip.getCases());
        TreeEdits.requireRoom(target, copies);
        Set<String> copied = Projects.cases(clip).stream().map(Case::getId).collect(Collectors.toSet());
        for (Setting setting : Links.within(clip)) {
            List<Mention> mentions = LinkExpression.mentionsIn(setting.getLink().getExpression());
            boolean anyAtHand = mentions.stream()
                    .map(this::ownerOf)
                    .anyMatch(owner -> copied.contains(owner) || present.containsKey(owner));
            if (mentions.isEmpty() || anyAtHand || setting.getValue().isEmpty()) {
                setting.setValue("");
            } else {
                tell(setting, setting.getLink().getExpression(), "is now the value " + setting.getValue());
                setting.setLink(null);
            }
        }
        Edit edit = new Edit("Paste", copies);
        Companions.unpackCalibrations(edit, clip, project);
        Companions.addCopies(
                edit, project, clip.getStudies(), Copies.makeDistinct(copies, project, this::replacementOf));
        warnOfAtmosphere();
        clip.getFolders().clear();
        clip.getCases().clear();

        copies.forEach(copy -> TreeEdits.putIn(edit, target, TreeEdits.AT_END, copy));
        return edit.tell(List.copyOf(notices));
    }

    private String ownerOf(Mention mention) {
        Parameter note = mentioned.get(mention.text());
        return note == null ? "" : note.getDescription();
    }

    private Optional<Links.Replacement> replacementOf(Setting setting, Mention mention) {
        Identified owner = present.get(ownerOf(mention));
        Parameter note = mentioned.get(mention.text());
        if (owner instanceof Case source) {
            return Optional.of(Links.Replacement.byCase(mention, source.getName(), source.getId()));
        } else if (owner instanceof Parameter source) {
            return Optional.of(Links.Replacement.byText(source.getName()));
        } else if (note == null
                || note.getValue().isEmpty()
                || note.getDescription().isEmpty()) {
            tell(setting, mention.text(), "was left behind and had no value, so check the link");
            return Optional.empty();
        }
        tell(setting, mention.text(), "is now the value " + note.getValue());
        return Optional.of(Links.Replacement.byText("(" + note.getValue() + ")"));
    }

    private void tell(Setting setting, String link, String fate) {
        String owner = ((Case) setting.eContainer()).getName();
        notices.add("In " + Mention.text(owner, "", setting.getName()) + ", " + link + " " + fate + ".");
    }

    private void warnOfAtmosphere() {
        Optional<Double> from = Names.attempt(() -> ProjectSnapshot.readAtmosphere(clip.getAtmosphere()));
        if (!from.equals(Names.attempt(() -> ProjectSnapshot.readAtmosphere(project.getAtmosphere())))) {
            notices.add("Gauge pressures were over " + clip.getAtmosphere() + ", and are now over "
                    + project.getAtmosphere() + ".");
        }
    }
}
