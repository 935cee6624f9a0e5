package org.phasebench.condensation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.condensation.Cases.assertRelative;
import static org.phasebench.condensation.Cases.assertSays;
import static org.phasebench.condensation.Cases.calc;
import static org.phasebench.condensation.Cases.water;
import static org.phasebench.physics.Constants.ATMOSPHERE;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.engine.Status;
import org.phasebench.testing.Calc;

class SuperheatTest {
    private static final String COOLED = "superheated-cooled-tube";
    private static final String FLUX = "heatFlux";
    private static final double SATURATION = water().saturation(ATMOSPHERE).temperature();

    static Stream<String> methods() {
        return Stream.of("nusselt-superheat", "rohsenow", "balekjian", "balekjian-coefficient", "silver-cornell");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void vapourWallAndWaterCarryTheSameHeat(String method) {
        Calc calc = calc(COOLED, method, "foulingResistance=1e-4");
        double duty = calc.number("heatDuty");
        double wall = calc.number("wallTemperature");
        double rise = calc.number("coolantTemperatureRise");
        double perLength = Math.log(0.01905 / 0.0157) / (2 * Math.PI * 385)
                + (1e-4 + 1 / calc.number("coolantCoefficient")) / (Math.PI * 0.0157);
        Calc outside =
                calc("superheated", method, "wallTemperature=" + wall + " massFlow=" + calc.number("condensateFlow"));
        assertRelative(
                duty, 0.4 * water().saturationAtTemperature(298.15).liquid().specificHeat() * rise, 1e-9);
        assertRelative(duty, 2 * (wall - 298.15 - rise / 2) / perLength, 1e-8);
        assertRelative(duty, outside.number(FLUX) * outside.number("area"), 1e-9);
        assertRelative(Math.PI * 0.01905 * 2, outside.number("area"), 1e-9);
    }

    @Test
    void theDutyIsTheEnthalpyOfWhatCondenses() {
        Calc calc = calc(COOLED, "balekjian", "");
        double heat = water().vapour(ATMOSPHERE, 448.15).enthalpy()
                - water().saturation(ATMOSPHERE).liquid().enthalpy();
        assertRelative(calc.number("heatDuty"), calc.number("condensateFlow") * heat, 1e-9);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theDutyFallsSteadilyUntilWarmWaterDriesTheTube(String method) {
        double last = Double.POSITIVE_INFINITY;
        Calc calc = null;
        for (double inlet = 360; inlet < 376; inlet += 0.25) {
            calc = calc(COOLED, method, "coolantTemperature=" + inlet);
            if (calc.status() == Status.NO_RESULT) {
                assertSays("would leave at", calc);
            } else {
                assertTrue(calc.number("heatDuty") < last);
                last = calc.number("heatDuty");
            }
        }
        assertEquals(0, calc.number("condensateFlow"));
        assertSays("tube is dry", calc);
    }

    @ParameterizedTest
    @CsvSource({"40, 0.79", "10, 0.62", "5, 0.41"})
    void balekjiansLossGrowsTowardsSaturation(double subcooling, double ratio) {
        assertEquals(
                ratio,
                calc("superheated", "balekjian", "wallTemperature=" + (SATURATION - subcooling))
                        .number("heatFluxRatio"),
                0.006);
    }

    @Test
    void theDryPointIsWhereTheTubeDries() {
        Calc limit = calc("dry-point", "balekjian", "emissivity=0.8");
        double wall = limit.number("wallTemperature");
        Calc colder = calc("superheated", "balekjian-coefficient", "emissivity=0.8 wallTemperature=" + (wall - 1e-5));
        Calc warmer = calc("superheated", "balekjian-coefficient", "emissivity=0.8 wallTemperature=" + (wall + 1e-5));
        assertEquals("yes", colder.word("wet"));
        assertEquals("no", warmer.word("wet"));
        assertFalse(warmer.has("area") || warmer.has("heatFluxRatio"));
        assertRelative(limit.number(FLUX), colder.number(FLUX), 1e-3);
        assertRelative(limit.number(FLUX), warmer.number(FLUX), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nusselt-superheat", "nusselt-convection"})
    void saturatedVapourOnAWallGivesNusseltsFilm(String method) {
        assertEquals(
                1,
                calc("superheated-vertical", method, "vapourTemperature=373.124")
                        .number("heatFluxRatio"),
                1e-12);
    }

    @Test
    void convectionOnAWallRunsFromNusseltToAWallThatItAloneHeats() {
        String task = "superheated-vertical";
        double saturated =
                calc(task, "nusselt-convection", "vapourCoefficient=0").number(FLUX);
        double equal = saturated / (448.15 - SATURATION);
        assertEquals(
                1.31,
                calc(task, "nusselt-convection", "vapourCoefficient=" + equal).number("heatFluxRatio"),
                0.005);
        assertEquals(
                100,
                calc(task, "nusselt-convection", "vapourCoefficient=" + 100 * equal)
                        .number("heatFluxRatio"),
                1e-3);
    }

    @Test
    void theKineticLawsAgreeWithOneAnother() {
        double hertz = calc("interface", "hertz-knudsen", "").number(FLUX);
        assertRelative(hertz, calc("interface", "silver", "").number(FLUX), 0.004);
        assertRelative(2 * hertz, calc("interface", "schrage-linear", "").number(FLUX), 0.005);
        assertRelative(2 * hertz / 1.03, calc("interface", "schrage", "").number(FLUX), 0.01);
    }

    @Test
    void superheatStopsSchragesFlux() {
        Calc calc = calc("interface", "schrage", "superheat=4");
        assertEquals(0, calc.number(FLUX));
        assertSays("no net condensation", calc);
    }

    @ParameterizedTest
    @CsvSource({"wilson, 0.8, 0.9", "balekjian, 0.91, 0.9", "wilson, 0.8, 0.12"})
    void aWilsonPlotReturnsTheCoefficientsThatMadeItsTests(String method, double exponent, double secondFlow) {
        double fixed = 1 / 12_000.0 + 0.01905 * Math.log(0.01905 / 0.0157) / (2 * 385);
        double water = 0.01905 / (0.0157 * 7000);
        Calc calc = calc(
                "wilson-plot",
                method,
                "overallCoefficient=" + 1 / (fixed + water) + " secondCoolantMassFlow=" + secondFlow
                        + " secondOverallCoefficient=" + 1 / (fixed + water * Math.pow(0.3 / secondFlow, exponent)));
        assertRelative(12_000, calc.number("heatTransferCoefficient"), 1e-9);
        assertRelative(7000, calc.number("coolantCoefficient"), 1e-9);
    }
}
