package org.phasebench.fluids;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.api.Fluid;
import org.phasebench.api.Message;
import org.phasebench.api.NoResult;
import org.phasebench.api.chart.Sweep;

/** Where the tables answer plainly, where they warn, and where they refuse. */
class CoverageTest {
    private final Fluid water = Fluids.named("Water");

    private static void assertRefused(String word, Executable lookUp) {
        assertSays(word, assertThrows(NoResult.class, lookUp).reason());
    }

    private static void assertSays(String word, Message message) {
        assertTrue(String.valueOf(message).contains(word), () -> String.valueOf(message));
    }

    @Test
    void aRefusalNamesItsCause() {
        assertRefused("critical pressure", () -> water.saturation(23e6));
        assertRefused("too near the critical", () -> water.saturation(22e6));
        assertRefused("critical temperature", () -> water.saturationAtTemperature(650));
        assertRefused("critical temperature", () -> water.liquid(30e6, 700));
        assertRefused("triple point", () -> water.saturation(500));
        assertRefused("triple point", () -> water.liquid(101_325, 273));
        assertRefused("not liquid", () -> water.liquid(101_325, 373.2));
        assertRefused("not vapour", () -> water.vapour(101_325, 373.1));
        assertRefused("is liquid", () -> water.vapour(30e6, 400));
        assertRefused("1500", () -> water.vapour(101_325, 1501));
        assertRefused("absolute pressure", () -> water.vapour(0, 400));
        assertRefused("not a number", () -> water.saturation(Double.NaN));
        assertRefused("not a number", () -> water.vapour(101_325, Double.NaN));
        assertRefused("only as a gas", () -> Fluids.named("Air").saturation(101_325));
    }

    @Test
    void aLessCertainStateCarriesItsCaveat() {
        assertSays("critical", water.saturation(21.5e6).caveat());
        assertSays("critical", water.vapour(21e6, 650).caveat());
        assertSays("extrapolated", Fluids.named("Ethanol").vapour(101_325, 651).caveat());
        assertSays("extrapolated", Fluids.named("R134a").vapour(101_325, 456).caveat());
        assertSays("less certain", Fluids.named("Acetone").saturation(101_325).caveat());
        assertSays("doubtful", Fluids.named("Isopentane").liquid(101_325, 180).caveat());
        assertSays("freezes", Fluids.named("Nitrogen").liquid(15e6, 64).caveat());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Water", "Ethanol", "R134a", "Nitrogen", "Ammonia", "Methanol", "Benzene", "n-Propane"})
    void ordinaryStatesOfCommonFluidsCarryNone(String name) {
        Fluid fluid = Fluids.named(name);
        for (double pressure : Sweep.steps(101_325, 0.3 * fluid.criticalPressure(), 30, true)) {
            assertNull(fluid.saturation(pressure).caveat());
            double boiling = fluid.saturation(pressure).temperature();
            assertNull(fluid.liquid(pressure, boiling - 5).caveat());
            for (double temperature : Sweep.steps(boiling, 0.98 * fluid.criticalTemperature(), 30, false)) {
                assertNull(fluid.vapour(pressure, temperature).caveat(), () -> pressure + " Pa, " + temperature + " K");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Air", "Nitrogen", "Hydrogen", "Helium", "Argon", "Oxygen", "Methane"})
    void permanentGasesReachFromVacuumToTwentyMegapascals(String name) {
        for (double pressure : Sweep.steps(1e-3, 20e6, 100, true)) {
            for (double temperature : Sweep.steps(260, 600, 20, false)) {
                assertNull(
                        Fluids.named(name).vapour(pressure, temperature).caveat(),
                        () -> pressure + " Pa, " + temperature + " K");
            }
        }
    }

    @Test
    void vapourBelowTheTriplePressureIsAnIdealGas() {
        assertEquals(1 / (461.52 * 300), water.vapour(1, 300).density(), 1e-9);
    }

    @Test
    void ammoniaHasNeitherTheSpikeNorTheCollapseOfItsSource() {
        Fluid ammonia = Fluids.named("Ammonia");
        double before = ammonia.vapour(5e6, 402).conductivity();
        for (double temperature : Sweep.steps(402, 409, 701, false)) {
            assertEquals(1, ammonia.vapour(5e6, temperature).conductivity() / before, 0.03);
        }
        assertEquals(0.9, ammonia.vapour(101_325, 1000).prandtlNumber(), 0.1);
    }
}
