package org.phasebench.engine.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Status;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.study.roots.Roots;
import org.phasebench.model.Case;
import org.phasebench.model.Parameter;
import org.phasebench.model.RootChoice;
import org.phasebench.units.UnitSet;

class GoalTest {
    private final Bench bench = new Bench();

    private void solve(Case owner, String input, String output, Entry target) {
        bench.run(GoalEdits.solveFor(owner, bench.catalogue, input, output, target, GoalEdits.Search.ONLY));
    }

    @Test
    void followsALinkedTargetAndCanBeLinkedFrom() {
        Parameter load = bench.parameter("load", "80 kW");
        Case first = bench.add("First");
        solve(first, "massFlow", "duty", Entry.link("load"));
        Case second = bench.add("Second", "massFlow: =2 * [First].massFlow");
        assertEquals(2, bench.number(first, "massFlow"), 1e-12);
        assertEquals(160e3, bench.number(second, "duty"), 1e-6);
        assertEquals("", bench.problems());

        bench.run(ProjectEdits.renameParameter(load, "power"));
        bench.run(ProjectEdits.setParameter(load, Entry.typed("40 kW")));
        bench.choose(first, "generous");
        assertEquals(1.6, bench.number(second, "massFlow"), 1e-12);
    }

    @Test
    void passesOnThatItsRootIsOutOfRange() {
        Case first = bench.add("First");
        solve(first, "massFlow", "duty", Entry.typed("800 kW"));
        Case second = bench.add("Second", "massFlow: =[First].massFlow / 10");
        assertEquals(Status.OUT_OF_RANGE, bench.result(second).status());
        assertEquals(1, bench.result(first).problems().size(), bench::problems);
    }

    @Test
    void blanksTheAlternativeOfWhatItSolvesFor() {
        Case owner = bench.add("First");
        solve(owner, "duty", "outlet", Entry.typed("50 °C"));
        assertEquals(120e3, bench.number(owner, "duty"), 1e-6);
        bench.add("Second", "rise: =[First].rise + 1 K");
        bench.assertProblem("Second.rise", "blank");

        Edit typing = bench.run(CaseEdits.setInput(owner, bench.catalogue, "rise", Entry.typed("5 K")));
        assertEquals(List.of("The case is no longer solved for duty."), typing.notices());
        assertEquals(20e3, bench.number(owner, "duty"), 1e-6);
    }

    @Test
    void saysWhatCanBeReachedAndLeavesNoNumberFurtherDown() {
        Case first = bench.add("First");
        solve(first, "massFlow", "duty", Entry.typed("5 MW"));
        Case second = bench.add("Second", "massFlow: =[First].massFlow");
        bench.assertProblem("First.massFlow", "No massFlow gives", "to 4000000 W");
        assertEquals(Status.NO_RESULT, bench.result(first).status());
        assertEquals(Status.NO_RESULT, bench.result(second).status());
    }

    @Test
    void neverPicksAmongRootsWithoutSayingSo() {
        TaskEntry curve = bench.catalogue.task("filmboiling.boiling-curve");
        Case owner = (Case) bench.run(CaseEdits.create(bench.project, curve, "Pool", UnitSet.METRIC))
                .subjects()
                .getFirst();
        solve(owner, "wallSuperheat", "heatFlux", Entry.typed("200 kW/m2"));
        bench.assertProblem("Pool.wallSuperheat", "Say which to take");
        List<Roots.Root> roots = bench.result(owner)
                .solution()
                .orElseThrow()
                .roots()
                .orElseThrow()
                .found();
        List<RootChoice> choices = List.of(RootChoice.LOWEST, RootChoice.NEAREST, RootChoice.HIGHEST);
        assertEquals(choices.size(), roots.size());
        for (RootChoice choice : choices) {
            bench.run(GoalEdits.solveFor(
                    owner,
                    bench.catalogue,
                    "wallSuperheat",
                    "heatFlux",
                    Entry.typed("200 kW/m2"),
                    new GoalEdits.Search(choice, "100 K", "", "")));
            assertEquals(roots.get(choices.indexOf(choice)).value(), bench.number(owner, "wallSuperheat"));
            bench.assertProblem("Pool.wallSuperheat", "The " + choice.getLiteral() + " is taken");
            assertFalse(bench.result(owner).hasFailed());
        }
    }

    @Test
    void reportsALoopThroughItsTargetAndIteratesOneThatIsMarked() {
        Case first = bench.add("First");
        bench.add("Second", "massFlow: =[First].massFlow / 2");
        solve(first, "massFlow", "duty", Entry.link("[Second].duty + 40 kW"));
        bench.assertProblem("First", "loop");
        solve(first, "massFlow", "duty", Entry.iteratedLink("[Second].duty + 40 kW", "50 kW"));
        assertEquals(2, bench.number(first, "massFlow"), 1e-6);
    }

    @Test
    void failsOnABadTargetInputOrFile() {
        Case owner = bench.add("First");
        assertThrows(RefusedEdit.class, () -> solve(owner, "fluid", "duty", Entry.typed("1")));
        assertThrows(RefusedEdit.class, () -> solve(owner, "massFlow", "hot", Entry.typed("1")));
        solve(owner, "massFlow", "duty", Entry.typed("3 bar"));
        bench.assertProblem("First.massFlow", "target", "3 bar");
        solve(owner, "massFlow", "duty", Entry.typed("3 kW"));
        bench.set(owner, "inlet: warm");
        bench.assertProblem("First.inlet", "warm");
        bench.set(owner, "inlet: 300 K");
        owner.getGoal().setInput("lost");
        bench.assertProblem("First.lost", "no such input");
    }

    @Test
    void givesWayToAnOverrideAndKeepsItsTargetWhenPastedElsewhere() {
        bench.parameter("load", "80 kW");
        Case owner = bench.add("First");
        solve(owner, "massFlow", "duty", Entry.link("load"));
        ProjectResults set = ProjectResults.of(bench.snapshot().with("First.massFlow=3"), Progress.NONE);
        assertEquals(120e3, set.cases().getFirst().value("duty").number());

        Bench other = new Bench();
        Case pasted = (Case)
                other.run(CaseClipboard.paste(CaseClipboard.copy(List.of(owner), bench.results()), other.project))
                        .subjects()
                        .getFirst();
        assertEquals(2, other.number(pasted, "massFlow"), 1e-12);
    }
}
