package org.phasebench.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.phasebench.api.Field;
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
record Summary(Job job, List<String> remarks) {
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
        if (!job.cases.isEmpty()) {
            blocks.add(new Block.Heading("Cases"));
            blocks.add(cases());
        }
        blocks.addAll(new Criteria(job).summary());
        if (!problems.isEmpty()) {
            blocks.add(new Block.Heading("Errors and warnings"));
            blocks.add(new Block.Table(
                    List.of(Column.words("Where"), Column.brief("Kind"), Column.words("Finding")),
                    problems.stream().map(this::row).toList()));
        }
        blocks.add(TitlePage.signatures(job.project.getTitleBlock()));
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
        add(findings, unsafe, "result is", "results are", "not for design");
        add(findings, count(each -> each.status() == Status.OUT_OF_RANGE), "case is", "cases are", "out of range");
        if (findings.isEmpty()) {
            add(findings, errors, "error", "errors", "to be mended");
            add(findings, problems.size() - errors, "warning", "warnings", "to be read");
        }
        List<String> details = new ArrayList<>(List.of(scope() + " " + tally(criteria.size(), unmet)));
        long unvalidated = count(each -> each.outcome()
                .filter(outcome -> outcome.status().hasNumbers() && !job.evidence.isValidated(outcome.method()))
                .isPresent());
        if (unvalidated > 0) {
            details.add(Figures.count(
                            unvalidated, "result comes from a method that is", "results come from methods that are")
                    + " not validated against measurements.");
        }
        if (findings.isEmpty()) {
            return job.cases.isEmpty()
                    ? new Block.Banner(Tone.DOUBTFUL, "There are no cases to report", details)
                    : new Block.Banner(Tone.GOOD, "Every case is calculated and within its method's range", details);
        }
        String lead = errors > 0 ? "FAILED: " : "CAUTION: ";
        return new Block.Banner(
                errors + unsafe > 0 ? Tone.BAD : Tone.DOUBTFUL, lead + String.join("; ", findings), details);
    }

    private String scope() {
        int all = job.results.cases().size();
        if (job.cases.size() == all) {
            return "This report holds the whole project: " + Figures.count(all, "case.", "cases.");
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
                        Column.words("State"),
                        Column.words("Method, provenance, error against data")),
                job.cases.stream().map(this::row).toList());
    }

    private List<Item> row(CaseResult result) {
        Optional<Outcome> outcome = result.outcome();
        Optional<Field> output = outcome.flatMap(Verdicts::leadingOutput);
        String method = outcome.map(Outcome::method)
                .map(chosen -> chosen.definition().label() + "; "
                        + Verdicts.provenance(chosen).text() + "; " + job.evidence.brief(chosen))
                .orElse(result.taskId() + ", " + result.methodId());
        return List.of(
                job.reference(result.id(), result.name()),
                output.map(field -> Item.text(field.label())).orElse(Figures.ABSENT),
                output.map(field -> job.figures.of(field, outcome.orElseThrow().outputs(), Figures.READING_DIGITS))
                        .orElse(Figures.ABSENT),
                Verdicts.of(result),
                Item.text(method));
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
        String label = job.results
                .findCase(problem.ownerId())
                .map(owner -> Verdicts.label(owner, problem.field()))
                .orElse(problem.field());
        return text.startsWith(label) || text.startsWith(problem.field()) ? text : label + ": " + text;
    }
}
