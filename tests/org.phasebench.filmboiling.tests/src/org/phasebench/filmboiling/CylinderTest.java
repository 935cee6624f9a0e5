package org.phasebench.filmboiling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.phasebench.engine.Status;
import org.phasebench.testing.Calc;

class CylinderTest {
    private static final String TASK = "filmboiling.horizontal-cylinder";

    @Test
    void theDefaultCaseIsInRangeAndDrawsNoWarning() {
        Calc calc = Calc.of(TASK, "siviour");
        assertEquals(Status.OK, calc.status());
        assertEquals("", calc.messages());
    }

    @Test
    void aSaturatedMethodIsALowerBoundInColdLiquid() {
        Calc cold = Calc.of(TASK, "bromley", "subcooling=40");
        assertEquals(Status.OUT_OF_RANGE, cold.status());
        assertEquals(Calc.of(TASK, "bromley").number("heatFlux"), cold.number("heatFlux"));
        assertEquals(Status.OK, Calc.of(TASK, "bromley", "subcooling=2").status());
    }

    @Test
    void theGainVanishesWithTheSubcooling() {
        Calc calc = Calc.of(TASK, "nishikawa-ito", "subcooling=1e-6");
        assertEquals(0, calc.number("liquidHeatFlux"), 1e-5 * calc.number("heatFlux"));
    }

    @Test
    void warnsWhereSiviourLostHisFilm() {
        assertTrue(Calc.of(TASK, "siviour", "wallSuperheat=444", "subcooling=55")
                .messages()
                .contains("may collapse"));
    }

    @Test
    void aFrozenPoolIsRefused() {
        Calc calc = Calc.of(TASK, "siviour", "subcooling=120");
        assertEquals(Status.INVALID, calc.status());
        assertTrue(calc.messages().startsWith("subcooling"));
    }

    @Test
    void frederkingHopenfeldIsNeverFitForDesign() {
        Calc calc = Calc.of(TASK, "frederking-hopenfeld", "subcooling=20");
        assertEquals(Status.OK, calc.status());
        assertFalse(calc.outcome().isFitForDesign());
        assertEquals(
                Status.NO_RESULT,
                Calc.of(TASK, "frederking-hopenfeld", "fluid=Methanol", "wallSuperheat=200", "subcooling=20")
                        .status());
    }
}
