package org.phasebench.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.phasebench.api.Formula;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Comparison;
import org.phasebench.engine.Contribution;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Origin;
import org.phasebench.engine.PluginProblem;
import org.phasebench.engine.Status;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.Working;

/** Whatever an office's method does, it ends in a status and leaves the other methods alone. */
class PluginMethodTest {
    private static final String TASK = "pipeflow.void-fraction";
    private static final Origin OFFICE = new Origin("office", "1", "", true);

    private static Catalogue with(String id, Formula<EObject, EObject> formula) {
        Method<EObject, EObject> method =
                Method.named(id, "Ours").source("A test", Provenance.IN_HOUSE).formula(formula);
        return Catalogue.builtIn()
                .with(List.of(new Contribution(
                        OFFICE, registry -> registry.method(TASK, EObject.class, EObject.class, method))));
    }

    private static Formula<EObject, EObject> giving(String output, double value) {
        return (in, out, context) -> out.eSet(out.eClass().getEStructuralFeature(output), value);
    }

    private static Calc ours(Formula<EObject, EObject> formula) {
        TaskEntry task = with("ours", formula).task(TASK);
        Comparison comparison = Comparison.of(task.reader().done(), task.methods(), Detail.MESSAGES);
        assertEquals(Status.OK, comparison.outcome("steiner").orElseThrow().status());
        return new Calc(comparison.outcome("ours").orElseThrow());
    }

    private static Calc inATube(Formula<EObject, EObject> formula) {
        TaskEntry tube = with("ours", formula).task("pipeflow.tube");
        return new Calc(tube.method("custom")
                .calculate(tube.reader().text("voidMethod", "ours").done(), Detail.MESSAGES));
    }

    private static void assertNoResult(Calc calc, String cause) {
        assertEquals(Status.NO_RESULT, calc.status());
        assertTrue(calc.messages().contains(cause), calc.messages());
        assertEquals(List.of(), calc.outcome().givenOutputs());
    }

    @Test
    void anExceptionNamesThePlugin() {
        assertNoResult(
                ours((in, out, context) -> {
                    throw new IllegalStateException("broken");
                }),
                "broken in office");
    }

    @Test
    void impossibleNumbersAreNotPassedOn() {
        assertNoResult(ours(giving("voidFraction", Double.NaN)), "not a finite number");
        assertNoResult(ours(giving("voidFraction", 1.2)), "impossible voidFraction");
        assertNoResult(ours((in, out, context) -> {}), "no output");
    }

    @Test
    void aMethodBuiltOnItselfEnds() {
        assertNoResult(ours((in, out, context) -> context.part(TASK, "ours").result(in)), "built on itself");
    }

    @Test
    void itCanBeChosenInsideAComposedMethod() {
        assertEquals(0.6, inATube(giving("voidFraction", 0.6)).number("outletVoidFraction"));
    }

    @Test
    void anOutputThatAPartLeavesEmptyIsNotReadAsZero() {
        assertNoResult(inATube(giving("slipRatio", 2)), "voidFraction");
    }

    @Test
    void aTakenIdIsReportedAndTheFirstKeepsIt() {
        Catalogue catalogue = with("steiner", giving("voidFraction", 0.6));
        assertFalse(catalogue.task(TASK).method("steiner").origin().inHouse());
        assertEquals(
                List.of(OFFICE),
                catalogue.problems().stream().map(PluginProblem::origin).toList());
    }

    @Test
    void theWorkingOfAPartThatIsCalledOnceIsShown() {
        Predicate<Working.Step> coopers =
                step -> "Molar mass in g/mol".equals(step.variable().label());
        assertTrue(Calc.of("boiling.finned-tube", "cooper-uniform").outcome().working().steps().stream()
                .anyMatch(coopers));
    }
}
