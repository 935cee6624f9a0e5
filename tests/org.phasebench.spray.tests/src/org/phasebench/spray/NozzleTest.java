package org.phasebench.spray;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.engine.Status;
import org.phasebench.testing.Calc;

class NozzleTest {
    private static final String SWIRL = "spray.swirl-nozzle";
    private static final String SIZE = "spray.swirl-drop-size";
    private static final String PNEUMATIC = "spray.pneumatic-nozzle";

    @Test
    void theIdealNozzlePassesTheMostFlowThatItsSwirlAllows() {
        Calc calc = Calc.of(SWIRL, "abramovich");
        double swirl = calc.number("geometricCharacteristic");
        double most = 0;
        for (double f = 1e-4; f < 1; f += 1e-4) {
            most = Math.max(most, 1 / Math.sqrt(swirl * swirl / (1 - f) + 1 / (f * f)));
        }
        assertEquals(most, calc.number("dischargeCoefficient"), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"orificeDiameter", "inletDiameter"})
    void anOpeningAsWideAsTheChamberIsRefused(String input) {
        Calc calc = Calc.of(SIZE, "lefebvre", input + "=6 mm");
        assertEquals(Status.INVALID, calc.status());
        assertTrue(calc.messages().startsWith(input));
    }

    @Test
    void anUnboundedFitIsNotPassedOffAsGood() {
        Calc calc = Calc.of(SWIRL, "rizk-lefebvre", "orificeDiameter=5 mm", "pressureDrop=3 MPa");
        assertEquals(Status.OUT_OF_RANGE, calc.status());
        assertTrue(calc.messages().contains("not to be believed"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"blokh-kichkina", "lefebvre", "radcliffe"})
    void aBlankFlowIsThatOfTheIdealNozzle(String method) {
        double flow = Calc.of(SWIRL, "abramovich").number("massFlow");
        assertEquals(
                Calc.of(SIZE, method, "massFlow=" + flow).number("sauterDiameter"),
                Calc.of(SIZE, method).number("sauterDiameter"),
                1e-15);
    }

    @Test
    void theMassMeanIsHalfPiTimesTheSauterMeanAtAnExponentOfTwo() {
        Calc calc = Calc.of(SIZE, "lefebvre", "spreadExponent=2");
        assertEquals(Math.PI / 2, calc.number("massMeanDiameter") / calc.number("sauterDiameter"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "sts-fdb-1,1.2,2.3",
        "sts-fob-2,0.9,2.8",
        "sts-fdm-1,0.78,2.8",
        "glushakov,0.75,2.3",
        "two-stage,0.61,2.8"
    })
    void aNozzleTypeStandsForItsConstants(String type, String constant, String exponent) {
        assertEquals(
                Calc.of(PNEUMATIC, "vitman", "nozzleConstant=" + constant, "spreadExponent=" + exponent)
                        .number("sauterDiameter"),
                Calc.of(PNEUMATIC, "vitman", "nozzleType=" + type).number("sauterDiameter"));
    }

    @Test
    void aFitToAirIsOutOfRangeInSteamAndTheUserIsToldWhichItIs() {
        assertEquals(Status.OK, Calc.of(PNEUMATIC, "vitman", "gas=Air").status());
        Calc steam = Calc.of(PNEUMATIC, "vitman");
        assertEquals(Status.OUT_OF_RANGE, steam.status());
        assertTrue(steam.messages().contains("own vapour"));
    }

    @Test
    void aLiquidThatWouldBoilInTheGasIsRefused() {
        assertEquals(
                Status.INVALID,
                Calc.of(SWIRL, "abramovich", "gas=Air", "temperature=380").status());
    }
}
