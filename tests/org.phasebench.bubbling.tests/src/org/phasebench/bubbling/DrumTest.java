package org.phasebench.bubbling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.engine.Status;
import org.phasebench.testing.Calc;

/** Level swell, carry-over and the separator. */
class DrumTest {
    private static final String LAYER = "bubbling.layer";
    private static final String CARRYOVER = "bubbling.carryover";

    @ParameterizedTest
    @ValueSource(strings = {"kutateladze", "sterman", "wilson", "zuber-findlay", "kataoka-ishii", "akita-yoshida"})
    void swellingKeepsTheLiquidAndTheGasFlow(String method) {
        Calc calc = Calc.of(LAYER, method, "pressure=3e6", "liquidHeight=0.8", "superficialGasVelocity=0.2");
        double voidFraction = calc.number("voidFraction");
        assertEquals(0.8, calc.number("mixtureHeight") * (1 - voidFraction), 1e-12);
        assertEquals(0.8, calc.number("mixtureHeight") - calc.number("levelSwell"), 1e-12);
        assertEquals(0.2, calc.number("vapourVelocity") * voidFraction, 1e-12);
        // Saturated water and steam at 3 MPa weigh 821.9 and 15.0 kg/m³.
        double weight = 9.80665 * (821.9 * 0.8 + 15.0 * calc.number("levelSwell"));
        assertEquals(weight, calc.number("pressureDrop"), 1e-3 * weight);
        assertEquals(0, Calc.of(LAYER, method, "superficialGasVelocity=1e-12").number("levelSwell"), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kutateladze", "sterman", "wilson"})
    void aSteamLawWarnsOfAColdColumnAndStopsAtAVoidOfOne(String method) {
        assertTrue(Calc.of(LAYER, method, "gas=Air").messages().contains("by about half"));
        assertEquals(
                Status.NO_RESULT,
                Calc.of(LAYER, method, "pressure=1e7", "superficialGasVelocity=20")
                        .status());
    }

    @ParameterizedTest
    @CsvSource({
        "zuber-findlay, gas=Air, pressure=1e6, OK",
        "zuber-findlay, gas=none, pressure=1e6, OUT_OF_RANGE",
        "zuber-findlay, gas=none, pressure=1e7, OK",
        "zuber-findlay, gas=Air, pressure=1e5, OUT_OF_RANGE",
        "akita-yoshida, gas=Air, pressure=1e5, OK",
        "akita-yoshida, gas=none, pressure=1e5, OUT_OF_RANGE",
        "kataoka-ishii, gas=Air, diameter=0.02, OUT_OF_RANGE",
        "kataoka-ishii, gas=none, diameter=0.02, OK",
        "kataoka-ishii, gas=Air, temperature=400, INVALID"
    })
    void theRangeDependsOnTheGas(String method, String gas, String other, Status expected) {
        assertEquals(expected, Calc.of(LAYER, method, gas, other).status());
    }

    @ParameterizedTest
    @CsvSource({"sterman, 0.6, 2e-4", "kataoka-ishii, 0.6, 2e-4", "kataoka-ishii, 0.6, 1e-7", "kataoka-ishii, 3, 2e-4"})
    void theAllowableVelocityGivesTheAllowableEntrainment(String method, double height, double allowed) {
        double velocity = Calc.of(CARRYOVER, method, "height=" + height, "allowableEntrainment=" + allowed)
                .number("allowableVelocity");
        Calc rated = Calc.of(CARRYOVER, method, "height=" + height, "superficialGasVelocity=" + velocity);
        assertEquals(allowed, rated.number("entrainment"), 1e-9 * allowed);
    }

    @ParameterizedTest
    @CsvSource({"1, 1.15, 0.74", "17, 0.55, 0.43", "91, 0.22, 0.20", "185, 0.071, 0.065"})
    void theAllowableVelocityFallsWithPressure(int at, double sterman, double kataoka) {
        String pressure = "pressure=" + at + " at";
        assertEquals(sterman, Calc.of(CARRYOVER, "sterman", pressure).number("allowableVelocity"), 0.025 * sterman);
        assertEquals(
                kataoka, Calc.of(CARRYOVER, "kataoka-ishii", pressure).number("allowableVelocity"), 0.025 * kataoka);
    }

    @ParameterizedTest
    @CsvSource({"superficialGasVelocity=3, too low", "allowableEntrainment=0.001, too high", "height=0.3, unsafe"})
    void carryOverWarnsWhereItIsNotOnTheSafeSide(String input, String words) {
        assertTrue(Calc.of(CARRYOVER, "sterman", input).messages().contains(words));
        assertFalse(Calc.of(CARRYOVER, "sterman").messages().contains(words));
    }

    @ParameterizedTest
    @ValueSource(strings = {"kutateladze-labinsky", "souders-brown"})
    void aSeparatorAtTheConditionsOfItsTestRepeatsIt(String method) {
        assertEquals(4.3, Calc.of("bubbling.separator", method).number("allowableVelocity"), 1e-12);
        assertTrue(Calc.of("bubbling.separator", method, "referencePressure=3e7")
                .messages()
                .startsWith("referencePressure"));
    }
}
