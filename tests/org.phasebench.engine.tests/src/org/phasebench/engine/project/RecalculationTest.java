package org.phasebench.engine.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.phasebench.engine.Progress;
import org.phasebench.model.Case;
import org.phasebench.units.UnitSet;

class RecalculationTest {
    private final Bench bench = new Bench();

    @Test
    void calculatesOnlyWhatAChangeReaches() {
        List<Case> chain = bench.chain(10);
        CaseResult head = bench.result(chain.get(0));
        assertEquals(10, bench.heater.takeCalls());
        bench.set(chain.get(7), "rise: 2 K");
        assertSame(head, bench.result(chain.get(0)));
        assertEquals(3, bench.heater.takeCalls());
        bench.set(chain.get(2), "massFlow: 2 kg/s");
        bench.results();
        assertEquals(1, bench.heater.takeCalls(), "the outlet has not moved");
        bench.run(TreeEdits.rename(chain.get(4), "Middle"));
        bench.run(TreeEdits.setNotes(chain.get(4), "A note"));
        assertEquals("Middle", bench.result(chain.get(4)).name());
        assertEquals(0, bench.heater.takeCalls());
    }

    @Test
    void comparesTheMethodsOnceAndOnlyWhenAsked() {
        CaseResult result = bench.result(bench.add("A"));
        assertEquals(1, bench.heater.takeCalls());
        result.comparison(Progress.NONE);
        assertEquals(
                4, result.comparison(Progress.NONE).orElseThrow().outcomes().size());
        assertEquals(3, bench.heater.takeCalls());
    }

    @Test
    void followsAChainOfTenThousand() {
        List<Case> chain = bench.chain(10_000);
        assertEquals(10_293.15, bench.number(chain.getLast(), "outlet"), 1e-6);
        chain.forEach(each -> Bench.input(each, "massFlow").setValue("20 kg/s"));
        assertTrue(bench.result(chain.getLast()).problems().size() < 10);
        CaseEdits.setInput(chain.get(0), bench.catalogue, "inlet", Entry.link("[9999].outlet"))
                .execute();
        assertTrue(bench.result(chain.get(5)).problems().get(0).text(UnitSet.SI).contains("9988 more"));
    }

    @Test
    void canBeCancelledAndTakenUpAgain() {
        ProjectResults before = bench.results();
        List<Case> chain = bench.chain(100);
        AtomicInteger asked = new AtomicInteger();
        assertThrows(
                CancellationException.class, () -> before.update(bench.snapshot(), () -> asked.incrementAndGet() > 20));
        assertTrue(bench.heater.takeCalls() < 20);
        assertEquals(393.15, bench.number(chain.getLast(), "outlet"), 1e-9);
    }

    @Test
    void aSnapshotIsNotMovedByLaterEdits() {
        Case only = bench.add("A");
        ProjectSnapshot snapshot = bench.snapshot();
        bench.set(only, "rise: 20 K");
        assertEquals(
                10,
                ProjectResults.of(snapshot, Progress.NONE)
                        .cases()
                        .get(0)
                        .value("warming")
                        .number());
    }

    @Test
    void randomEditsGiveWhatCalculatingAfreshGives() {
        Random random = new Random(5);
        List<Case> cases = bench.chain(6);
        for (int round = 0; round < 400; round++) {
            Case owner = cases.get(random.nextInt(cases.size()));
            String other = "[" + cases.get(random.nextInt(cases.size())).getName() + "].";
            Edit edit = switch (random.nextInt(11)) {
                case 0 -> set(owner, "inlet", Entry.link(other + "outlet"));
                case 1 -> set(owner, "rise", Entry.iteratedLink("5 K + " + other + "warming / 2", "1 K"));
                case 2 -> set(owner, "massFlow", Entry.typed(Math.pow(4, random.nextInt(5)) + " kg/s"));
                case 3 -> TreeEdits.rename(owner, "Case " + round);
                case 4 -> CaseEdits.chooseMethod(owner, bench.task.methods().get(random.nextInt(4)));
                case 5 -> set(owner, "duty", Entry.typed("50 kW"));
                case 6 -> set(owner, "rise", Entry.link("5 K + " + other + "warming / 2"));
                case 7 -> set(owner, "inlet", Entry.link(other + "inlet + 1 K"));
                default -> set(owner, "inlet", Entry.typed(300 + random.nextInt(2) + " K"));
            };
            edit.execute();
            assertEquals(summary(ProjectResults.of(bench.project, bench.catalogue)), summary(bench.results()));
        }
    }

    private Edit set(Case owner, String input, Entry entry) {
        return CaseEdits.setInput(owner, bench.catalogue, input, entry);
    }

    private static String summary(ProjectResults results) {
        return results.cases().stream().map(each -> each.value("outlet")).toList() + Bench.describe(results);
    }
}
