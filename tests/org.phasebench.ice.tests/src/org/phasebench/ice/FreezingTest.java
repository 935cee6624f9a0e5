package org.phasebench.ice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.engine.Status;
import org.phasebench.testing.Calc;

class FreezingTest {
    private static final String INSIDE = "ice.freezing-inside";
    private static final String GROWTH = "ice.growth";
    private static final String TIME = "ice.growth-time";
    private static final String LONDON_SEBAN = "london-seban";
    private static final double FUSION = 917 * 333_500.0;

    @ParameterizedTest
    @CsvSource({"slab,2,8", "cylinder,4,16", "sphere,6,24"})
    void frozenThroughItIsPlanksEquation(String shape, double surfaceDivisor, double iceDivisor) {
        Calc calc = Calc.of(INSIDE, "plank", "shape=" + shape);
        double conductivity = 2.22 * 273.15 / 265.65;
        double expected = FUSION / 15 * (0.094 / (surfaceDivisor * 30) + 0.094 * 0.094 / (iceDivisor * conductivity));
        assertEquals(expected, calc.number("freezingTime"), 1e-9 * expected);
        assertEquals(1, calc.number("frozenFraction"));
        assertEquals(FUSION * 0.094 / surfaceDivisor, calc.number("heatFlux") * expected, 1e-3);
    }

    @Test
    void theFitToAirIsNotForBrine() {
        assertEquals(Status.OK, Calc.of(INSIDE, "tkachev-danilova").status());
        assertTrue(Calc.of(INSIDE, "tkachev-danilova", "coolantCoefficient=500")
                .messages()
                .contains("brine"));
        assertEquals(
                Status.NO_RESULT,
                Calc.of(INSIDE, "tkachev-danilova", "shape=slab").status());
    }

    @ParameterizedTest
    @CsvSource({
        "london-seban,tube",
        "london-seban,plane",
        "tkachev-danilova,tube",
        "stefan,tube",
        "stefan,plane",
        "neumann,plane"
    })
    void theTwoGrowthTasksUndoEachOther(String method, String shape) {
        Calc grown = Calc.of(GROWTH, method, "shape=" + shape, "referenceTime=3600", "referenceThickness=0.014");
        Calc timed = Calc.of(
                TIME,
                method,
                "shape=" + shape,
                "referenceTime=3600",
                "referenceThickness=0.014",
                "thickness=" + grown.number("thickness"));
        assertEquals(7200, timed.number("time"), 1e-5);
        assertEquals(grown.number("heatFlux"), timed.number("heatFlux"), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.5, 0.99, 0.999_99})
    void onAPlaneTheTimeIsExactRightUpToTheLimit(double share) {
        double conductivity = 2.22 * 273.15 / 268.15;
        double thickness = share * conductivity * (10.0 / 300 - 1.0 / 500);
        double exact = FUSION / 300 * (-thickness - conductivity * 10 / 300 * Math.log1p(-share));
        assertEquals(
                exact,
                Calc.of(TIME, LONDON_SEBAN, "shape=plane", "thickness=" + thickness)
                        .number("time"),
                1e-7 * exact);
    }

    @Test
    void inTheEndTheCoolantTakesJustWhatTheWaterBrings() {
        Calc calc = Calc.of(GROWTH, LONDON_SEBAN, "time=1e8");
        double limit = calc.number("limitingThickness");
        assertEquals(limit, calc.number("thickness"), 2e-6 * limit);
        assertEquals(300 * (1 + limit / 0.028), calc.number("heatFlux"), 0.01);
        Calc beyond = Calc.of(TIME, LONDON_SEBAN, "thickness=" + limit);
        assertEquals(Status.NO_RESULT, beyond.status());
        assertTrue(beyond.messages().contains("never reached"));
    }

    @Test
    void waterAtItsMeltingPointSetsNoLimitInAnyUnit() {
        Calc calc = Calc.of(GROWTH, LONDON_SEBAN, "liquidTemperature=32 degF");
        assertFalse(calc.has("limitingThickness"));
        assertEquals(
                calc.number("thickness"),
                Calc.of(GROWTH, LONDON_SEBAN, "liquidTemperature=273.15001").number("thickness"),
                1e-7);
    }

    @Test
    void warmWaterKeepsTheSurfaceBare() {
        Calc calc = Calc.of(GROWTH, LONDON_SEBAN, "liquidTemperature=313.15");
        assertEquals(0, calc.number("thickness"));
        assertEquals(0, calc.number("limitingThickness"));
        assertEquals(0, calc.number("iceMass"));
        assertEquals(50 / (1.0 / 500 + 1.0 / 150), calc.number("heatFlux"), 1e-6);
    }

    @Test
    void neumannBecomesStefanWithoutSensibleHeat() {
        String[] mild = {"shape=plane", "liquidTemperature=273.15", "coolantTemperature=273.14"};
        assertEquals(
                1,
                Calc.of(GROWTH, "neumann", mild).number("thickness")
                        / Calc.of(GROWTH, "stefan", mild).number("thickness"),
                2e-5);
    }
}
