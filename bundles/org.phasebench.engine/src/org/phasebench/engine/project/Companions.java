package org.phasebench.engine.project;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasebench.model.Calibration;
import org.phasebench.model.Case;
import org.phasebench.model.Parameter;
import org.phasebench.model.Pointer;
import org.phasebench.model.Project;
import org.phasebench.model.Study;
import org.phasebench.model.tree.Projects;

/** What goes with cases that are copied or deleted: their studies, and their calibrated methods. */
final class Companions {
    private Companions() {}

    private static List<Pointer> pointersOf(Study study) {
        return study.eContents().stream()
                .filter(Pointer.class::isInstance)
                .map(Pointer.class::cast)
                .toList();
    }

    /** The studies that watch one of these cases and need no other case. */
    static List<Study> studiesOf(Project project, List<Case> cases) {
        Set<String> ids = cases.stream().map(Case::getId).collect(Collectors.toSet());
        return project.getStudies().stream()
                .filter(study -> study.getWatched() != null
                        && ids.contains(study.getWatched().getOwnerId()))
                .filter(study -> pointersOf(study).stream()
                        .allMatch(each -> each.getField().isEmpty() || ids.contains(each.getOwnerId())))
                .toList();
    }

    /** @param successors the id of the copy of each case */
    static void addCopies(Edit edit, Project project, List<Study> studies, Map<String, String> successors) {
        CaseNames names = new CaseNames(project.getStudies());
        Set<String> parameters =
                project.getParameters().stream().map(Parameter::getId).collect(Collectors.toSet());
        for (Study original : studies) {
            Study copy = EcoreUtil.copy(original);
            List<Pointer> pointers = pointersOf(copy);
            if (pointers.stream()
                    .map(Pointer::getOwnerId)
                    .allMatch(id -> successors.containsKey(id) || parameters.contains(id))) {
                pointers.forEach(
                        each -> each.setOwnerId(successors.getOrDefault(each.getOwnerId(), each.getOwnerId())));
                copy.setId(Projects.newId());
                copy.setName(names.claim(copy.getName()));
                edit.add(project.getStudies(), copy);
            } else {
                edit.tell(List.of("The study '" + copy.getName()
                        + "' is left behind, since it varies a parameter that is not here."));
            }
        }
    }

    /** Deletes the studies of these cases, and names the others that need one of them. */
    static Edit delete(Edit edit, Project project, List<Case> cases, Set<String> ids) {
        List<Study> own = studiesOf(project, cases);
        for (Study study : project.getStudies()) {
            if (own.contains(study)) {
                edit.remove(project.getStudies(), study)
                        .tell(List.of("The study '" + study.getName() + "' is deleted too."));
            } else if (pointersOf(study).stream().anyMatch(each -> ids.contains(each.getOwnerId()))) {
                edit.tell(List.of("The study '" + study.getName() + "' needs what is deleted."));
            }
        }
        return edit;
    }

    static boolean uses(Case owner, Calibration calibration) {
        return owner.getTask().equals(calibration.getTask())
                && owner.getMethod().equals(calibration.getMethod());
    }

    /** Puts copies of what goes with a clipboard's cases on the clipboard. */
    static void pack(Project from, Project clip) {
        List<Case> cases = Projects.cases(clip);
        clip.getStudies().addAll(EcoreUtil.copyAll(studiesOf(from, cases)));
        for (Calibration calibration : from.getCalibrations()) {
            if (cases.stream().anyMatch(each -> uses(each, calibration))) {
                clip.getCalibrations().add(EcoreUtil.copy(calibration));
            }
        }
    }

    /** A pasted case must not pass to another calibration that happens to have the same id. */
    static void unpackCalibrations(Edit edit, Project clip, Project project) {
        for (Calibration brought : clip.getCalibrations()) {
            List<Case> users = Projects.cases(clip).stream()
                    .filter(each -> uses(each, brought))
                    .toList();
            Calibration kept = project.getCalibrations().stream()
                    .filter(each -> each.getId().equals(brought.getId()))
                    .findFirst()
                    .orElseGet(() -> {
                        Calibration copy = EcoreUtil.copy(brought);
                        copy.setMethod(freeId(copy.getMethod(), calibratedIds(project, copy.getTask())));
                        edit.add(project.getCalibrations(), copy)
                                .tell(List.of("The calibrated method " + copy.getMethod() + " is added."));
                        return copy;
                    });
            users.forEach(each -> each.setMethod(kept.getMethod()));
        }
    }

    static Set<String> calibratedIds(Project project, String task) {
        return project.getCalibrations().stream()
                .filter(each -> each.getTask().equals(task))
                .map(Calibration::getMethod)
                .collect(Collectors.toCollection(HashSet::new));
    }

    static String freeId(String wanted, Set<String> taken) {
        String id = wanted;
        for (int number = 2; taken.contains(id); number++) {
            id = wanted + "-" + number;
        }
        return id;
    }
}
