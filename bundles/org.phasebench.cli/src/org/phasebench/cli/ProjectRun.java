package org.phasebench.cli;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.engine.Comparison;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Work;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.project.StoredResults;
import org.phasebench.engine.study.SavedStudy;
import org.phasebench.engine.study.StudyResult;
import org.phasebench.model.Project;

/**
 * A project as {@code run} has calculated it.
 *
 * @param differences from the stored results, before any {@code --set} or {@code --method}
 * @param methodIds those named by {@code --method}
 */
record ProjectRun(
        Project project,
        ProjectResults results,
        List<StoredResults.Difference> differences,
        List<String> methodIds,
        List<Studied> studies) {

    record Studied(SavedStudy study, StudyResult result) {}
    /** Calculates every method of every case on all cores; the cases remember them. */
    static ProjectRun of(
            Call call,
            Project project,
            ProjectResults results,
            List<StoredResults.Difference> differences,
            Progress progress) {
        List<CaseResult> cases = results.cases();
        Work.map(cases.size(), Work.allCores(), progress, i -> cases.get(i).comparison(Progress.NONE));
        boolean wanted = !call.arguments().has("--no-studies") && call.format() != Format.CSV;
        List<Studied> studies = new ArrayList<>();
        for (SavedStudy study : wanted ? SavedStudy.allOf(project) : List.<SavedStudy>of()) {
            Progress own = call.console().progress("Running the study '" + study.name() + "'");
            studies.add(new Studied(study, study.run(results.snapshot(), Work.allCores(), own)));
        }
        return new ProjectRun(project, results, differences, call.arguments().all("--method"), studies);
    }

    /** The chosen method's first. */
    List<Outcome> outcomes(CaseResult result) {
        boolean all = methodIds.isEmpty() || methodIds.contains(Call.ALL_METHODS);
        List<Outcome> outcomes = new ArrayList<>();
        for (Outcome outcome :
                result.comparison(Progress.NONE).map(Comparison::outcomes).orElse(List.of())) {
            if (outcome.method().id().equals(result.methodId())) {
                outcomes.addFirst(outcome);
            } else if (all || methodIds.contains(outcome.method().id())) {
                outcomes.add(outcome);
            }
        }
        // Another method must not stand first in the place of one whose plug-in is missing.
        return result.outcome().isPresent() ? outcomes : List.of();
    }
}
