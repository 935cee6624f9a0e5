package org.phasebench.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.FieldValues;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.Work;
import org.phasebench.engine.study.Response;
import org.phasebench.engine.study.Tally;

/** The options that the studies share. */
record StudyOptions(Call call) {
    private static final int MOST_THREADS = 1024;

    static void declareThreads(Syntax syntax) {
        syntax.option("--threads", "N", "By default one for each core. The numbers are the same on any.");
    }

    static void declareOutput(Syntax syntax) {
        syntax.option("--output", "NAME", "The output to study; by default the task's first.");
    }

    int threads() {
        return whole("--threads", Work.allCores(), 1, MOST_THREADS);
    }

    int whole(String option, int usual, int min, int max) {
        long number =
                call.arguments().one(option).map(typed -> count(option, typed)).orElse((long) usual);
        if (number < min || number > max) {
            throw new BadUsage(option + " cannot be " + number + ": it must be " + min + " to " + max + ".");
        }
        return (int) number;
    }

    /** It may be written as 1e7. */
    static long count(String what, String typed) {
        double number =
                typed.strip().matches("-?\\d+(\\.\\d+)?([eE]\\+?\\d+)?") ? Double.parseDouble(typed) : Double.NaN;
        if (number != Math.rint(number)) {
            throw new BadUsage(what + " cannot be '" + typed + "': it must be a whole number.");
        }
        return (long) number;
    }

    String required(String option, String label) {
        return call.arguments().one(option).orElseThrow(() -> new BadUsage(option + " " + label + " is missing."));
    }

    Field output(TaskEntry task) {
        return call.arguments()
                .one("--output")
                .map(name -> output(task, name))
                .orElse(task.definition().headline());
    }

    static Field output(TaskEntry task, String name) {
        List<Field> outputs = task.definition().outputs().fields();
        return outputs.stream()
                .filter(output -> output.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadUsage(task.id() + " has no output '" + name + "'. Its outputs are "
                        + outputs.stream().map(Field::name).collect(Collectors.joining(", ")) + "."));
    }

    /** An input that was typed must not be dropped without a word because its alternative is varied. */
    Response response(TaskEntry task, List<Field> varied, Field output, List<MethodEntry> methods) {
        Inputs inputs = call.inputs(task, 1);
        inputs.fluidNotices().forEach(notice -> call.console().tell(notice.text(call.units())));
        Response response = Response.ofCase(inputs, varied, output, methods);
        for (Arguments.Assignment typed : call.arguments().assignments(1)) {
            Field given = task.input(typed.name());
            for (Field field : varied) {
                if (field != given
                        && field.either().isPresent()
                        && field.either().equals(given.either())
                        && !FieldValues.isBlank(typed.value())) {
                    throw new InvalidInput(
                            given.name(), "it cannot be given while its alternative, {}, is varied.", field.name());
                }
            }
        }
        return response;
    }

    /** The input is bad, rather than unanswered, if every point was invalid. */
    static Exit exitOf(List<Tally> tallies) {
        if (tallies.stream().anyMatch(Tally::anyResult)) {
            return Exit.DONE;
        }
        return tallies.stream().allMatch(tally -> tally.invalid() == tally.points()) ? Exit.BAD_INPUT : Exit.FAILED;
    }
}
