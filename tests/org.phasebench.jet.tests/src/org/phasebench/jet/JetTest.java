package org.phasebench.jet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.engine.Status;
import org.phasebench.testing.Calc;

/** One jet or drop. */
class JetTest {
    private static final String HEATING = "jet.heating";
    private static final String LENGTH = "jet.length";
    private static final String DROP = "jet.drop-heating";
    private static final String SERIES = "kutateladze-series";

    @Test
    void theLengthByAnUpperBoundIsItselfNotForDesignAndSaysSoOnce() {
        Calc sized = Calc.of(LENGTH, "abramovich");
        assertTrue(sized.outcome().method().definition().unsafeForDesign().isPresent());
        assertEquals(2, sized.messages().split("Not for design", -1).length, sized.messages());
    }

    @ParameterizedTest
    @CsvSource({
        "kutateladze-series, 0.4",
        "kutateladze-series, 0.001",
        "kutateladze, 0.35",
        "vasiliev, 0.3",
        "abramovich, 0.02",
        "laminar, 2"
    })
    void theLengthReturnsTheDesignPoint(String method, double length) {
        Calc rated = Calc.of(HEATING, method, "length=" + length);
        Calc sized = Calc.of(LENGTH, method, "outletSubcooling=" + rated.number("outletSubcooling"));
        assertEquals(length, sized.number("length"), 1e-8 * length);
        for (String output : List.of("outletTemperature", "heatTransferCoefficient", "heatDuty", "condensateFlow")) {
            assertEquals(rated.number(output), sized.number(output), 1e-8 * rated.number(output), output);
        }
        assertEquals(rated.status(), sized.status());
        assertEquals(rated.outcome().isFitForDesign(), sized.outcome().isFitForDesign());
    }

    @Test
    void aTargetOutOfReachSaysWhy() {
        assertTrue(
                Calc.of(LENGTH, "kutateladze", "outletSubcooling=60").messages().contains("shortest jet"));
        assertEquals(
                Status.NO_RESULT,
                Calc.of(LENGTH, "laminar", "diameter=0.1", "outletSubcooling=1").status());
        assertEquals(
                Status.INVALID, Calc.of(LENGTH, SERIES, "outletSubcooling=80").status());
        assertTrue(Calc.of(LENGTH, SERIES, "outletSubcooling=1").messages().contains("jet.tray"));
    }

    @Test
    void aJetRunsFromItsInletToSaturation() {
        assertEquals(293.15, Calc.of(HEATING, SERIES, "length=1e-12").number("outletTemperature"), 1e-3);
        Calc endless = Calc.of(HEATING, SERIES, "length=1e4");
        assertEquals(0, endless.number("outletSubcooling"));
        assertTrue(endless.number("heatTransferCoefficient") > 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.005, 0.4})
    void theProfileAveragesToTheMixedTemperature(double length) {
        int rings = 500;
        double mean = 0;
        for (int i = 0; i < rings; i++) {
            double radius = (i + 0.5) / rings;
            mean += 2
                    * radius
                    / rings
                    * Calc.of("jet.profile", SERIES, "length=" + length, "relativeRadius=" + radius)
                            .number("localSubcooling");
        }
        assertEquals(Calc.of(HEATING, SERIES, "length=" + length).number("outletSubcooling"), mean, 0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "jet.heating, vasiliev",
        "jet.length, vasiliev",
        "jet.profile, laminar",
        "jet.tray, vasiliev",
        "jet.drop-heating, conduction"
    })
    void everyResultStatesWhatItNeglects(String task, String method) {
        assertTrue(Calc.of(task, method).messages().contains("free of air"));
        assertFalse(Calc.of(task, method).messages().contains("Jakob"));
        assertTrue(Calc.of(task, method, "pressure=2e6").messages().contains("Jakob"));
    }

    @Test
    void aDropFallsFreelyAtFirstAndSteadilyAtLast() {
        double free = Math.sqrt(2e-7 / 9.80665);
        assertEquals(
                free,
                Calc.of(DROP, "conduction", "liquidVelocity=0", "height=1e-7").number("contactTime"),
                1e-3 * free);
        Calc mist = Calc.of(DROP, "conduction", "diameter=5e-5", "height=1e4");
        assertEquals(1e4, mist.number("contactTime") * mist.number("finalVelocity"), 1);
        assertTrue(Calc.of(DROP, "conduction", "liquidVelocity=50").messages().contains("shatters"));
    }
}
