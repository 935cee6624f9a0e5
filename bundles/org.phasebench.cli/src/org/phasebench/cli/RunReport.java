package org.phasebench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.phasebench.engine.project.StoredResults;
import org.phasebench.io.FileFaults;
import org.phasebench.io.report.Report;
import org.phasebench.io.report.ReportFormat;

/** The reports that {@code run} is asked for. */
record RunReport(Call call, Path project, List<Path> files) {
    static final String OPTION = "--report";

    /** Refuses a wrong name before anything is calculated. */
    static RunReport of(Call call, Path project) throws IOException {
        List<Path> files =
                call.arguments().all(OPTION).stream().map(Arguments::path).toList();
        for (Path file : files) {
            if (ReportFormat.of(file).isEmpty()) {
                throw new BadUsage(OPTION + " cannot be '" + file + "': its name must end in .html or .xlsx.");
            } else if (Files.exists(file) && Files.exists(project) && Files.isSameFile(file, project)) {
                throw new BadUsage(OPTION + " would overwrite the project. Give another name.");
            }
        }
        return new RunReport(call, project, files);
    }

    static List<String> pluginChanges(Call call, ProjectRun run) {
        Stream<String> missing = StoredResults.missingPlugins(run.project(), call.catalogue()).stream()
                .map(used -> "The project was saved with " + used.getName() + " " + used.getVersion()
                        + ", which is not installed.");
        Stream<String> changed = StoredResults.pluginChanges(run.project(), call.catalogue()).stream()
                .map(StoredResults.PluginChange::text);
        return Stream.concat(missing, changed).toList();
    }

    void write(ProjectRun run) {
        if (files.isEmpty()) {
            return;
        }
        Report report = new Report(project.getFileName().toString(), run.project(), call.units());
        for (String option : List.of("--set", "--method")) {
            call.arguments().all(option).stream()
                    .filter(value -> !value.equals(Call.ALL_METHODS))
                    .forEach(
                            value -> report.remarking("Not as in the saved project: run with " + option + " " + value));
        }
        if (call.arguments().has("--no-studies")) {
            report.withoutStudies();
        }
        if (call.arguments().has("--all-charts")) {
            report.withAllCharts();
        }
        run.studies().forEach(each -> report.knowing(each.study().id(), each.result()));
        pluginChanges(call, run).forEach(report::remarking);
        run.differences().forEach(difference -> report.remarking(difference.text(call.units())));
        for (Path file : files) {
            try {
                report.write(run.results(), file, call.console().progress("Writing the report"));
            } catch (IOException e) {
                throw new BadUsage("Cannot write " + file + ": " + FileFaults.describe(e), e);
            }
            call.console().tell("Wrote " + file + ".");
        }
    }
}
