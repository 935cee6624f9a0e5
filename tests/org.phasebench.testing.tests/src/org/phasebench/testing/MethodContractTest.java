package org.phasebench.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasebench.api.Field;
import org.phasebench.api.Limit;
import org.phasebench.api.Measurements;
import org.phasebench.api.Method;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Series;
import org.phasebench.engine.CasePlotter;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Detail;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Status;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.Work;
import org.phasebench.units.Quantities;

/** What every registered task and method must keep to. */
class MethodContractTest {
    static Stream<TaskEntry> tasks() {
        return Catalogue.builtIn().tasks().stream();
    }

    static Stream<MethodEntry> methods() {
        return tasks().flatMap(task -> task.methods().stream());
    }

    @Test
    void everyPluginLoads() {
        assertFalse(Catalogue.builtIn().tasks().isEmpty());
        assertEquals(List.of(), Catalogue.builtIn().problems());
    }

    @ParameterizedTest
    @MethodSource("tasks")
    void taskIsDescribed(TaskEntry entry) {
        Task<EObject, EObject> task = entry.definition();
        assertNotEquals(task.id(), task.label());
        assertFalse(task.question().isBlank());
        for (Field input : task.inputs().fields()) {
            assertIsDescribed(input);
            assertFalse(input.group().isBlank(), input + " has no group");
            assertTrue(input.isOptional() || input.defaultText().isPresent(), input + " has no default");
            input.readBy().forEach(entry::method);
            input.condition().ifPresent(condition -> entry.input(condition.input()));
        }
        task.outputs().fields().forEach(MethodContractTest::assertIsDescribed);
    }

    private static void assertIsDescribed(Field field) {
        assertNotEquals(field.name(), field.label(), field + " has no label");
        assertFalse(field.help().isBlank(), field + " has no help");
        assertEquals(2, Quantities.parse("2 " + field.kind().unit(), field.kind()), 1e-12, field.name());
    }

    @ParameterizedTest
    @MethodSource("tasks")
    void defaultMethodAnswersTheDefaults(TaskEntry task) {
        Calc calc = Calc.of(task.id(), task.defaultMethod().id());
        assertTrue(calc.has(task.definition().headline().name()), calc.messages());
    }

    @ParameterizedTest
    @MethodSource("tasks")
    void everyChartDraws(TaskEntry task) {
        assertFalse(task.definition().charts().isEmpty());
        CasePlotter plotter = new CasePlotter(
                task.reader().done(), task.defaultMethod(), List.of(task.defaultMethod()), Progress.NONE);
        CasePlotter all = new CasePlotter(task.reader().done(), task.defaultMethod(), task.methods(), Progress.NONE);
        for (Chart<EObject, EObject> chart : task.definition().charts()) {
            // A chart may show what only some methods give, but drawing them all for every chart would be slow.
            assertTrue(showsSomething(plotter.draw(chart)) || showsSomething(all.draw(chart)), chart.title());
        }
    }

    private static boolean showsSomething(Plot plot) {
        return plot.series().stream()
                .filter(series -> series.style() != Series.Style.CASE)
                .flatMap(series -> series.points().stream())
                .anyMatch(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void methodIsDescribed(MethodEntry entry) {
        Method<EObject, EObject> method = entry.definition();
        assertFalse(method.label().isBlank());
        assertFalse(method.source().isBlank());
        assertFalse(method.equations().isEmpty());
        assertFalse(method.range().isEmpty() && method.rangeNote().isBlank(), "it says nothing of its range");
        List<String> tables = entry.task().definition().measurements().stream()
                .map(Measurements::id)
                .toList();
        assertTrue(tables.containsAll(method.fittedTo()));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void defaultsGiveANumberOrAReason(MethodEntry method) {
        Calc calc = Calc.of(method.task().id(), method.id());
        assertNotEquals(Status.INVALID, calc.status(), calc.messages());
        assertFalse(calc.messages().contains(MethodEntry.BROKE_DOWN), calc.messages());
        assertTrue(calc.status() == Status.OK || !calc.messages().isBlank());
    }

    /** A limit on a variable that the method never notes would never be enforced. */
    @ParameterizedTest
    @MethodSource("methods")
    void variablesOfTheRangeAreNoted(MethodEntry method) {
        Outcome outcome = Calc.of(method.task().id(), method.id()).outcome();
        for (Limit limit : method.definition().range()) {
            if (limit.test() instanceof Limit.OnVariable test
                    && limit.conditions().isEmpty()) {
                boolean noted = !Double.isNaN(outcome.working().valueOf(test.variable()));
                assertEquals(outcome.status().hasNumbers(), noted, test.variable() + " of " + method);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void manyThreadsGetTheSameAnswer(MethodEntry method) {
        EObject inputs = method.task().defaults();
        Outcome alone = method.calculate(inputs, Detail.MESSAGES);
        for (Outcome other : Work.map(8, 4, Progress.NONE, i -> method.calculate(inputs, Detail.MESSAGES))) {
            assertEquals(alone.notices(), other.notices());
            assertTrue(EcoreUtil.equals(alone.outputs(), other.outputs()));
        }
        assertTrue(EcoreUtil.equals(method.task().defaults(), inputs), "it changed its inputs");
    }
}
