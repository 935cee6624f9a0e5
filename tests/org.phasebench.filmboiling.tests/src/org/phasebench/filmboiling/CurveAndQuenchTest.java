package org.phasebench.filmboiling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.engine.Status;
import org.phasebench.testing.Calc;

class CurveAndQuenchTest {
    private static final String CURVE = "filmboiling.boiling-curve";
    private static final String QUENCH = "filmboiling.quench";

    @ParameterizedTest
    @ValueSource(strings = {"cooper-zuber-bromley", "rohsenow-zuber-bromley", "rohsenow-kutateladze"})
    void theCurveIsContinuousThroughBothCrises(String method) {
        Calc crises = Calc.of(CURVE, method, "subcooling=30");
        for (String crisis : List.of("critical", "minimum")) {
            for (double side : List.of(1 - 1e-9, 1 + 1e-9)) {
                Calc near = Calc.of(
                        CURVE,
                        method,
                        "subcooling=30",
                        "wallSuperheat=" + side * crises.number(crisis + "WallSuperheat"));
                assertEquals(1, near.number("heatFlux") / crises.number(crisis + "HeatFlux"), 1e-6);
            }
        }
    }

    @Test
    void aQuenchSaysToWhichSuperheatTheRegimeBelongs() {
        assertTrue(
                Calc.of(QUENCH, "lumped").messages().contains("At a superheat of 750 K the wall is in film boiling"));
    }

    @Test
    void aPoolBelowThePropertiesIsNotSaidToFreeze() {
        // n-Pentane freezes at 143 K, but its properties begin at 190 K.
        Calc calc = Calc.of(CURVE, "cooper-zuber-bromley", "fluid=n-Pentane", "subcooling=130");
        assertEquals(Status.INVALID, calc.status());
        assertTrue(calc.messages().contains("or its properties end"), calc.messages());
    }

    @Test
    void thePeakAfterANarrowTransitionIsNotSteppedOver() {
        String inputs = "fluid=o-Xylene pressure=53772.3 liquidTemperature=370.29 shape=sphere diameter=1.11576e-3 "
                + "wallDensity=6016.3 wallSpecificHeat=855.25 wallConductivity=195.57 emissivity=0.135 "
                + "initialTemperature=815.08 targetTemperature=395.89";
        // The same equations by an adaptive stiff solver, with CoolProp's properties.
        assertEquals(1, Calc.of(QUENCH, "conduction", inputs.split(" ")).number("peakCoolingRate") / 503.6, 0.025);
    }

    @Test
    void aCollapseSuperheatOfAFractionOfAKelvinIsNoResult() {
        Calc calc =
                Calc.of("filmboiling.minimum-heat-flux", "berenson", "fluid=n-Heptane", "pressure=190", "shape=plate");
        assertEquals(Status.NO_RESULT, calc.status());
        assertTrue(calc.messages().contains("vacuum"), calc.messages());
    }

    @Test
    void aConstantMeantForWaterIsRefusedForEthanolWithTheReason() {
        Calc calc = Calc.of(CURVE, "rohsenow-zuber-bromley", "fluid=Ethanol");
        assertEquals(Status.NO_RESULT, calc.status());
        assertTrue(calc.messages().contains("surfaceFluidConstant"));
        assertEquals(
                calc.messages(),
                Calc.of(QUENCH, "lumped", "fluid=Ethanol", "boilingCurve=rohsenow-zuber-bromley")
                        .messages());
    }

    @ParameterizedTest
    @ValueSource(strings = {"plate", "cylinder", "sphere"})
    void conductionTendsToTheLumpedBodyAsTheConductivityGrows(String shape) {
        String[] inputs = {
            "shape=" + shape, "wallConductivity=1e6", "liquidTemperature=40 degC", "targetTemperature=41 degC"
        };
        Calc lumped = Calc.of(QUENCH, "lumped", inputs);
        Calc conduction = Calc.of(QUENCH, "conduction", inputs);
        for (String output : List.of("coolingTime", "filmCollapseTime")) {
            // First order in time, with steps of 0.2 % of the excess temperature.
            assertEquals(1, conduction.number(output) / lumped.number(output), 0.005, output);
        }
        // The peak is a cusp between two steps, which the scheme is stated to find within 2.5 %.
        assertEquals(1, conduction.number("peakCoolingRate") / lumped.number("peakCoolingRate"), 0.025);
    }

    @Test
    void aBodyThatStartsBelowTheSecondCrisisHasNoFilmStage() {
        assertEquals(
                0,
                Calc.of(QUENCH, "conduction", "initialTemperature=450", "targetTemperature=400")
                        .number("filmCollapseTime"));
    }

    @Test
    void coldWaterIsWarnedOf() {
        assertTrue(Calc.of(QUENCH, "conduction", "liquidTemperature=20 degC")
                .messages()
                .contains("too long"));
    }

    @Test
    void twoVolumesAcrossBaumeistersStepTakeNoNegativeTime() {
        assertTrue(Calc.of("filmboiling.leidenfrost-drop", "baumeister", "volume=2.44 cm3", "finalVolume=2.43 cm3")
                        .number("evaporationTime")
                >= 0);
    }
}
