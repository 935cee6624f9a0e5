package org.phasebench.cli;

import java.io.IOException;
import java.util.List;
import org.phasebench.api.Field;
import org.phasebench.engine.Status;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.study.Response;
import org.phasebench.engine.study.Solve;
import org.phasebench.engine.study.SolveResult;
import org.phasebench.engine.study.Span;

/** Finds every value of an input that gives a target. */
final class SolveCommand implements Command {
    @Override
    public String name() {
        return "solve";
    }

    @Override
    public String operands() {
        return "TASK --for INPUT --target OUTPUT=VALUE";
    }

    @Override
    public String summary() {
        return "Find every value of an input that gives a target";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.option("--for", "INPUT", "The input to find. Other inputs follow TASK as name=value.")
                .option("--target", "OUTPUT=VALUE", "What an output must come to.")
                .option("--between", "FROM..TO", "Search only here. Either end may be left out.");
        StudyOptions.declareThreads(syntax);
        syntax.example("TASK --for wallSuperheat --target 'heatFlux=200 kW/m2' pressure='2 bar'")
                .example("TASK --for diameter --target heatFlux=1.5e5 --between '3 mm..20 mm'");
    }

    @Override
    public Exit run(Call call) throws IOException {
        TaskEntry task = call.task();
        StudyOptions options = new StudyOptions(call);
        Field unknown = task.input(options.required("--for", "INPUT").strip());
        Arguments.Assignment target = Arguments.Assignment.of(options.required("--target", "OUTPUT=VALUE"));
        Response response = options.response(
                task, List.of(unknown), StudyOptions.output(task, target.name()), call.methods(task, task.methods()));
        Span range = call.arguments()
                .one("--between")
                .map(typed -> Span.parse(unknown.name(), typed))
                .orElse(Span.OPEN);
        SolveResult result = new Solve(response, response.readTarget(target.value()), range)
                .run(options.threads(), call.console().progress("Solving"));
        new StudyPage(call).write(List.of(result), json -> new StudyJson(json).solutions(result));
        if (!result.hasFailed()) {
            return Exit.DONE;
        }
        call.console().tell("No method has a root.");
        boolean invalid = result.answers().stream()
                .allMatch(answer -> answer.failure()
                        .filter(why -> why.status() == Status.INVALID)
                        .isPresent());
        return invalid ? Exit.BAD_INPUT : Exit.FAILED;
    }
}
