package org.phasebench.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.DynamicTest;
import org.phasebench.api.Field;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Detail;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;
import org.phasebench.engine.TaskEntry;

/** Throws seeded ordinary, extreme and boundary inputs at every method of a phenomenon. */
public final class Stress {
    private static final int CASES = Integer.getInteger("phasebench.stress.cases", 150);

    private Stress() {}

    public static Stream<DynamicTest> of(String phenomenonId) {
        List<MethodEntry> methods = Catalogue.builtIn().tasks().stream()
                .filter(task -> task.phenomenon().id().equals(phenomenonId))
                .flatMap(task -> task.methods().stream())
                .toList();
        assertFalse(methods.isEmpty(), () -> Catalogue.builtIn().problems().toString());
        return methods.stream().map(method -> DynamicTest.dynamicTest(method.toString(), () -> stress(method)));
    }

    private static void stress(MethodEntry method) {
        RandomInputs random =
                new RandomInputs(method.task(), new Random(method.toString().hashCode()));
        for (int i = 0; i < CASES; i++) {
            boolean extreme = i % 3 == 2;
            verify(method, extreme ? random.extreme() : random.ordinary(), extreme);
        }
    }

    private static void verify(MethodEntry method, EObject inputs, boolean extreme) {
        Outcome outcome = method.calculate(inputs, Detail.WORKING);
        String messages = new Calc(outcome).messages();
        String where = method + " at " + describe(method.task(), inputs) + ": " + messages;
        assertFalse(messages.contains("Exception") || messages.contains("Error") || messages.contains("NaN"), where);
        assertFalse(messages.contains("{}"), where);
        // Overflow at absurd sizes is caught by the engine, but within reason a method must give its own cause.
        assertTrue(extreme || !messages.contains(MethodEntry.BROKE_DOWN), where);
        assertTrue(outcome.status() == Status.OK || !messages.isEmpty(), where);
        if (outcome.status() == Status.OK) {
            assertEquals(List.of(), new Absurdities(inputs, outcome).find(), where);
        }
        Outcome bare = method.calculate(inputs, Detail.NUMBERS);
        assertEquals(outcome.status(), bare.status(), where);
        assertTrue(EcoreUtil.equals(outcome.outputs(), bare.outputs()), where);
    }

    private static String describe(TaskEntry task, EObject inputs) {
        List<Field> fields = task.definition().inputs().fields();
        return fields.stream().map(field -> field + "=" + field.word(inputs)).collect(Collectors.joining(" "));
    }
}
