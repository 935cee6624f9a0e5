package org.phasebench.engine.project;

import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.study.calibration.CalibratedMethod;
import org.phasebench.engine.study.calibration.Calibrations;
import org.phasebench.model.Calibration;
import org.phasebench.model.Project;
import org.phasebench.model.ProjectPackage;
import org.phasebench.model.Study;
import org.phasebench.model.tree.Projects;

/** Edits of a project's studies and calibrations. {@link TreeEdits} renames them and sets their notes. */
public final class StudyEdits {
    private StudyEdits() {}

    /**
     * @param name numbered if it is taken
     * @param study one that is in no project
     */
    public static Edit add(Project project, String name, Study study) {
        study.setId(Projects.newId());
        study.setName(new CaseNames(project.getStudies()).claim(name));
        return new Edit("New study", study).add(project.getStudies(), study);
    }

    /** @param changed of the same class, and in no project; its id, name and notes are not taken */
    public static Edit change(Study study, Study changed) {
        if (study.eClass() != changed.eClass()) {
            throw new RefusedEdit("A study cannot become one of another kind.");
        }
        Edit edit = new Edit("Change " + study.getName(), study);
        for (EStructuralFeature feature : study.eClass().getEAllStructuralFeatures()) {
            if (!ProjectPackage.Literals.ITEM.getEAllStructuralFeatures().contains(feature)) {
                edit.set(study, feature, Edit.valueOf(changed, feature));
            }
        }
        return edit;
    }

    public static Edit duplicate(Study study) {
        return add(Links.projectOf(study), study.getName(), EcoreUtil.copy(study));
    }

    public static Edit delete(Study study) {
        Project project = Links.projectOf(study);
        return new Edit("Delete study", project).remove(project.getStudies(), study);
    }

    /** Its id is numbered if the task already has such a method. Cases can choose it from the next snapshot on. */
    public static Edit addCalibration(Project project, Catalogue catalogue, CalibratedMethod method) {
        if (!method.id().matches("[a-z0-9]([a-z0-9.-]*[a-z0-9])?")) {
            throw new RefusedEdit("The id '" + method.id() + "' must be lower-case letters, digits and hyphens.");
        }
        Set<String> taken = Companions.calibratedIds(project, method.task());
        catalogue.findTask(method.task()).stream()
                .flatMap(task -> task.methods().stream())
                .filter(each -> !each.origin().equals(Calibrations.ORIGIN))
                .forEach(each -> taken.add(each.id()));
        Calibration made = method.toModel();
        made.setMethod(Companions.freeId(method.id(), taken));
        made.setName(new CaseNames(project.getCalibrations()).claim(method.label()));
        return new Edit("Add calibrated method", made).add(project.getCalibrations(), made);
    }

    /** Its {@linkplain Edit#notices notices} name the cases that use it: show them, and ask, before executing it. */
    public static Edit deleteCalibration(Calibration calibration) {
        Project project = Links.projectOf(calibration);
        return new Edit("Delete calibrated method", project)
                .remove(project.getCalibrations(), calibration)
                .tell(Projects.cases(project).stream()
                        .filter(each -> Companions.uses(each, calibration))
                        .map(each -> "'" + each.getName() + "' is calculated by it.")
                        .toList());
    }
}
