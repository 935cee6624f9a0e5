package org.phasebench.io.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Progress;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.validation.BundledData;
import org.phasebench.io.report.content.Item;
import org.phasebench.model.Case;
import org.phasebench.model.Project;
import org.phasebench.model.tree.Projects;

/** What every part of one report is drawn from. */
final class Job {
    private static final int FIRST_CASE_CHAPTER = 3;

    final Project project;
    final ProjectResults results;
    /** Those that are reported. */
    final List<CaseResult> cases;

    final Figures figures;
    /** Of the built-in fluids, by name. The case chapters fill it in, so that the Basis can state each once. */
    final Map<String, String> fluidSources = new ConcurrentSkipListMap<>();

    final Evidence evidence;
    final Progress cancellation;

    private final Map<String, Integer> chapters = new HashMap<>();
    private final Map<String, Case> sources = new HashMap<>();

    Job(
            Project project,
            ProjectResults results,
            List<CaseResult> cases,
            Figures figures,
            BundledData data,
            Progress cancellation) {
        this.project = project;
        this.results = results;
        this.cases = cases;
        this.figures = figures;
        this.cancellation = cancellation;
        evidence = new Evidence(data, figures, cancellation);
        cases.forEach(each -> chapters.put(each.id(), FIRST_CASE_CHAPTER + chapters.size()));
        Projects.cases(project).forEach(each -> sources.put(each.getId(), each));
    }

    Catalogue catalogue() {
        return results.snapshot().catalogue();
    }

    /** Empty for a parameter, and for a case that is left out. */
    Optional<Integer> chapterOf(String ownerId) {
        return Optional.ofNullable(chapters.get(ownerId));
    }

    /** The studies follow the cases. */
    int chapterOfStudy(int index) {
        return FIRST_CASE_CHAPTER + cases.size() + index;
    }

    Item reference(String ownerId, String name) {
        return chapterOf(ownerId)
                .<Item>map(chapter -> new Item.Reference(chapter + " " + name, chapter))
                .orElse(Item.text(name));
    }

    Case sourceOf(CaseResult result) {
        return sources.get(result.id());
    }
}
