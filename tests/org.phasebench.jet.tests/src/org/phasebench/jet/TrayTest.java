package org.phasebench.jet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.api.Fluid;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Status;
import org.phasebench.testing.Calc;

class TrayTest {
    private static final String TRAY = "jet.tray";
    private static final String SERIES = "kutateladze-series";

    @ParameterizedTest
    @CsvSource({"kutateladze-series, 1", "kutateladze-series, 20", "kutateladze, 3", "vasiliev, 3", "laminar, 5"})
    void heatAndMassClose(String method, int trays) {
        Calc calc = Calc.of(TRAY, method, "stageCount=" + trays);
        Fluid water = Catalogue.builtIn().fluids().get("Water");
        double feed = water.liquid(1.2e5, 333.15).enthalpy();
        double outlet = water.liquid(1.2e5, calc.number("outletTemperature")).enthalpy();
        double steam = water.saturation(1.2e5).vapour().enthalpy();
        double condensate = calc.number("condensateFlow");
        double duty = calc.number("heatDuty");
        assertEquals(10 * feed + condensate * steam, (10 + condensate) * outlet, 1e-3 * duty);
        assertEquals(10 * (outlet - feed), duty, 1e-3 * duty);
    }

    @Test
    void theHolesJustPassTheFeedAndTheCondensateAbove() {
        Calc upper = Calc.of(TRAY, SERIES, "stageCount=2");
        Calc column = Calc.of(TRAY, SERIES);
        String velocity = "liquidVelocity=" + column.number("liquidVelocity");
        double top = jet(velocity, "liquidTemperature=333.15").number("massFlow");
        double bottom = jet(velocity, "liquidTemperature=" + upper.number("outletTemperature"))
                .number("massFlow");
        assertEquals(Math.ceil(10 / top), column.number("holeCount"));
        assertEquals(Math.ceil((10 + upper.number("condensateFlow")) / bottom), column.number("lastHoleCount"));
    }

    @Test
    void oneTrayHeatsAsOneJet() {
        Calc tray = Calc.of(TRAY, SERIES, "stageCount=1");
        Calc jet = jet("liquidVelocity=" + tray.number("liquidVelocity"), "liquidTemperature=333.15");
        assertEquals(jet.number("outletTemperature"), tray.number("outletTemperature"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "height=0.4, OK",
        "height=0.8, OUT_OF_RANGE",
        "pitch=0.005, INVALID",
        "dischargeCoefficient=0.9, INVALID",
        "dischargeCoefficient=0.85, OK",
        "stageCount=21, INVALID"
    })
    void theStatusFollowsTheTrayAndItsJets(String input, Status expected) {
        assertEquals(expected, Calc.of(TRAY, SERIES, input).status());
    }

    @Test
    void warnsOfAShallowHead() {
        assertTrue(Calc.of(TRAY, SERIES, "head=0.014").messages().contains("run full"));
        assertFalse(Calc.of(TRAY, SERIES, "head=0.015").messages().contains("run full"));
    }

    private static Calc jet(String velocity, String temperature) {
        return Calc.of("jet.heating", SERIES, "pressure=1.2e5", velocity, temperature);
    }
}
