package org.phasebench.engine.study;

import java.util.List;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Progress;
import org.phasebench.engine.project.ProjectSnapshot;
import org.phasebench.model.Project;
import org.phasebench.model.Study;

/** A study of a project at one moment. Take it on the thread that edits; after that any thread may run it. */
public record SavedStudy(String id, String name, String notes, StudyPlan plan) {
    public static SavedStudy of(Study study) {
        return new SavedStudy(study.getId(), study.getName(), study.getNotes(), StudyModels.read(study));
    }

    public static List<SavedStudy> allOf(Project project) {
        return project.getStudies().stream().map(SavedStudy::of).toList();
    }

    /**
     * One that does not suit the project comes to {@link StudyResult.Unusable}, and so hides no other.
     *
     * @throws java.util.concurrent.CancellationException if it was cancelled
     */
    public StudyResult run(ProjectSnapshot snapshot, int threads, Progress progress) {
        try {
            return plan.run(snapshot, threads, progress);
        } catch (InvalidInput e) {
            return new StudyResult.Unusable(Notice.of(e));
        }
    }
}
