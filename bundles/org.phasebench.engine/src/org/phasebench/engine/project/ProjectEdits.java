package org.phasebench.engine.project;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.engine.Catalogue;
import org.phasebench.model.Link;
import org.phasebench.model.Parameter;
import org.phasebench.model.Project;
import org.phasebench.model.ProjectFactory;
import org.phasebench.model.ProjectPackage;
import org.phasebench.model.Setting;
import org.phasebench.model.TitleBlock;
import org.phasebench.model.tree.Projects;

/** Edits of what holds for a whole project: title block, notes, atmosphere and parameters. */
public final class ProjectEdits {
    private ProjectEdits() {}

    /** @param changed a changed copy of the project's title block */
    public static Edit setTitleBlock(Project project, TitleBlock changed) {
        Edit edit = new Edit("Edit title block", project);
        for (EAttribute entry : changed.eClass().getEAllAttributes()) {
            edit.set(project.getTitleBlock(), entry, changed.eGet(entry));
        }
        return edit;
    }

    public static Edit setNotes(Project project, String notes) {
        return new Edit("Edit notes", project)
                .set(project, ProjectPackage.Literals.PREAMBLE__NOTES, TreeEdits.withPlainLineEnds(notes));
    }

    /** @param text an absolute pressure with its unit */
    public static Edit setAtmosphere(Project project, String text) {
        try {
            ProjectSnapshot.readAtmosphere(text);
        } catch (InvalidInput e) {
            throw new RefusedEdit(e.getMessage());
        }
        String stored = text.isBlank() ? Projects.STANDARD_ATMOSPHERE : text.strip();
        return new Edit("Set atmosphere", project).set(project, ProjectPackage.Literals.PREAMBLE__ATMOSPHERE, stored);
    }

    /** @param kind empty to let the unit tell; a lone °C or °F is then a temperature */
    public static Edit addParameter(
            Project project, String name, Entry entry, Optional<Kind> kind, String description) {
        Parameter made = Links.filled(
                project, ProjectFactory.eINSTANCE.createParameter(), checkedName(project, name, ""), entry);
        made.setId(Projects.newId());
        made.setKind(kind.map(Kind::id).orElse(""));
        made.setDescription(description);
        return new Edit("Add parameter", made).add(project.getParameters(), made);
    }

    public static Edit setParameter(Parameter parameter, Entry entry) {
        return Links.enter(
                new Edit("Set " + parameter.getName(), parameter), Links.projectOf(parameter), parameter, entry);
    }

    public static Edit describeParameter(Parameter parameter, Optional<Kind> kind, String description) {
        return new Edit("Describe " + parameter.getName(), parameter)
                .set(
                        parameter,
                        ProjectPackage.Literals.PARAMETER__KIND,
                        kind.map(Kind::id).orElse(""))
                .set(parameter, ProjectPackage.Literals.PARAMETER__DESCRIPTION, description);
    }

    /** Its name, value, kind and description in one step. */
    public static Edit changeParameter(
            Parameter parameter, String name, Entry entry, Optional<Kind> kind, String description) {
        return new Edit("Change " + parameter.getName(), parameter)
                .then(renameParameter(parameter, name))
                .then(setParameter(parameter, entry))
                .then(describeParameter(parameter, kind, description));
    }

    /** The links to it follow. */
    public static Edit renameParameter(Parameter parameter, String wanted) {
        Project project = Links.projectOf(parameter);
        String name = checkedName(project, wanted, parameter.getName());
        Edit edit = new Edit("Rename", parameter);
        for (Setting setting : Links.within(project)) {
            Link followed = Links.rewritten(
                    setting.getLink(),
                    mention -> Optional.of(Links.Replacement.byText(name))
                            .filter(text ->
                                    mention.isParameter() && mention.name().equals(parameter.getName())));
            edit.set(setting, ProjectPackage.Literals.SETTING__LINK, followed);
        }
        return edit.set(parameter, ProjectPackage.Literals.SETTING__NAME, name);
    }

    /** Its {@linkplain Edit#notices notices} name the links that it breaks: show them, and ask, before executing it. */
    public static Edit deleteParameter(Parameter parameter, Catalogue catalogue) {
        Project project = Links.projectOf(parameter);
        return Companions.delete(new Edit("Delete parameter", project), project, List.of(), Set.of(parameter.getId()))
                .remove(project.getParameters(), parameter)
                .tell(TreeEdits.readers(project, catalogue, Set.of(parameter.getId())));
    }

    private static String checkedName(Project project, String wanted, String own) {
        String name = wanted.strip();
        if (!LinkExpression.isParameterName(name)) {
            throw new RefusedEdit("'" + name + "' cannot name a parameter. Use letters, digits and _, beginning with a"
                    + " letter, and no word that expressions use themselves.");
        } else if (!name.equals(own)
                && project.getParameters().stream()
                        .anyMatch(each -> each.getName().equals(name))) {
            throw new RefusedEdit("The project already has a parameter called " + name + ".");
        }
        return name;
    }
}
