package org.phasebench.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.phasebench.api.Field;
import org.phasebench.api.Provenance;
import org.phasebench.engine.Origin;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.CriterionResult;
import org.phasebench.engine.project.Problem;
import org.phasebench.io.report.content.Block;
import org.phasebench.io.report.content.Chapter;
import org.phasebench.io.report.content.Column;
import org.phasebench.io.report.content.Item;
import org.phasebench.io.report.content.Tone;

/** The first chapter: what a checker must know before signing. */
record Summary(Job job, List<StudyChapter> studies, List<String> remarks) {
    Chapter compose() {
        List<Problem> problems = job.results.problems().stream()
                .filter(problem -> job.chapterOf(problem.ownerId()).isPresent()
                        || job.results.findCase(problem.ownerId()).isEmpty())
                .sorted((one, other) -> one.severity().compareTo(other.severity()))
                .toList();
        List<Block> blocks = new ArrayList<>(List.of(verdict(problems)));
        if (!remarks.isEmpty()) {
            blocks.add(new Block.Banner(Tone.DOUBTFUL, "About these figures", List.copyOf(remarks)));
        }

        if (!problems.isEmpty()) {
            blocks.add(new Block.Heading("Errors and warnings"));
            blocks.add(new Block.Table(
                    List.of(Column.words("Where"), Column.brief("Kind"), Column.words("Finding")),
                    problems.stream().map(this::row).toList()));
        }
        blocks.addAll(new Criteria(job).summary());
        if (!job.cases.isEmpty()) {
            blocks.add(new Block.Heading("Cases"));
            blocks.add(cases());
        }
        if (!studies.isEmpty()) {
            blocks.add(new Block.Heading("Studies"));
            blocks.add(studyList());
        }

        return new Chapter("Summary", blocks);
    }

    private Block verdict(List<Problem> problems) {
        List<CriterionResult> criteria =
                job.cases.stream().flatMap(each -> each.criteria().stream()).toList();
        long unmet = criteria.stream()
                .filter(each -> each.verdict() != CriterionResult.Verdict.PASS)
                .count();
        long errors = problems.stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .count();
        long unsafe =
                count(each -> each.outcome().filter(Outcome::unsafeForDesign).isPresent());
        List<String> findings = new ArrayList<>();
        add(findings, count(each -> !each.status().hasNumbers()), "case has", "cases have", "no result");
        add(findings, unmet, "criterion is", "criteria are", "not met");
        long unanswered =
                studies.stream().filter(each -> each.result().hasFailed()).count();
        add(findings, unanswered, "study has", "studies have", "no answer");
        add(findings, unsafe, "result is", "results are", "not for design");
        add(findings, count(each -> each.status() == Status.OUT_OF_RANGE), "case is", "cases are", "out of range");
        if (findings.isEmpty()) {
            add(findings, errors, "error", "errors", "to be mended");
            add(findings, problems.size() - errors, "warning", "warnings", "to be read");
        }
        List<String> details = new ArrayList<>(List.of(scope() + " " + tally(criteria.size(), unmet)));
        addEvidence(
                details, outcome -> !job.evidence.isValidated(outcome.method()), "not validated against measurements.");
        addEvidence(
                details,
                outcome -> outcome.method().definition().provenance() == Provenance.UNCONFIRMED,
                "from a method whose constants are unconfirmed.");
        addEvidence(details, outcome -> !Verdicts.inHouse(outcome).isEmpty(), "from an in-house method or fluid.");
        if (findings.isEmpty()) {
            return job.cases.isEmpty()
                    ? new Block.Banner(Tone.DOUBTFUL, "There are no cases to report", details)
                    : new Block.Banner(Tone.GOOD, "Every case is calculated and within its method's range", details);
        }
        String lead = errors + unanswered > 0 ? "FAILED: " : "CAUTION: ";
        return new Block.Banner(
                errors + unanswered + unsafe > 0 ? Tone.BAD : Tone.DOUBTFUL,
                lead + String.join("; ", findings),
                details);
    }

