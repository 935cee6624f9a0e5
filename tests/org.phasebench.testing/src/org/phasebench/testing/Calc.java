package org.phasebench.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import org.phasebench.api.Field;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Detail;
import org.phasebench.engine.InputReader;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;
import org.phasebench.engine.TaskEntry;
import org.phasebench.units.UnitSet;

/** One calculation, written as on the command line. */
public record Calc(Outcome outcome) {
    /** @param assignments each {@code name=value} */
    public static Calc of(String taskId, String methodId, String... assignments) {
        TaskEntry task = Catalogue.builtIn().task(taskId);
        InputReader reader = task.reader();
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            reader.text(sides[0], sides[1]);
        }
        return new Calc(task.method(methodId).calculate(reader.done(), Detail.WORKING));
    }

    public Status status() {
        return outcome.status();
    }

    /** Fails the test, with the messages, if the method did not give this output. */
    public double number(String output) {
        return outcome.number(given(output));
    }

    public String word(String output) {
        return given(output).word(outcome.outputs());
    }

    public boolean has(String output) {
        return field(output).isSet(outcome.outputs());
    }

    /** All messages, in SI, a line each. */
    public String messages() {
        return outcome.notices().stream().map(notice -> notice.text(UnitSet.SI)).collect(Collectors.joining("\n"));
    }

    private Field given(String output) {
        assertTrue(has(output), () -> outcome.method() + " gave no " + output + ": " + messages());
        return field(output);
    }

    private Field field(String output) {
        return outcome.method().task().definition().outputs().field(output);
    }
}
