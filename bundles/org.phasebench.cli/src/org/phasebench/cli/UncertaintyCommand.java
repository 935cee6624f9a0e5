package org.phasebench.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.study.Factor;
import org.phasebench.engine.study.Response;
import org.phasebench.engine.study.Scatter;
import org.phasebench.engine.study.Uncertainty;
import org.phasebench.engine.study.UncertaintyResult;
import org.phasebench.engine.study.Variant;
import org.phasebench.model.Distribution;

/** Carries tolerances on inputs to an output. */
final class UncertaintyCommand implements Command {
    @Override
    public String name() {
        return "uncertainty";
    }

    @Override
    public String operands() {
        return "TASK --tolerance name=X ...";
    }

    @Override
    public String summary() {
        return "Carry tolerances on inputs to an output";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.option(
                        "--tolerance",
                        "name=\u00b1X[:normal]",
                        "A difference, or a share in %. The input lies anywhere within it, or with :normal within it 95 times in 100.")
                .option("--samples", "N", "By default " + Uncertainty.USUAL_SAMPLES + ".")
                .option("--seed", "N", "Of the random numbers; by default " + Uncertainty.USUAL_SEED + ".");
        StudyOptions.declareOutput(syntax);
        StudyOptions.declareThreads(syntax);
        syntax.example("TASK diameter='8 mm' --tolerance 'diameter=\u00b10.1 mm' --tolerance pressure=5%:normal");
    }

    @Override
    public Exit run(Call call) throws IOException {
        TaskEntry task = call.task();
        StudyOptions options = new StudyOptions(call);
        List<Arguments.Assignment> tolerances = call.arguments().all("--tolerance").stream()
                .map(Arguments.Assignment::of)
                .toList();
        if (tolerances.isEmpty()) {
            throw new BadUsage("--tolerance name=\u00b1X is missing.");
        }
        Response response = options.response(
                task,
                tolerances.stream().map(each -> task.input(each.name())).toList(),
                options.output(task),
                task.methods());
        List<Scatter> scatters = new ArrayList<>();
        tolerances.forEach(each -> scatters.add(scatter(response.factors().get(scatters.size()), each.value())));
        int samples =
                options.whole("--samples", Uncertainty.USUAL_SAMPLES, Uncertainty.MIN_SAMPLES, Uncertainty.MAX_SAMPLES);
        int seed = options.whole("--seed", Uncertainty.USUAL_SEED, 0, Integer.MAX_VALUE);
        List<UncertaintyResult> results = new ArrayList<>();
        for (MethodEntry method : call.methods(task, List.of(task.defaultMethod()))) {
            Variant variant = response.variants().get(task.methods().indexOf(method));
            results.add(new Uncertainty(response, variant, scatters, samples, seed)
                    .run(options.threads(), call.console().progress("Sampling " + method.id())));
        }
        new StudyPage(call).write(results, json -> {
            json.beginArray();
            for (UncertaintyResult result : results) {
                new StudyJson(json).uncertainty(result);
            }
            json.endArray();
        });
        return StudyOptions.exitOf(
                results.stream().map(UncertaintyResult::tally).toList());
    }

    private static Scatter scatter(Factor factor, String typed) {
        String[] parts = typed.split(":", 2);
        Distribution distribution = parts.length == 1
                ? Distribution.UNIFORM
                : Distribution.get(parts[1].strip().toLowerCase(Locale.ROOT));
        if (distribution == null) {
            throw new InvalidInput(
                    factor.name(), "there is no distribution '{}': it must be uniform or normal.", parts[1]);
        }
        return Scatter.of(factor, parts[0], distribution);
    }
}
