package org.phasebench.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.study.Factor;
import org.phasebench.engine.study.Response;
import org.phasebench.engine.study.Span;
import org.phasebench.engine.study.Steps;
import org.phasebench.engine.study.Sweep;
import org.phasebench.engine.study.SweepSummary;

/** Varies one or two inputs in steps. */
final class SweepCommand implements Command {
    private static final String FORM = "name=FROM..TO:N[:log]";

    @Override
    public String name() {
        return "sweep";
    }

    @Override
    public String operands() {
        return "TASK --vary ... [name=value ...]";
    }

    @Override
    public String summary() {
        return "Vary one or two inputs in steps";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.option("--vary", FORM, "N points, with both ends. Give it twice for a grid.")
                .flag("--summary", "Calculate every point, and give only the least, the mean and the most.");
        StudyOptions.declareOutput(syntax);
        StudyOptions.declareThreads(syntax);
        syntax.example("TASK --vary 'pressure=1 bar..100 bar:21:log' --method ID")
                .example("TASK --vary 'diameter=4 mm..12 mm:5' --vary 'subcooling=0..40:3' --format csv");
    }

    @Override
    public Exit run(Call call) throws IOException {
        TaskEntry task = call.task();
        StudyOptions options = new StudyOptions(call);
        List<Arguments.Assignment> varied = call.arguments().all("--vary").stream()
                .map(SweepCommand::assignment)
                .toList();
        if (varied.isEmpty()) {
            throw new BadUsage("--vary '" + FORM + "' is missing.");
        }
        Response response = options.response(
                task,
                varied.stream().map(each -> task.input(each.name())).toList(),
                options.output(task),
                call.methods(task, task.methods()));
        List<Steps> steps = new ArrayList<>();
        varied.forEach(each -> steps.add(steps(response.factors().get(steps.size()), each.value())));
        Sweep sweep = new Sweep(response, steps);
        Progress progress = call.console().progress("Sweeping " + sweep.points() + " points");
        if (call.arguments().has("--summary")) {
            SweepSummary summary = sweep.summarise(options.threads(), progress);
            new StudyPage(call).write(List.of(summary), json -> StudyJson.summary(json, summary));
            return StudyOptions.exitOf(summary.tallies());
        }
        SweepSummary summary = new SweepStream(call, sweep, options.threads(), progress).write(task);
        call.console().out().flush();
        new StudyPage(call).tellNotes(summary);
        return StudyOptions.exitOf(summary.tallies());
    }

    private static Arguments.Assignment assignment(String typed) {
        if (typed.indexOf('=') <= 0) {
            throw malformed(typed);
        }
        return Arguments.Assignment.of(typed);
    }

    private static Steps steps(Factor factor, String typed) {
        String[] parts = typed.split(":", -1);
        boolean logarithmic = parts.length == 3 && parts[2].strip().equalsIgnoreCase("log");
        if (parts.length != 2 && !logarithmic) {
            throw malformed(factor.name() + "=" + typed);
        }
        return Steps.of(
                factor,
                Span.parse(factor.name(), parts[0]),
                StudyOptions.count("The number of points", parts[1]),
                logarithmic);
    }

    private static BadUsage malformed(String typed) {
        return new BadUsage(
                "--vary '" + typed + "' is not of the form " + FORM + ", as in 'pressure=1 bar..10 bar:20'.");
    }
}