    private void addEvidence(List<String> details, Predicate<Outcome> test, String state) {
        long results = count(
                each -> each.status().hasNumbers() && test.test(each.outcome().orElseThrow()));
        add(details, results, "result is", "results are", state);
    }

    private Block studyList() {
        List<List<Item>> rows = new ArrayList<>();
        for (StudyChapter each : studies) {
            int chapter = job.chapterOfStudy(rows.size());
            rows.add(List.of(
                    new Item.Reference(chapter + " " + each.study().name(), chapter),
                    Item.text(each.subject()),
                    each.result().hasFailed() ? new Item.Text("NO ANSWER", Tone.BAD) : Item.text("run")));
        }
        return new Block.Table(List.of(Column.words("Study"), Column.words("Subject"), Column.brief("State")), rows);
    }

    private String scope() {
        int all = job.results.cases().size();
        if (job.cases.size() == all) {
            return "This report holds every case of the project, " + all + " in all.";
        }
        long failed = job.results.cases().stream()
                .filter(each -> each.hasFailed() && job.chapterOf(each.id()).isEmpty())
                .count();
        return "This report holds only " + job.cases.size() + " of the project's " + all + " cases"
                + (failed == 0 ? "." : "; of those left out, " + Figures.count(failed, "has", "have") + " failed.");
    }

    private static String tally(int criteria, long unmet) {
        return criteria == 0 ? "No criteria are set." : "Criteria met: " + (criteria - unmet) + " of " + criteria + ".";
    }

    private long count(Predicate<CaseResult> test) {
        return job.cases.stream().filter(test).count();
    }

    private static void add(List<String> findings, long number, String one, String many, String state) {
        if (number > 0) {
            findings.add(Figures.count(number, one, many) + " " + state);
        }
    }

    private Block cases() {
        return new Block.Table(
                List.of(
                        Column.words("Case"),
                        Column.words("Result"),
                        Column.quantity("Value"),
                        Column.brief("State"),
                        Column.words("Method, provenance, error against data")),
                job.cases.stream().map(this::row).toList());
    }

    private List<Item> row(CaseResult result) {
        Optional<Outcome> outcome = result.outcome();
        Optional<Field> output = outcome.flatMap(Verdicts::leadingOutput);
        StringBuilder method = new StringBuilder(outcome.map(Outcome::method)
                .map(chosen -> chosen.definition().label() + "; "
                        + Verdicts.provenance(chosen).text() + "; "
                        + job.evidence.brief(chosen, result.inputs().orElseThrow()))
                .orElse(result.taskId() + ", " + result.methodId()));
        for (Origin origin : outcome.map(Verdicts::inHouse).orElse(List.of())) {
            method.append("\nIn-house: ").append(origin.credit());
        }
        return List.of(
                job.reference(result.id(), result.name()),
                output.map(field -> Item.text(field.label())).orElse(Figures.ABSENT),
                output.map(field -> job.figures.of(field, outcome.orElseThrow().outputs(), Figures.READING_DIGITS))
                        .orElse(Figures.ABSENT),
                Verdicts.of(result),
                Item.text(method.toString()));
    }

    private List<Item> row(Problem problem) {
        return List.of(
                job.reference(problem.ownerId(), problem.ownerName().isEmpty() ? "Project" : problem.ownerName()),
                Verdicts.of(problem),
                Item.text(sentence(job, problem)));
    }

    /** With its input in front, unless it names that itself. */
    static String sentence(Job job, Problem problem) {
        String text = job.figures.text(problem.message());
        return job.results
                .findCase(problem.ownerId())
                .flatMap(CaseResult::task)
                .flatMap(task -> task.definition().inputs().find(problem.field()))
                .map(Field::label)
                .or(() -> Optional.of(problem.field())
                        .filter(field -> problem.ownerId().isEmpty()))
                .filter(label -> !text.startsWith(label) && !text.startsWith(problem.field()))
                .map(label -> label + ": " + text)
                .orElse(text);
    }
}
