package org.phasebench.fluids;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasebench.api.Fluid;
import org.phasebench.api.NoResult;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.chart.Sweep;

/** What the methods rely on, for every fluid. */
class ConsistencyTest {
    private static final String ALL = "org.phasebench.fluids.Fluids#all";
    private static final String CONDENSABLE = "org.phasebench.fluids.Fluids#condensable";

    private static double[] pressures(Fluid fluid) {
        return Sweep.steps(fluid.triplePressure(), 0.99 * fluid.criticalPressure(), 400, true);
    }

    @ParameterizedTest
    @MethodSource(CONDENSABLE)
    void saturationByPressureAndByTemperatureAreInverse(Fluid fluid) {
        for (double pressure : pressures(fluid)) {
            Saturation saturation = fluid.saturation(pressure);
            Saturation back = fluid.saturationAtTemperature(saturation.temperature());
            assertEquals(1, back.pressure() / pressure, 1e-9);
            assertTrue(saturation.latentHeat() > 0 && saturation.surfaceTension() > 0, saturation::toString);
            assertTrue(saturation.liquid().viscosity() > saturation.vapour().viscosity(), saturation::toString);
        }
    }

    @ParameterizedTest
    @MethodSource(CONDENSABLE)
    void eachPhaseMeetsTheSaturationLine(Fluid fluid) {
        for (double pressure : pressures(fluid)) {
            Saturation saturation = fluid.saturation(pressure);
            double temperature = saturation.temperature();
            assertSameState(saturation.liquid(), fluid.liquid(pressure, temperature * (1 + 1e-13)));
            assertSameState(saturation.vapour(), fluid.vapour(pressure, temperature * (1 - 1e-13)));
        }
    }

    private static void assertSameState(State expected, State actual) {
        assertEquals(1, actual.density() / expected.density(), 1e-8);
        assertEquals(1, actual.specificHeat() / expected.specificHeat(), 1e-8);
        assertEquals(1, actual.viscosity() / expected.viscosity(), 1e-8);
        assertEquals(1, actual.conductivity() / expected.conductivity(), 1e-8);
        assertEquals(expected.enthalpy(), actual.enthalpy(), 0.01);
    }

    @ParameterizedTest
    @MethodSource(CONDENSABLE)
    void aVapourFilmIsCoveredUpToAThousandKelvin(Fluid fluid) {
        for (double reduced : new double[] {1e-4, 0.003, 0.03, 0.1}) {
            double pressure = Math.max(fluid.triplePressure(), reduced * fluid.criticalPressure());
            double hottest = Math.max(1000, 2 * fluid.criticalTemperature());
            for (double temperature : Sweep.steps(fluid.saturation(pressure).temperature(), hottest, 500, true)) {
                State state = fluid.vapour(pressure, temperature);
                assertTrue(state.prandtlNumber() > 0.25 && state.prandtlNumber() < 3, state::toString);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void anyStateHasSoundValuesOrAReason(Fluid fluid) {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double pressure = fluid.criticalPressure() * Math.exp(2 * random.nextGaussian());
            double temperature = fluid.criticalTemperature() * Math.exp(0.4 * random.nextGaussian());
            try {
                State state = i % 2 == 0 ? fluid.liquid(pressure, temperature) : fluid.vapour(pressure, temperature);
                boolean positive = state.density() > 0
                        && state.specificHeat() > 0
                        && state.viscosity() > 0
                        && state.conductivity() > 0;
                assertTrue(positive && Double.isFinite(state.enthalpy()), state::toString);
            } catch (NoResult refusal) {
                assertFalse(refusal.getMessage().contains("NaN"), refusal::getMessage);
            }
        }
    }

    @Test
    void waterIsDensestAtJustUnderFourDegrees() {
        Fluid water = Fluids.named("Water");
        double peak = water.liquid(101_325, 277.13).density();
        assertTrue(peak > water.liquid(101_325, 277.11).density());
        assertTrue(peak > water.liquid(101_325, 277.15).density());
        // IAPWS-95
        assertEquals(999.9749, peak, 0.002);
        assertEquals(999.8431, water.liquid(101_325, 273.15).density(), 0.002);
        assertEquals(998.2072, water.liquid(101_325, 293.15).density(), 0.002);
    }

    @Test
    void aTinySubcoolingGivesTheDensityDifferenceOfTheExpansionCoefficient() {
        Fluid water = Fluids.named("Water");
        State saturated = water.saturation(101_325).liquid();
        double difference =
                water.liquid(101_325, saturated.temperature() - 1e-4).density() - saturated.density();
        assertEquals(1, difference / (1e-4 * saturated.density() * saturated.expansionCoefficient()), 1e-3);
    }
}
