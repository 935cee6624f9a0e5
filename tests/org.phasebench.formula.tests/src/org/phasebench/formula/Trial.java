package org.phasebench.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Detail;
import org.phasebench.engine.InputReader;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;
import org.phasebench.units.UnitSet;

/** One case of a method. The lines of a formula that is given here start at line 6 of its file. */
record Trial(Outcome outcome) {
    static final String CYLINDER = "filmboiling.horizontal-cylinder";

    static String text(String task, String lines) {
        return "task: " + task + "\nmethod: mine\nversion: 2\nauthor: Test office\nsource: Report #12\n" + lines;
    }

    static FormulaFile check(String text) {
        return FormulaFile.check("mine.formula", text, Catalogue.builtIn());
    }

    static MethodEntry method(String text) {
        FormulaFile file = check(text);
        assertEquals(
                List.of(),
                file.diagnostics().stream().filter(Diagnostic::isError).toList(),
                text);
        return methodOf(file);
    }

    static MethodEntry methodOf(FormulaFile file) {
        return file.addedTo(Catalogue.builtIn())
                .task(file.taskId().orElseThrow())
                .method(file.methodId().orElseThrow());
    }

    static Trial of(String lines, String... inputs) {
        return of(method(text(CYLINDER, lines)), inputs);
    }

    static Trial of(MethodEntry method, String... inputs) {
        InputReader reader = method.task().reader();
        for (String input : inputs) {
            reader.text(input.split("=")[0], input.split("=")[1]);
        }
        return new Trial(method.calculate(reader.done(), Detail.WORKING));
    }

    double number(String output) {
        assertTrue(outcome.status().hasNumbers(), this::messages);
        return outcome.number(outcome.method().task().definition().outputs().field(output));
    }

    double noted(String symbol) {
        assertTrue(outcome.status().hasNumbers(), this::messages);
        return outcome.working().steps().stream()
                .filter(step -> step.variable().symbol().equals(symbol))
                .findFirst()
                .orElseThrow()
                .value();
    }

    String messages() {
        return outcome.notices().stream()
                .map(notice -> notice.text(UnitSet.METRIC))
                .collect(Collectors.joining("\n"));
    }

    Trial is(Status status, String... words) {
        assertEquals(status, outcome.status(), this::messages);
        for (String word : words) {
            assertTrue(messages().contains(word), this::messages);
        }
        return this;
    }
}
