package org.phasebench.condensation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phasebench.condensation.Cases.assertSays;
import static org.phasebench.condensation.Cases.calc;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.api.Limit;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Status;
import org.phasebench.testing.Calc;

class MessagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            horizontal-tube | nusselt | wallSubcooling=101 | INVALID | freeze
            horizontal-tube | nusselt | vapourVelocity=20 | OUT_OF_RANGE | shear methods
            horizontal-tube | silver | wallSubcooling=5 | OK | pessimistic
            tube-bank | kern | rows=31 | OUT_OF_RANGE | Rows
            vertical-wall | nusselt | height=1 | OUT_OF_RANGE | wavy
            tube-with-gas | rose | vapourVelocity=0 | NO_RESULT | langen
            tube-with-gas | langen | gas=Nitrogen | NO_RESULT | Water with Air
            tube-with-gas | rose | fluid=Acetone | NO_RESULT | diffusivity
            tube-with-gas | rose | gas=Ethanol | INVALID | gas
            tube-with-gas | rose | gasMoleFraction=0.999 | INVALID | gasMoleFraction
            wall-with-gas | mazyukevich | fluid=Water | NO_RESULT | colburn-hougen
            wall-with-gas | mazyukevich | gasMoleFraction=0.2 | OUT_OF_RANGE | Gas mole fraction
            wall-with-gas | colburn-hougen | gasMoleFraction=0.9 | NO_RESULT | cannot be carried
            wall-with-gas | mazyukevich | heatFlux=5e6 | NO_RESULT | cannot be carried
            surface-condenser | berman | wallThickness=0.0125 | INVALID | wallThickness
            surface-condenser | berman | tubeCount=1 | INVALID | passes
            surface-condenser | berman | waterInletTemperature=348.15 | NO_RESULT | no meaning
            surface-condenser | berman | loadFraction=1.1 | OUT_OF_RANGE | Load fraction
            surface-condenser | hei | waterFlow=5 | NO_RESULT | cannot condense
            surface-condenser | hei | length=0.5 | OK | no vacuum
            surface-condenser | resistances | waterFlow=20 steamFlow=0.2 | NO_RESULT | laminar
            condenser-sizing | hei | pressure=3200 | OUT_OF_RANGE | Terminal difference
            condenser-sizing | berman | waterVelocity=3.2 | OUT_OF_RANGE | velocity
            condenser-sizing | berman | pressure=1500 | NO_RESULT | higher pressure
            air-removal | berman | uncondensedFraction=1e-6 | NO_RESULT | freeze
            superheated | rohsenow | vapourTemperature=373.125 | INVALID | condensation.horizontal-tube
            superheated | rohsenow | wallTemperature=449 | INVALID | wallTemperature
            superheated | rohsenow | wallTemperature=380 diameter=0.002 | OUT_OF_RANGE | Rayleigh
            superheated | rohsenow | diameter=0.002 | OK | usual estimate
            superheated | balekjian | wallTemperature=371.12 | OK | tube is dry
            superheated-cooled-tube | balekjian | diameter=0.025 | OUT_OF_RANGE | one size
            superheated-cooled-tube | rohsenow | length=6 | OK | more than half
            superheated-cooled-tube | rohsenow | length=60 | NO_RESULT | above the saturation
            superheated-cooled-tube | rohsenow | coolantMassFlow=0.08 | OUT_OF_RANGE | Reynolds
            superheated-cooled-tube | rohsenow | innerDiameter=0.02 | INVALID | innerDiameter
            horizontal-tube | nusselt | fluid=n-Pentane wallSubcooling=130 | INVALID | its properties end
            interface | schrage-linear | subcooling=5 | OK | subcooling is not small
            interface | silver | subcooling=5 | OK | subcooling is not small
            dry-point | zero-load | pressure=650 | NO_RESULT | stays dry
            superheated-vertical | nusselt-superheat | vapourTemperature=373 | INVALID | saturation
            interface | silver | pressure=3e6 | OK | ideal gas
            wilson-plot | wilson | secondCoolantMassFlow=0.3 | INVALID | must differ
            wilson-plot | wilson | secondOverallCoefficient=3000 | INVALID | rises with the water flow
            wilson-plot | wilson | secondOverallCoefficient=9000 | NO_RESULT | no resistance
            wilson-plot | wilson | secondCoolantMassFlow=0.5 secondOverallCoefficient=4300 | OK | factor of 2
            in-tube | shah | wallTemperature=320 | INVALID | wallTemperature
            in-tube | shah | quality=0.999 | OK | falls towards 0
            in-tube | cavallini-smith-zecchin | fluid=Ammonia wallTemperature=290 | OUT_OF_RANGE | halocarbons
            """)
    void theUserIsToldWhy(String task, String method, String inputs, Status status, String words) {
        Calc calc = calc(task, method, inputs);
        assertEquals(status, calc.status(), calc::messages);
        assertSays(words, calc);
    }

    @Test
    void everyBuiltInRefrigerantCountsAsAHalocarbon() {
        Catalogue catalogue = Catalogue.builtIn();
        Limit.OnWord halocarbons =
                catalogue.task("condensation.in-tube").method("cavallini-smith-zecchin").definition().range().stream()
                        .map(Limit::test)
                        .filter(Limit.OnWord.class::isInstance)
                        .map(Limit.OnWord.class::cast)
                        .findFirst()
                        .orElseThrow();
        assertEquals(
                catalogue.fluids().names().stream()
                        .filter(name -> name.matches("RC?[0-9].*"))
                        .sorted()
                        .toList(),
                halocarbons.words().stream().sorted().toList());
    }
}
