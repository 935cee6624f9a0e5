package org.phasebench.cli;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.phasebench.api.Field;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Progress;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.CriterionResult;
import org.phasebench.engine.project.ParameterResult;
import org.phasebench.engine.project.Problem;
import org.phasebench.engine.project.StoredResults;

/** A calculated project, for people. */
record ProjectPage(ProjectRun run, Shown shown) {
    private static final int LONG_REMARK = 200;

    void write(Call call) throws IOException {
        Console console = call.console();
        if (!run.results().parameters().isEmpty()) {
            TextTable table = new TextTable("  ");
            for (ParameterResult parameter : run.results().parameters()) {
                String doubts = parameter.problems().stream()
                        .map(problem -> problem.message().format(shown.units()::format))
                        .collect(Collectors.joining(" "));
                String value = parameter.value().show(shown.units());
                table.row(parameter.name(), value, (origin(parameter, value) + " " + doubts).strip());
            }
            console.print("Parameters\n" + table + "\n");
        }
        Map<String, String> firstToRemark = new HashMap<>();
        for (CaseResult result : run.results().cases()) {
            console.line(result.name());
            console.print(body(result) + remarks(result, firstToRemark) + "\n");
        }
        for (ProjectRun.Studied each : run.studies()) {
            console.line("Study: " + each.study().name()
                    + run.results()
                            .findCase(each.study().plan().watched().ownerId())
                            .map(watched -> " (watches " + watched.name() + ")")
                            .orElse(""));
            console.print(new StudyPage(call).text(each.result(), "  ") + "\n");
        }
        if (!run.differences().isEmpty()) {
            console.line("Results of the project as saved that differ from those stored in it");
            for (StoredResults.Difference difference : run.differences()) {
                console.print(TextTable.wrap("  - ", difference.text(shown.units())));
            }
            console.line("");
        }
        console.line(summary());
    }

    /** A unit set shows 2000 kWh as 7200000 kJ, which its author would not know again. */
    private static String origin(ParameterResult parameter, String value) {
        if (parameter.typed().isEmpty()) {
            return "(linked)";
        }
        return parameter.typed().equals(value) ? "" : "(" + parameter.typed() + ")";
    }

    private String body(CaseResult result) {
        String state = result.outcome()
                .map(outcome -> " [" + outcome.method().provenanceText() + "]: " + Shown.status(outcome))
                .orElse(": no result");
        StringBuilder text =
                new StringBuilder(TextTable.wrap("  ", result.taskId() + ", " + result.methodId() + state));
        result.inputs()
                .filter(inputs -> inputs.faults().isEmpty())
                .ifPresent(inputs -> text.append(TextTable.wrap("  Inputs: ", inputs(result, inputs))));
        result.outcome().filter(outcome -> outcome.status().hasNumbers()).ifPresent(outcome -> {
            text.append(outputs(outcome));
            String spread =
                    shown.spread(result.comparisonByOwnRange(Progress.NONE).orElseThrow());
            text.append(spread.isEmpty() ? "" : "  " + spread + "\n");
        });
        result.criteria().forEach(criterion -> text.append(criterion(result, criterion)));
        for (Problem problem : result.problems()) {
            String message = problem.message().format(shown.units()::format);
            boolean named = problem.field().isEmpty()
                    || message.startsWith(problem.field() + " ")
                    || message.startsWith("Each of " + problem.field());
            String lead = problem.severity() == Problem.Severity.ERROR ? "  Error: " : "  Warning: ";
            text.append(TextTable.wrap(lead, named ? message : problem.field() + ": " + message));
        }
        return text.toString();
    }

    /** A long one, such as that on a fluid's sources, is printed once and then referred to. */
    private String remarks(CaseResult result, Map<String, String> firstToRemark) {
        StringBuilder text = new StringBuilder();
        for (Notice notice : result.outcome().map(Outcome::notices).orElse(List.of())) {
            String sentence = notice.text(shown.units());
            if (notice.level() == Notice.Level.CAUTION) {
                text.append(TextTable.wrap("  Caution: ", sentence));
            } else if (notice.level() == Notice.Level.REMARK) {
                String first =
                        sentence.length() > LONG_REMARK ? firstToRemark.putIfAbsent(sentence, result.name()) : null;
                text.append(TextTable.wrap("  Remark: ", first == null ? sentence : "as under '" + first + "'."));
            }
        }
        return text.toString();
    }

    private String inputs(CaseResult result, Inputs inputs) {
        return inputs.task().definition().inputs().fields().stream()
                .filter(field -> field.isSet(inputs.values()) && inputs.applies(field))
                .map(field -> field.name() + " = " + shown.valueWithUnit(field, inputs.values())
                        + (result.linkedValue(field.name()).isPresent() ? " (linked)" : "")
                        + result.solution()
                                .filter(solved -> solved.input() == field)
                                .map(solved -> " (solved for " + solved.output().name() + ")")
                                .orElse(""))
                .collect(Collectors.joining(", "));
    }

    private TextTable outputs(Outcome outcome) {
        TextTable table = new TextTable("    ").numbersIn(1);
        for (Field field : outcome.givenOutputs()) {
            table.row(field.name(), shown.value(field, outcome.outputs()), shown.unit(field));
        }
        return table;
    }

    private String criterion(CaseResult result, CriterionResult criterion) {
        StringBuilder text = new StringBuilder(criterion.statement().format(shown.units()::format));
        if (!criterion.description().isBlank()) {
            text.append(" (").append(criterion.description()).append(')');
        }
        if (criterion.verdict() == CriterionResult.Verdict.UNKNOWN) {
            return TextTable.wrap("  NOT TESTED: ", text.toString());
        }
        text.append("; it is ").append(criterion.value().show(shown.units()));
        criterion
                .relativeMargin()
                .or(criterion::margin)
                .ifPresent(margin -> text.append(", margin ").append(shown.difference(margin)));
        CriterionResult.Vote vote = result.vote(criterion, Progress.NONE);
        if (vote.inRange() > 1) {
            text.append("; met by " + vote.passing() + " of the " + vote.inRange() + " methods in range");
        }
        boolean met = criterion.verdict() == CriterionResult.Verdict.PASS;
        return TextTable.wrap(met ? "  Met: " : "  NOT MET: ", text.toString());
    }

    private String summary() {
        List<CaseResult> cases = run.results().cases();
        long failed = cases.stream().filter(each -> !each.status().hasNumbers()).count();
        List<CriterionResult> criteria =
                cases.stream().flatMap(each -> each.criteria().stream()).toList();
        long met = criteria.stream()
                .filter(each -> each.verdict() == CriterionResult.Verdict.PASS)
                .count();
        long warnings = run.results().problems().stream()
                .filter(problem -> problem.severity() == Problem.Severity.WARNING)
                .count();
        return Shown.count(cases.size(), "case")
                + (failed == 0 ? "" : ", " + failed + " without a result")
                + (criteria.isEmpty() ? "" : "; criteria met: " + met + " of " + criteria.size())
                + "; " + Shown.count(warnings, "warning") + ".";
    }
}
