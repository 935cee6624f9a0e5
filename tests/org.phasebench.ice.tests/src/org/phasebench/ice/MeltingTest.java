package org.phasebench.ice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.engine.Status;
import org.phasebench.testing.Calc;

class MeltingTest {
    private static final String FREE = "ice.melting-free";
    private static final String FORCED = "ice.melting-forced";
    private static final String COLD_WATER = "churchill-cold-water";

    @ParameterizedTest
    @CsvSource({
        "2,121,172,165",
        "4,131,189,162",
        "5.2,129,185,149",
        "6,124,176,156",
        "8,68,91,215",
        "10,137,198,277",
        "15,214,329,397",
        "30,389,594,674"
    })
    void onlyTheColdWaterRuleDipsAtTheRightTemperature(
            double celsius, double tkachev, double churchill, double coldWater) {
        Map.of("tkachev", tkachev, "churchill", churchill, COLD_WATER, coldWater)
                .forEach((method, expected) -> {
                    Calc calc = Calc.of(
                            FREE, method, "shape=horizontal-cylinder", "liquidTemperature=" + celsius + " degC");
                    assertEquals(expected, calc.number("heatTransferCoefficient"), 1, method);
                    assertEquals(celsius >= 15 || COLD_WATER.equals(method), calc.status() == Status.OK, method);
                    assertEquals(celsius == 5.2 || celsius == 6, calc.messages().contains("reverses"), method);
                });
    }

    @Test
    void aPlateMeltsFromBothFaces() {
        Calc calc = Calc.of(FREE, COLD_WATER, "shape=vertical-plate", "thickness=30 mm");
        assertEquals(0.015, calc.number("recessionRate") * calc.number("meltingTime"), 1e-12);
    }

    @Test
    void aSlightlyLargerPieceLastsAsMuchLongerAsItsSurfaceTakesToRecede() {
        Calc smaller = Calc.of(FORCED, "gnielinski", "shape=cylinder", "diameter=50 mm");
        Calc larger = Calc.of(FORCED, "gnielinski", "shape=cylinder", "diameter=50.02 mm");
        double longer = larger.number("meltingTime") - smaller.number("meltingTime");
        assertEquals(1e-5, longer * smaller.number("recessionRate"), 2e-9);
    }

    @Test
    void tkachevHasNoPlate() {
        Calc calc = Calc.of(FREE, "tkachev", "shape=vertical-plate");
        assertEquals(Status.NO_RESULT, calc.status());
        assertTrue(calc.messages().contains("not applicable"));
    }

    @Test
    void aThinRodIsNoPlate() {
        assertEquals(
                Status.OK,
                Calc.of(FREE, "churchill", "shape=vertical-cylinder", "diameter=0.2")
                        .status());
        assertEquals(
                Status.OUT_OF_RANGE,
                Calc.of(FREE, "churchill", "shape=vertical-cylinder", "diameter=0.01")
                        .status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sphere", "cylinder", "plate"})
    void warnsWhereFreeConvectionRules(String shape) {
        assertTrue(Calc.of(FORCED, "gnielinski", "shape=" + shape, "liquidVelocity=0.002")
                .messages()
                .contains("Free convection"));
        assertFalse(Calc.of(FORCED, "gnielinski", "shape=" + shape).messages().contains("Free convection"));
    }
}
