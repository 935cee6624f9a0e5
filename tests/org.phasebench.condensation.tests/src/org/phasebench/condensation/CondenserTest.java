package org.phasebench.condensation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.condensation.Cases.assertRelative;
import static org.phasebench.condensation.Cases.assertSays;
import static org.phasebench.condensation.Cases.calc;
import static org.phasebench.condensation.Cases.water;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.api.Saturation;
import org.phasebench.engine.Status;
import org.phasebench.testing.Calc;

class CondenserTest {
    private static final String RATING = "surface-condenser";
    private static final String SIZING = "condenser-sizing";

    @ParameterizedTest
    @CsvSource({
        "4000, 2, passes=2",
        "2500, 1.2, passes=1 waterInletTemperature=275 diameter=0.019",
        "12000, 2.8, passes=4 waterInletTemperature=305 cleanliness=0.65 materialFactor=0.8 rows=7",
        "60000, 1.5, passes=3 steamFlow=0.2 waterFlow=3 quality=1",
        "2990, 2, passes=2"
    })
    void ratingADesignReturnsItsPressure(double pressure, double velocity, String shared) {
        for (String method : List.of("berman", "hei", "resistances")) {
            Calc design = calc(SIZING, method, shared + " pressure=" + pressure + " waterVelocity=" + velocity);
            Calc rating = calc(
                    RATING,
                    method,
                    shared + " tubeCount=" + (int) design.number("tubeCount") + " length=" + design.number("length"));
            assertRelative(pressure, rating.number("pressure"), 1e-7);
            for (String output : List.of("area", "overallCoefficient", "waterOutletTemperature", "heatDuty")) {
                assertRelative(design.number(output), rating.number(output), 1e-7);
            }
            assertTrue(rating.number("waterVelocity") <= velocity);
        }
    }

    @ParameterizedTest
    @CsvSource({"berman, 1800", "hei, 1800", "resistances, 1800", "berman, 400", "hei, 400", "resistances, 400"})
    void steamSurfaceAndWaterCarryTheSameHeat(String method, double waterFlow) {
        Calc calc = calc(RATING, method, "waterFlow=" + waterFlow);
        double duty = calc.number("heatDuty");
        double rise = calc.number("waterTemperatureRise");
        double terminal = calc.number("terminalDifference");
        double specificHeat =
                water().saturationAtTemperature(288.15 + rise / 2).liquid().specificHeat();
        assertRelative(
                duty, 30 * 0.92 * water().saturation(calc.number("pressure")).latentHeat(), 1e-8);
        assertRelative(duty, waterFlow * specificHeat * rise, 1e-8);
        assertRelative(
                duty,
                calc.number("overallCoefficient") * calc.number("area") * rise / Math.log(1 + rise / terminal),
                1e-8);
    }

    @ParameterizedTest
    @CsvSource({
        "berman, 278.15, 2152",
        "hei, 278.15, 2284",
        "resistances, 278.15, 2447",
        "berman, 308.15, 3250",
        "hei, 308.15, 3315",
        "resistances, 308.15, 3263"
    })
    void theCoefficientFollowsTheWaterTemperature(String method, double inlet, double coefficient) {
        assertRelative(
                coefficient,
                calc(RATING, method, "waterInletTemperature=" + inlet).number("overallCoefficient"),
                1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"berman", "hei", "resistances"})
    void anEndlessSurfaceHoldsTheWaterOutletTemperature(String method) {
        assertEquals(0, calc(RATING, method, "length=5000").number("terminalDifference"), 1e-6);
    }

    @Test
    void foulingNeverHelps() {
        assertTrue(calc(RATING, "berman", "waterInletTemperature=278.15 cleanliness=0.65")
                        .number("pressure")
                > calc(RATING, "berman", "waterInletTemperature=278.15 cleanliness=1")
                        .number("pressure"));
    }

    @Test
    void bermanCutsTheCoefficientOnlyBelowHisBoundaryLoad() {
        double nominal = calc(RATING, "berman", "").number("overallCoefficient");
        assertRelative(nominal, calc(RATING, "berman", "loadFraction=0.72").number("overallCoefficient"), 1e-9);
        assertRelative(
                0.75 * nominal, calc(RATING, "berman", "loadFraction=0.36").number("overallCoefficient"), 1e-4);
    }

    @Test
    void tooLittleWaterGivesNoDesign() {
        Calc calc = calc(SIZING, "berman", "waterFlow=500");
        assertEquals(Status.NO_RESULT, calc.status());
        assertSays("more water", calc);
    }

    @Test
    void theVentObeysDaltonAndTheGasLaw() {
        Calc vent = calc("air-removal", "berman", "");
        Saturation steam = water().saturationAtTemperature(vent.number("ventTemperature"));
        assertRelative(4000, steam.pressure() + vent.number("ejectorSlope") * 0.004, 1e-7);
        assertRelative(
                vent.number("ventSteamFlow"),
                vent.number("ventVolumeFlow") * steam.vapour().density(),
                3e-3);
    }
}
