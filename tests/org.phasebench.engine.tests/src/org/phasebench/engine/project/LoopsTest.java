package org.phasebench.engine.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Status;
import org.phasebench.model.Case;
import org.phasebench.model.Relation;

class LoopsTest {
    private final Bench bench = new Bench();
    private final Case a = bench.add("A");
    private final Case b = bench.add("B", "inlet: =[A].outlet");

    @Test
    void refusesALoopWithItsPath() {
        Case after = bench.add("After", "inlet: =[B].outlet");
        bench.set(a, "inlet: =[B].outlet");
        bench.assertProblem("A.inlet", "loop", "[A].inlet ← [B].inlet");
        bench.assertProblem("B.inlet", "loop", "[B].inlet ← [A].inlet");
        assertEquals(Status.INVALID, bench.result(a).status());
        assertEquals(Status.NO_RESULT, bench.result(after).status());
        bench.set(a, "inlet: 300 K");
        assertEquals(330, bench.number(after, "outlet"), 1e-9);
    }

    @Test
    void refusesAParameterThatNamesItself() {
        bench.parameter("again", "=2 * again");
        bench.assertProblem("again: ", "again ← again");
    }

    @Test
    void readingInputsBothWaysIsNoLoop() {
        bench.set(a, "massFlow: =[B].massFlow", "bore: =[A].massFlow * 1 m / (1 kg/s)");
        bench.require(a, "outlet", Relation.BELOW, "=[B].outlet");
        assertEquals("", bench.problems());
    }

    /** rise = 30 K - gain × rise. Plain substitution swings for ever at a gain of 1, and runs away beyond. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 4, -0.999})
    void iteratesToTheSolution(double gain) {
        bench.set(b, "rise: =[A].warming");
        bench.iterate(a, "rise", "30 K - (" + gain + ") * [B].warming", "1 K");
        assertEquals(30 / (1 + gain), bench.number(b, "warming"), 1e-7 * 30 / (1 + gain));
    }

    @Test
    void iteratesTwoLinksAtOnceFromTheirDefaults() {
        bench.iterate(a, "massFlow", "1 kg/s + [B].duty / (100 kJ/kg)", "");
        bench.iterate(b, "rise", "[A].duty / (8 kW/K) + [B].warming / 2", "");
        // m = 1 + 0.04 r, and r = 5 m + r / 2.
        assertEquals(1 / 0.6, bench.number(a, "massFlow"), 1e-7);
        assertEquals(10 / 0.6, bench.number(b, "warming"), 1e-6);
    }

    @Test
    void stepsBackFromWhereAMethodFailsAndForgetsThatItWasOutOfRange() {
        bench.iterate(a, "massFlow", "(2 kg/s)^3 / ([A].duty / (40 kJ/kg))^2", "0.25 kg/s");
        assertEquals(2, bench.number(a, "massFlow"), 1e-7);
        assertEquals("", bench.problems());
    }

    @ParameterizedTest
    @ValueSource(strings = {"[A].warming + 1 K", "[A].warming + (1 K)^2 / [A].warming", "[A].warming^2 / (1 K) + 1 K"})
    void saysSoWhenThereIsNoSolution(String link) {
        bench.iterate(a, "rise", link, "1 K");
        bench.assertProblem("A.rise", "did not converge");
        for (Case each : List.of(a, b)) {
            assertEquals(Status.NO_RESULT, bench.result(each).status());
            assertEquals(List.of(), bench.result(each).outcome().orElseThrow().givenOutputs());
        }
    }

    @Test
    void whatIsOutOfRangeAtTheSolutionGoesRound() {
        bench.set(b, "rise: =[A].warming", "massFlow: 20 kg/s");
        bench.iterate(a, "rise", "30 K - [B].warming / 2", "1 K");
        bench.assertProblem("A.rise", "'B'", "out of range");
        assertEquals(1, bench.result(b).problems().size(), bench::problems);
    }

    @Test
    void aDoubtedCaseIsNamedOnceHoweverManyLinksLeadToIt() {
        bench.set(a, "massFlow: 20 kg/s");
        bench.set(b, "rise: =[A].warming");
        assertEquals(1, bench.result(b).problems().size(), bench::problems);
        bench.assertProblem("B.inlet", "Each of inlet and rise rests on 'A'");
        assertTrue(bench.result(b)
                .comparisonByOwnRange(Progress.NONE)
                .orElseThrow()
                .outcomes()
                .getFirst()
                .isFitForDesign());
    }

    @Test
    void aWrongDimensionShowsWhileItsSourceHasNoValue() {
        bench.set(a, "massFlow: -1 kg/s");
        bench.set(b, "rise: =[A].duty");
        bench.assertProblem("B.rise", "in the link");
    }

    @Test
    void refusesAWayRoundThatNoMarkedLinkCuts() {
        bench.iterate(a, "rise", "[B].warming / 2", "1 K");
        bench.set(a, "massFlow: =[B].duty / (100 kJ/kg)");
        bench.assertProblem("A.massFlow", "loop", "[B].inlet");
    }

    @Test
    void blamesAFaultInsideTheLoopOnItsOwnInput() {
        bench.iterate(a, "rise", "[B].warming / 2", "1 K");
        bench.set(b, "massFlow: -1 kg/s");
        bench.assertProblem("B.massFlow", "above 0");
        bench.assertProblem("A.rise", "'B'", "start value");
        bench.iterate(a, "rise", "[B].warming / 2", "1 m");
        bench.assertProblem("A.rise", "start value is unusable");
    }
}
