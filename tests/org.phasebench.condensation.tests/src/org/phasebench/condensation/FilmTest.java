package org.phasebench.condensation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.condensation.Cases.assertRelative;
import static org.phasebench.condensation.Cases.assertSays;
import static org.phasebench.condensation.Cases.calc;
import static org.phasebench.condensation.Cases.water;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.api.Saturation;
import org.phasebench.testing.Calc;

class FilmTest {
    private static final String COEFFICIENT = "heatTransferCoefficient";

    @ParameterizedTest
    @CsvSource({"shekriladze-gomelauri, 1.002, 1.91", "fujii, 0.996, 2.12", "rose, 1, 2.15"})
    void shearMethodsRunFromNusseltToTheirFastSteamValues(String method, double still, double fast) {
        assertEquals(still, calc("horizontal-tube", method, "").number("ratioToNusselt"), 1e-3);
        Calc calc = calc("horizontal-tube", method, "pressure=5000 vapourVelocity=30 wallSubcooling=4 diameter=0.025");
        assertEquals(fast, calc.number("ratioToNusselt"), 0.01);
        assertSays("read high", calc);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nusselt", "kern", "eissenberg", "butterworth"})
    void oneRowIsOneTubeAndEachRowAddsItsOwnCondensate(String method) {
        String flow = "condensateFlowPerLength";
        double tube = calc("horizontal-tube", "nusselt", "").number(flow);
        assertRelative(tube, calc("tube-bank", method, "rows=1").number(flow), 1e-12);
        Calc five = calc("tube-bank", method, "rows=5");
        assertRelative(
                five.number(flow) - calc("tube-bank", method, "rows=4").number(flow),
                five.number("bottomTubeRatio") * tube,
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fluid=Water", "fluid=Ethanol", "fluid=R134a pressure=1e6"})
    void theDefaultWallLawHasNoJumpToSpeakOf(String vapour) {
        double last = Double.NaN;
        for (double height = 0.01; height < 30; height *= 1.005) {
            double coefficient = calc("vertical-wall", "kutateladze-labuntsov", vapour + " height=" + height)
                    .number(COEFFICIENT);
            if (!Double.isNaN(last)) {
                assertRelative(last, coefficient, 0.01);
            }
            last = coefficient;
        }
    }

    @ParameterizedTest
    @CsvSource({"rose, shekriladze-gomelauri", "berman-fuks, shekriladze-gomelauri", "langen, nusselt"})
    void withNoGasATubeIsItsPureFilm(String method, String film) {
        double pure =
                calc("horizontal-tube", film, "pressure=80000 vapourVelocity=2").number("heatFlux");
        assertRelative(pure, calc("tube-with-gas", method, "gasMoleFraction=0").number("heatFlux"), 1e-12);
        assertRelative(
                pure, calc("tube-with-gas", method, "gasMoleFraction=1e-12").number("heatFlux"), 1e-3);
    }

    @Test
    void theFilmUnderAGasLayerCarriesTheSameFlux() {
        Calc gas = calc("tube-with-gas", "rose", "gasMoleFraction=0.1");
        double gasDrop = gas.number("gasLayerTemperatureDrop");
        double surfacePressure = water().saturationAtTemperature(gas.number("vapourTemperature") - gasDrop)
                .pressure();
        Calc film = calc(
                "horizontal-tube",
                "shekriladze-gomelauri",
                "vapourVelocity=2 pressure=" + surfacePressure + " wallSubcooling=" + (10 - gasDrop));
        assertRelative(film.number("heatFlux"), gas.number("heatFlux"), 1e-7);
    }

    @ParameterizedTest
    @CsvSource({"mazyukevich, Ammonia", "colburn-hougen, Ammonia", "uchida, Water"})
    void withNoGasAWallNeedsTheSubcoolingOfItsFilm(String method, String fluid) {
        Calc gas = calc("wall-with-gas", method, "gasMoleFraction=0 fluid=" + fluid);
        Calc film = calc(
                "vertical-wall",
                "kutateladze-labuntsov",
                "pressure=1e6 height=0.5 fluid=" + fluid + " wallSubcooling=" + gas.number("wallSubcooling"));
        assertEquals(1, gas.number("ratioToPureVapour"));
        assertRelative(11_630, film.number("heatFlux"), 1e-7);
    }

    @Test
    void everyLoadAcrossTheStepOfTheFilmLawIsAnswered() {
        double last = 0;
        for (double flux = 1500; flux < 4500; flux *= 1.002) {
            double subcooling = calc("wall-with-gas", "mazyukevich", "gasMoleFraction=0 heatFlux=" + flux)
                    .number("wallSubcooling");
            assertTrue(subcooling > last * (1 - 1e-8));
            last = subcooling;
        }
    }

    @Test
    void buoyanciesThatCancelDrawAWarning() {
        assertSays(
                "circulation is uncertain",
                calc(
                        "wall-with-gas",
                        "colburn-hougen",
                        "fluid=Methanol gas=Nitrogen pressure=85906 gasMoleFraction=0.266 heatFlux=2100 height=0.045"));
    }

    @Test
    void theMeanInsideATubeApproachesBoykosExactOne() {
        String steam = "fluid=Water pressure=7e6 wallTemperature=540 diameter=0.012 quality=";
        Calc liquid = calc("in-tube", "boyko-kruzhilin", steam + 0);
        double ends = liquid.number(COEFFICIENT)
                + calc("in-tube", "boyko-kruzhilin", steam + 0.999999).number(COEFFICIENT);
        assertRelative(ends / 2, liquid.number("meanCoefficient"), 1e-3);
    }

    @Test
    void theLengthOfATubeTakesAllTheLatentHeat() {
        Calc calc = calc("in-tube", "shah", "fluid=Water pressure=2e5 wallTemperature=380");
        Saturation steam = water().saturation(2e5);
        double heat =
                calc.number("meanCoefficient") * Math.PI * 0.008 * calc.number("length") * (steam.temperature() - 380);
        assertRelative(200 * Math.PI * 0.004 * 0.004 * steam.latentHeat(), heat, 1e-12);
    }
}
