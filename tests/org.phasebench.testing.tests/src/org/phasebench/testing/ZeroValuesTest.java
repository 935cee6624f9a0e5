package org.phasebench.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.engine.Status;

/** What physics says where a flow or a driving difference is zero. The figures were worked out with CoolProp. */
class ZeroValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pipeflow.friction | friedel | massFlux=0 | pressureGradient | 0
            pipeflow.local-loss | chisholm | massFlux=0 | pressureDrop | 0
            pipeflow.void-fraction | steiner | massFlux=0 quality=0 | voidFraction | 0
            pipeflow.void-fraction | steiner | massFlux=0 quality=1 | voidFraction | 1
            pipeflow.tube | rouhani-friedel | massFlux=0 quality=0 gas=Air inclination=90deg | pressureDrop | 19586
            pipeflow.natural-circulation | rouhani-friedel | heatFlux=0 | circulationVelocity | 0
            pipeflow.air-lift | rouhani-friedel | gasMassFlow=0 submergenceRatio=1 | liquidMassFlow | 0
            pipeflow.falling-film | nusselt | wettingRate=0 | filmThickness | 0
            pipeflow.flow-boiling | chen | heatFlux=0 | wallSuperheat | 0
            boiling.nucleate | forster-zuber | wallSuperheat=0 | heatFlux | 0
            boiling.nucleate | cooper | heatFlux=0 | wallTemperature | 373.124
            boiling.forced-convection | labuntsov | heatFlux=0 convectiveCoefficient=900 | heatTransferCoefficient | 900
            boiling.finned-tube | cooper-uniform | heatFlux=0 | finEfficiency | 1
            bubbling.layer | kataoka-ishii | superficialGasVelocity=0 | mixtureHeight | 0.5
            bubbling.carryover | kataoka-ishii | superficialGasVelocity=0 | entrainment | 0
            condensation.surface-condenser | berman | steamFlow=0 | pressure | 1705.8
            condensation.condenser-sizing | hei | steamFlow=0 | area | 0
            condensation.air-removal | berman | airFlow=0 | ventVolumeFlow | 0.3131
            condensation.wall-with-gas | uchida | heatFlux=0 fluid=Water pressure=2e5 gasMoleFraction=0.4 | heatTransferCoefficient | 362.0
            condensation.wall-with-gas | colburn-hougen | heatFlux=0 fluid=Water pressure=2e5 gasMoleFraction=0.4 | heatTransferCoefficient | 3.504
            condensation.superheated | rohsenow | wallTemperature=175degC | heatFlux | 0
            condensation.superheated-cooled-tube | rohsenow | coolantMassFlow=0 | heatDuty | 0
            condensation.in-tube | shah | wallTemperature=312.538 | heatFlux | 0
            filmboiling.horizontal-cylinder | bromley | wallSuperheat=0 | heatFlux | 0
            filmboiling.quench | conduction | targetTemperature=1123.15 | coolingTime | 0
            jet.tray | kutateladze-series | massFlow=0 | heatDuty | 0
            ice.growth | london-seban | coolantTemperature=32degF | thickness | 0
            ice.melting-forced | whitaker | liquidVelocity=0 | meltingTime | 16512
            spray.swirl-nozzle | abramovich | pressureDrop=0 | massFlow | 0
            """)
    void theLimitIsThePhysicalOne(String task, String method, String inputs, String output, double expected) {
        assertEquals(expected, Calc.of(task, method, inputs.split(" ")).number(output), 0.005 * expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pipeflow.friction | friedel | massFlux=0 | multiplier
            pipeflow.void-fraction | steiner | quality=0 | slipRatio
            pipeflow.falling-film | nusselt | wettingRate=0 | heatTransferCoefficient
            filmboiling.horizontal-cylinder | bromley | wallSuperheat=0 | heatTransferCoefficient
            spray.drop-breakup | pilch-erdman | relativeVelocity=0 | maximumStableDiameter
            """)
    void anOutputWithNoValueIsLeftOut(String task, String method, String inputs, String output) {
        Calc calc = Calc.of(task, method, inputs.split(" "));
        assertFalse(calc.has(output));
        assertTrue(calc.status().hasNumbers() && calc.messages().contains("left out"), calc.messages());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pipeflow.friction | chisholm | massFlux=0 | OUT_OF_RANGE | Reynolds number
            pipeflow.void-fraction | zivi | massFlux=0 | OUT_OF_RANGE | does not fix the void fraction
            pipeflow.flow-boiling | chen | massFlux=0 | OUT_OF_RANGE | Mass flux
            pipeflow.flow-boiling | gungor-winterton | massFlux=0 | NO_RESULT | boiling number
            pipeflow.flow-pattern | barnea | superficialGasVelocity=0 | NO_RESULT | no two-phase pattern
            pipeflow.tube | homogeneous | massFlux=0 heatFlux=1000 | NO_RESULT | no steady state
            condensation.horizontal-tube | nusselt | wallSubcooling=0 | NO_RESULT | without bound
            condensation.superheated | rohsenow | wallTemperature=448.16 | INVALID | at most the vapour temperature
            filmboiling.leidenfrost-drop | borishansky | wallTemperature=373.124 | INVALID | above the saturation
            ice.freezing-inside | plank | coolantTemperature=273.15 | INVALID | coolantTemperature
            jet.length | laminar | outletSubcooling=0 | INVALID | outletSubcooling
            """)
    void theStatusHasItsReason(String task, String method, String inputs, Status status, String reason) {
        Calc calc = Calc.of(task, method, inputs.split(" "));
        assertEquals(status, calc.status(), calc.messages());
        assertTrue(calc.messages().contains(reason), calc.messages());
    }
}
