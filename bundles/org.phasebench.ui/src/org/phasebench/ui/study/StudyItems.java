package org.phasebench.ui.study;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Image;
import org.phasebench.engine.project.Edit;
import org.phasebench.engine.project.StudyEdits;
import org.phasebench.engine.study.SavedStudy;
import org.phasebench.engine.study.calibration.Multiplier;
import org.phasebench.model.Calibration;
import org.phasebench.model.Item;
import org.phasebench.model.Project;
import org.phasebench.model.SolveStudy;
import org.phasebench.model.Study;
import org.phasebench.model.SweepStudy;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.commands.Placement;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.settings.Consequences;
import org.phasebench.ui.tree.ProjectsView;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Mark;
import org.phasebench.ui.widgets.Prompts;

/** What the tree shows of a project's studies and calibrated methods, and what can be done to them there. */
public final class StudyItems {
    private StudyItems() {}

    public static Stream<Item> of(Project project) {
        return Stream.concat(project.getStudies().stream(), project.getCalibrations().stream());
    }

    public static boolean isOne(Object element) {
        return element instanceof Study || element instanceof Calibration;
    }

    /** The tree's selection while the tree is in use, and else the study in front. */
    public static List<Item> selected() {
        if (CaseEditors.page() != null && CaseEditors.page().getActivePart() instanceof ProjectsView tree) {
            List<?> selection = tree.viewer().getStructuredSelection().toList();
            return selection.stream().allMatch(StudyItems::isOne)
                    ? selection.stream().map(Item.class::cast).toList()
                    : List.of();
        }
        return StudyEditor.active().stream().<Item>map(StudyEditor::study).toList();
    }

    public static Image icon(Item item) {
        if (hasLostItsSubject(item)) {
            return Mark.ERROR.icon();
        }
        return Look.icon(item instanceof Study ? "study" : "validation");
    }

    private static boolean hasLostItsSubject(Item item) {
        if (!(item instanceof Study study) || !(item.eContainer() instanceof Project project)) {
            return false;
        }
        String id = SavedStudy.of(study).plan().watched().ownerId();
        return Projects.findCase(project, id).isEmpty()
                && project.getParameters().stream()
                        .noneMatch(each -> each.getId().equals(id));
    }

    public static String describe(Item item) {
        if (!(item instanceof Calibration fit)) {
            return item.getName() + "\n"
                    + (item instanceof SweepStudy ? "Sweep" : item instanceof SolveStudy ? "Solve for" : "Uncertainty")
                    + (hasLostItsSubject(item) ? "\nWhat it watches is no longer in the project." : "");
        }
        return fit.getName() + "\nA calibrated method of " + fit.getTask() + ": " + fit.getOutput() + " by "
                + fit.getBase() + ", fitted to " + fit.getData() + ".\n"
                + new Multiplier(fit.getMultiplier(), fit.getLow(), fit.getHigh(), fit.getError(), fit.getRows())
                        .describe();
    }

    private static OpenProject owner(Item item) {
        return OpenProjects.get().ownerOf(item).orElseThrow();
    }

    public static void open(Item item) {
        if (item instanceof Study study) {
            StudyEditor.open(owner(study), study);
        } else {
            Prompts.inform("Calibrated Method", describe(item));
        }
    }

    /** Two calibrated methods that are the same would serve nothing, so those are passed over. */
    public static void duplicate(List<Item> items) {
        for (Item item : items) {
            if (item instanceof Study study) {
                Edit edit = StudyEdits.duplicate(study);
                owner(study).execute(edit);
                Placement.reveal(edit.subjects());
                open((Item) edit.subjects().getFirst());
            }
        }
    }

    public static void delete(List<Item> items) {
        for (Item item : items) {
            Edit edit = item instanceof Study study
                    ? StudyEdits.delete(study)
                    : StudyEdits.deleteCalibration((Calibration) item);
            if (Consequences.acceptDeleting(edit, "'" + item.getName() + "'")) {
                owner(item).execute(edit);
            }
        }
    }
}
