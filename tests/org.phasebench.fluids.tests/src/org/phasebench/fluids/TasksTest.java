package org.phasebench.fluids;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.phasebench.engine.Status;
import org.phasebench.testing.Calc;

class TasksTest {
    private static Calc state(String... inputs) {
        return Calc.of("fluid.state", "tables", inputs);
    }

    private static Calc saturation(String... inputs) {
        return Calc.of("fluid.saturation", "tables", inputs);
    }

    @Test
    void aChosenPhaseSettlesATemperatureRoundedToEitherSideOfSaturation() {
        Calc saturated = saturation();
        assertEquals(
                saturated.number("liquidDensity"),
                state("temperature=373.13", "phase=liquid").number("density"),
                1e-6);
        assertEquals(
                saturated.number("vapourDensity"),
                state("temperature=373.12", "phase=vapour").number("density"),
                1e-9);
    }

    @Test
    void aPhaseThatContradictsTheStateIsInvalid() {
        assertEquals(Status.INVALID, state("temperature=400", "phase=liquid").status());
        assertEquals(Status.INVALID, state("temperature=300", "phase=vapour").status());
    }

    @Test
    void thePhaseIsFoundWhereThereIsNoSaturationTemperature() {
        assertEquals(1.2046, state("fluid=Air").number("density"), 1e-4);
        assertEquals(1009.4, state("pressure=250 bar").number("density"), 0.1);
        assertEquals(1008.0, state("pressure=220 bar").number("density"), 0.1);
        assertEquals(7.39e-4, state("pressure=100").number("density"), 1e-6);
    }

    @Test
    void saturationByTemperatureRunsFromTheIcePointToTheCriticalPoint() {
        assertEquals(611.21, saturation("temperature=0 degC").number("pressure"), 0.01);
        assertEquals(Status.INVALID, saturation("temperature=-1 degC").status());
        assertEquals(Status.INVALID, saturation("temperature=400 degC").status());
    }

    @Test
    void aResultNamesItsSourcesAndTheirError() {
        String messages = saturation("fluid=R114").messages();
        assertTrue(messages.contains("CoolProp 8.0.0") && messages.contains("worst error"), messages);
        assertTrue(messages.contains("less certain"), messages);
    }
}
