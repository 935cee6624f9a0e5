package org.phasebench.engine.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.api.Kind;
import org.phasebench.engine.Progress;
import org.phasebench.model.Case;
import org.phasebench.model.Criterion;
import org.phasebench.model.Relation;

class CriteriaTest {
    private final Bench bench = new Bench();
    private final Case heater = bench.add("Heater");

    @Test
    void givesTheMarginAndTheVoteOfTheMethodsInRange() {
        bench.require(heater, "duty", Relation.BELOW, "45 kW");
        assertEquals(CriterionResult.Verdict.PASS, criterion().verdict());
        assertEquals(Kind.HEAT_FLOW.of(5000), criterion().margin().orElseThrow());
        assertEquals(1 / 9.0, criterion().relativeMargin().orElseThrow().value(), 1e-12);
        assertEquals(new CriterionResult.Vote(1, 2), bench.result(heater).vote(criterion(), Progress.NONE));
        assertFalse(bench.results().hasFailed());
    }

    @Test
    void aBrokenLimitFailsTheProject() {
        bench.require(heater, "outlet", Relation.AT_LEAST, "35 °C");
        assertEquals(Kind.TEMPERATURE_DIFFERENCE.of(-5), criterion().margin().orElseThrow());
        assertEquals(Optional.empty(), criterion().relativeMargin());
        bench.assertProblem("Heater.outlet", "fails");
        assertTrue(bench.results().hasFailed());
    }

    @ParameterizedTest
    @CsvSource({
        "outlet, at-most, 86 °F, PASS",
        "outlet, below, 86 °F, FAIL",
        "massFlow, above, 3 t/h, PASS",
        "hot, equal-to, No, PASS",
        "fluid, other-than, water, FAIL",
        "hot, equal-to, perhaps, UNKNOWN",
        "duty, below, 3 m, UNKNOWN",
        "loss, below, 3 kW, UNKNOWN",
        "bore, below, 3 mm, UNKNOWN",
        "bore, other-than, 3 mm, UNKNOWN"
    })
    void testsNumbersAndWords(String tested, String relation, String limit, CriterionResult.Verdict verdict) {
        bench.require(heater, tested, Relation.get(relation), limit);
        assertEquals(verdict, criterion().verdict());
        assertEquals(verdict != CriterionResult.Verdict.PASS, bench.results().hasFailed());
    }

    @Test
    void aLimitCanBeLinkedAndCarriesItsDoubts() {
        bench.add("Boiler", "massFlow: 20 kg/s");
        bench.require(heater, "duty", Relation.AT_MOST, "=[Boiler].duty / 10");
        assertEquals(40_000, criterion().margin().orElseThrow().value(), 1e-6);
        bench.assertProblem("Heater.duty", "'Boiler'", "out of range");
    }

    @Test
    void isChangedAndRemoved() {
        bench.require(heater, "duty", Relation.BELOW, "1 kW");
        Criterion only = heater.getCriteria().get(0);
        bench.run(CaseEdits.changeCriterion(only, bench.catalogue, "warming", Relation.ABOVE, Entry.typed("1 K"), ""));
        assertEquals("warming > 1 K", criterion().statement().toString());
        only.setName("retired");
        bench.assertProblem("Heater.retired", "cannot be tested");
        bench.run(CaseEdits.removeCriterion(only, bench.catalogue));
        assertEquals("", bench.problems());
        assertThrows(RefusedEdit.class, () -> bench.require(heater, "hot", Relation.BELOW, "yes"));
    }

    private CriterionResult criterion() {
        return bench.result(heater).criteria().get(0);
    }
}
