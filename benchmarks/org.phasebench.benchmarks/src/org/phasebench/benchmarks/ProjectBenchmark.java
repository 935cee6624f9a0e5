package org.phasebench.benchmarks;

import java.nio.file.Path;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Progress;
import org.phasebench.engine.project.CaseEdits;
import org.phasebench.engine.project.Entry;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.project.ProjectSnapshot;
import org.phasebench.model.Case;
import org.phasebench.model.Project;
import org.phasebench.model.file.ProjectFile;
import org.phasebench.model.file.UnreadableProject;
import org.phasebench.model.tree.Projects;

/** Prints the seconds to open and calculate a project in a new process, and to follow edits of its first case. */
public final class ProjectBenchmark {
    private static final int EDITS = 11;

    private ProjectBenchmark() {}

    public static void main(String[] arguments) throws UnreadableProject {
        long start = System.nanoTime();
        Catalogue catalogue = Catalogue.builtIn();
        Project project = ProjectFile.open(Path.of(arguments[0])).project();
        ProjectResults results = ProjectResults.of(project, catalogue);
        double opening = Times.since(start);
        Case first = Projects.cases(project).getFirst();
        Times edits = new Times();
        for (int edit = 1; edit <= EDITS; edit++) {
            start = System.nanoTime();
            CaseEdits.setInput(first, catalogue, "pressure", Entry.typed(40 + edit + " bar"))
                    .execute();
            results = results.update(ProjectSnapshot.of(project, catalogue), Progress.NONE);
            edits.add(Times.since(start));
        }
        if (results.hasFailed()) {
            throw new IllegalStateException(
                    "The project has failed: " + results.problems().getFirst());
        }
        System.out.println(opening + " " + edits.firstAndMedian());
    }
}
