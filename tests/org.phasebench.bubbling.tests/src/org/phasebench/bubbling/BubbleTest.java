package org.phasebench.bubbling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.engine.Status;
import org.phasebench.testing.Calc;

/** Single bubbles, holes, plates and the gamma-ray reading. */
class BubbleTest {
    private static final String PLATE = "bubbling.perforated-plate";
    private static final String GAMMA = "bubbling.gamma-void";

    @Test
    void aBubbleThatFillsItsTubeRisesAsASlug() {
        Calc calc = Calc.of("bubbling.bubble-rise", "mendelson", "bubbleDiameter=0.08", "diameter=0.1");
        assertEquals(0.35 * Math.sqrt(9.80665 * 0.1), calc.number("riseVelocity"), 0.003);
        assertEquals(
                Status.INVALID,
                Calc.of("bubbling.bubble-rise", "mendelson", "bubbleDiameter=1").status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"kutateladze-styrikovich", "kutateladze-viscous", "gaddis-vogelpohl", "davidson-schuler"})
    void theBubblesCarryAllTheGas(String method) {
        Calc calc = Calc.of("bubbling.orifice", method, "orificeVelocity=40");
        double flow = calc.number("frequency") * Math.PI / 6 * Math.pow(calc.number("bubbleDiameter"), 3);
        assertEquals(40 * Math.PI * 1e-6, flow, 1e-15);
        assertTrue(calc.messages().contains("continuous jet"));
    }

    @ParameterizedTest
    @CsvSource({
        "kutateladze-styrikovich, 7.81, 5.32",
        "kutateladze-viscous, 7.22, 4.96",
        "uniform-discharge, 15.2, 10.4",
        "mersmann-ruff, 11.0, 12.7"
    })
    void theMinimumHoleVelocityForAirAndWater(String method, double small, double large) {
        assertEquals(
                small,
                Calc.of(PLATE, method, "gas=Air", "orificeDiameter=1 mm").number("minimumOrificeVelocity"),
                0.005 * small);
        assertEquals(
                large,
                Calc.of(PLATE, method, "gas=Air", "orificeDiameter=10 mm").number("minimumOrificeVelocity"),
                0.005 * large);
    }

    @Test
    void aPlateWeepsBeyondItsMaximumOpenArea() {
        double most = Calc.of(PLATE, "mersmann-ruff").number("maximumOpenArea");
        assertFalse(Calc.of(PLATE, "mersmann-ruff", "openArea=" + 0.99 * most)
                .messages()
                .contains("weep"));
        assertTrue(Calc.of(PLATE, "mersmann-ruff", "openArea=" + 1.01 * most)
                .messages()
                .contains("weep"));
    }

    @Test
    void aGammaReadingSpansItsCalibrationAndIsNotClamped() {
        assertEquals(0, Calc.of(GAMMA, "two-point", "mixtureCount=10000").number("voidFraction"));
        assertEquals(1, Calc.of(GAMMA, "two-point", "mixtureCount=30000").number("voidFraction"));
        Calc low = Calc.of(GAMMA, "two-point", "mixtureCount=9000");
        assertTrue(low.number("voidFraction") < 0 && low.messages().contains("outside 0 to 1"));
        assertEquals(
                Status.INVALID, Calc.of(GAMMA, "two-point", "mixtureCount=500").status());
    }
}
