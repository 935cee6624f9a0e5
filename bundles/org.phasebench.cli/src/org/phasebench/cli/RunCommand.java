package org.phasebench.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Progress;
import org.phasebench.engine.project.CaseResult;
import org.phasebench.engine.project.Problem;
import org.phasebench.engine.project.ProjectResults;
import org.phasebench.engine.project.ProjectSnapshot;
import org.phasebench.engine.project.StoredResults;
import org.phasebench.engine.study.calibration.Calibrations;
import org.phasebench.model.Project;
import org.phasebench.model.file.ProjectFile;
import org.phasebench.model.file.UnreadableProject;

/** Calculates a project, and leaves its file as it is. */
final class RunCommand implements Command {
    @Override
    public String name() {
        return "run";
    }

    @Override
    public String operands() {
        return "FILE.phasebench";
    }

    @Override
    public String summary() {
        return "Calculate a project's cases, criteria and studies";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.option("--set", "CASE.INPUT=VALUE", "Change an input, or a parameter, for this run only.")
                .option(RunReport.OPTION, "FILE", "Write a calculation report to a .html or .xlsx file.")
                .flag("--all-charts", "Put every chart of each case in the report, and not only its first.")
                .flag("--no-studies", "Leave out the studies that are saved in it.")
                .example("bath.phasebench --report bath.html")
                .example("bath.phasebench --set 'Heater rod.diameter=10 mm'");
    }

    @Override
    public Exit run(Call call) throws IOException {
        String file = call.arguments()
                .optionalOperand()
                .orElseGet(() -> call.arguments().operand(0, "FILE.phasebench"));
        RunReport reports = RunReport.of(call, Arguments.path(file));
        Project project = open(file);
        Progress progress = call.console().progress("Calculating the project");
        ProjectResults saved = ProjectResults.of(ProjectSnapshot.of(project, call.catalogue()), progress);
        ProjectSnapshot wanted = withMethods(call, saved);
        for (String assignment : call.arguments().all("--set")) {
            wanted = wanted.with(assignment);
        }
        ProjectResults results = wanted == saved.snapshot() ? saved : saved.update(wanted, progress);
        ProjectRun run = ProjectRun.of(call, project, results, StoredResults.differences(project, saved), progress);
        // First, so that a reader who closes the pipe early does not cost the report.
        reports.write(run);
        switch (call.format()) {
            case TABLE -> new ProjectPage(run, new Shown(call.units())).write(call);
            case CSV -> new ProjectExport(run).writeCsv(call.console().out(), call.units());
            case JSON -> new ProjectExport(run).writeJson(call.console().out());
        }
        call.console().out().flush();
        tell(call, run);
        return results.hasFailed() ? Exit.FAILED : Exit.DONE;
    }

    static Project open(String file) {
        try {
            return ProjectFile.open(Arguments.path(file)).project();
        } catch (UnreadableProject e) {
            throw new BadUsage(e.getMessage(), e);
        }
    }

    /** Each case takes the first of the named methods that its task has. */
    private static ProjectSnapshot withMethods(Call call, ProjectResults saved) {
        List<String> ids = new ArrayList<>(call.arguments().all("--method"));
        ids.removeIf(Call.ALL_METHODS::equals);
        List<String> unknown = new ArrayList<>(ids);
        ProjectSnapshot snapshot = saved.snapshot();
        for (CaseResult each : saved.cases()) {
            List<String> known = ids.stream()
                    .flatMap(id -> each.task().flatMap(task -> task.findMethod(id)).stream())
                    .map(MethodEntry::id)
                    .toList();
            unknown.removeAll(known);
            snapshot = known.isEmpty() ? snapshot : snapshot.withMethod(each.id(), known.getFirst());
        }
        if (!unknown.isEmpty()) {
            throw new BadUsage("No case of this project has a method '" + unknown.getFirst() + "'.");
        }
        return snapshot;
    }

    private static void tell(Call call, ProjectRun run) {
        run.results().snapshot().catalogue().problems().stream()
                .filter(problem -> problem.origin().equals(Calibrations.ORIGIN))
                .forEach(problem -> call.console().tell(problem.toString()));
        run.studies().stream()
                .filter(each -> each.result().hasFailed())
                .forEach(each -> call.console()
                        .tell("The study '" + each.study().name() + "' has no answer. "
                                + each.result().notes().stream()
                                        .map(note -> note.format(call.units()::format))
                                        .collect(Collectors.joining(" "))));
        RunReport.pluginChanges(call, run).forEach(call.console()::tell);
        if (call.format() != Format.TABLE) {
            run.differences().forEach(difference -> call.console().tell(difference.text(call.units())));
        }
        for (Problem problem : run.results().problems()) {
            if (problem.severity() == Problem.Severity.ERROR) {
                call.console().tell(problem.text(call.units()));
            }
        }
    }
}
