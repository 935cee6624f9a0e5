package org.phasebench.io.report;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Work;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.study.SavedStudy;
import org.phasebench.engine.study.StudyResult;
import org.phasebench.engine.validation.BundledData;
import org.phasebench.io.AtomicFile;
import org.phasebench.io.report.content.Chapter;
import org.phasebench.io.report.content.Document;
import org.phasebench.io.report.content.HtmlWriter;
import org.phasebench.io.report.content.WorkbookWriter;
import org.phasebench.io.table.TableReader;
import org.phasebench.model.Project;
import org.phasebench.units.UnitSet;

/** A calculation report. Set it up on the thread that edits the project; any thread may then write it. */
public final class Report {
    private final String name;
    private final Project project;
    private final UnitSet units;
    private final List<String> remarks = new ArrayList<>();
    private final Map<String, StudyResult> studied = new HashMap<>();
    private BundledData data = new BundledData(TableReader::bundled);
    private Set<String> chosen;
    private boolean withStudies = true;
    private boolean allCharts;

    /**
     * Of the whole project as it stands now; later edits do not reach it.
     *
     * @param name of the project's file
     */
    public Report(String name, Project project, UnitSet units) {
        this.name = name;
        this.project = EcoreUtil.copy(project);
        this.units = units;
    }

    /** Only the cases with these ids, and the studies of them. */
    public Report only(Collection<String> caseIds) {
        chosen = Set.copyOf(caseIds);
        return this;
    }

    /** Spares scoring the methods again where that has been done. */
    public Report using(BundledData scores) {
        data = scores;
        return this;
    }

    /** Spares running a study again that has been run on the same results. */
    public Report knowing(String studyId, StudyResult result) {
        studied.put(studyId, result);
        return this;
    }

    /** Every chart of each case, in place of its first. */
    public Report withAllCharts() {
        allCharts = true;
        return this;
    }

    public Report withoutStudies() {
        withStudies = false;
        return project.getStudies().isEmpty() ? this : remarking("The project's saved studies are left out.");
    }

    /** Adds a sentence that a checker must see, such as that the figures are not those of the saved file. */
    public Report remarking(String sentence) {
        remarks.add(sentence);
        return this;
    }

    /**
     * Writes the file whole or not at all, in the {@link ReportFormat} that its name asks for. Failed cases and missing
     * plug-ins are part of the report, and no fault.
     *
     * @param results of the project as it stood when this report was made
     * @throws java.util.concurrent.CancellationException if it was cancelled
     */
    public void write(ProjectResults results, Path file, Progress progress) throws IOException {
        ReportFormat format = ReportFormat.of(file)
                .orElseThrow(() ->
                        new FileSystemException(file.toString(), null, "a report's name must end in .html or .xlsx"));
        // Opened first, so that a folder that cannot be written shows before the long part.
        AtomicFile.write(file, out -> {
            Document document = compose(results, format, progress);
            switch (format) {
                case HTML -> HtmlWriter.write(document, out, progress);
                case XLSX -> WorkbookWriter.write(document, out, progress);
            }
        });
    }

    private Document compose(ProjectResults results, ReportFormat format, Progress progress) {
        List<CaseResult> cases = results.cases().stream()
                .filter(each -> chosen == null || chosen.contains(each.id()))
                .toList();
        Job job = new Job(project, results, cases, new Figures(units), data, progress::isCancelled);
        List<SavedStudy> saved = SavedStudy.allOf(project).stream()
                .filter(each -> withStudies
                        && (chosen == null
                                || chosen.contains(each.plan().watched().ownerId())))
                .toList();
        int steps = cases.size() + saved.size();
        List<Chapter> ofCases = Work.map(
                cases.size(),
                Work.allCores(),
                progress.part(0, steps),
                i -> new CaseChapter(job, cases.get(i), allCharts).compose());
        List<StudyChapter> studies = new ArrayList<>();
        for (SavedStudy study : saved) {
            StudyResult result = studied.containsKey(study.id())
                    ? studied.get(study.id())
                    : study.run(results.snapshot(), Work.allCores(), job.cancellation);
            studies.add(new StudyChapter(job, study, result));
            progress.report(cases.size() + studies.size(), steps);
        }
        List<Chapter> chapters = new ArrayList<>();
        chapters.add(new Summary(job, studies, remarks).compose());
        chapters.add(new Basis(job).compose());
        chapters.addAll(ofCases);
        studies.forEach(study -> chapters.add(study.compose(format)));
        TitlePage title = new TitlePage(name, project.getTitleBlock());
        return new Document(title.title(), title.footer(), title.blocks(), chapters);
    }
}
