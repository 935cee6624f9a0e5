package org.phasebench.pipeflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.api.Method;
import org.phasebench.api.Plugin;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Contribution;
import org.phasebench.engine.Detail;
import org.phasebench.engine.InputReader;
import org.phasebench.engine.Origin;
import org.phasebench.engine.Status;
import org.phasebench.engine.TaskEntry;
import org.phasebench.physics.Phases;
import org.phasebench.pipeflow.model.FlowInputs;
import org.phasebench.pipeflow.model.VoidOutputs;
import org.phasebench.testing.Calc;

/** The marched tube, the loop and the air lift: their balances, and how they fail. */
class ApparatusTest {
    private static final String TUBE = "pipeflow.tube";
    private static final String LOOP = "pipeflow.natural-circulation";
    private static final String LIFT = "pipeflow.air-lift";
    private static final Fluid WATER = Catalogue.builtIn().fluids().get("Water");

    @ParameterizedTest
    @ValueSource(strings = {"homogeneous", "lockhart-martinelli", "rouhani-friedel", "beggs-brill", "custom"})
    void momentumAndHeatCloseInABoilingTube(String method) {
        Calc tube = Calc.of(TUBE, method, "quality=0", "subcooling=10", "heatFlux=3e5", "length=6", "inclination=1");
        assertEquals(1e6 - tube.number("outletPressure"), tube.number("pressureDrop"), 1e-5);
        State inlet = WATER.saturation(1e6).liquid();
        Saturation outlet = WATER.saturation(tube.number("outletPressure"));
        double gain = outlet.liquid().enthalpy()
                + tube.number("outletQuality") * outlet.latentHeat()
                - (inlet.enthalpy() - 10 * inlet.specificHeat());
        assertEquals(4 * 3e5 * 6 / (500 * 0.025), gain, 0.01);
        double weight = tube.number("inventory") * GRAVITY * Math.sin(1) / (Math.PI * square(0.025) / 4);
        assertEquals(weight, tube.number("gravityDrop"), 1e-6);
    }

    @Test
    void aHeatedTubeGivesTheClosedFormsWithNoSlip() {
        Calc tube = Calc.of(TUBE, "kutateladze", "pressure=1e7", "quality=0", "heatFlux=4e5");
        Calc noSlip = Calc.of(TUBE, "homogeneous", "pressure=1e7", "quality=0", "heatFlux=4e5", "inclination=90 deg");
        Saturation saturation = WATER.saturation(1e7);
        double density = saturation.liquid().density();
        double swell = 4
                * 4e5
                * 2
                / (500 * 0.025 * saturation.latentHeat())
                * (density / saturation.vapour().density() - 1);
        double liquidOnly =
                Calc.of("pipeflow.friction", "kutateladze", "pressure=1e7").number("liquidOnlyGradient");
        assertEquals(1, tube.number("frictionDrop") / (2 * liquidOnly * (1 + swell / 2)), 0.004);
        assertEquals(1, noSlip.number("accelerationDrop") / (square(500) / density * swell), 0.004);
        assertEquals(1, noSlip.number("gravityDrop") / (2 * density * GRAVITY * Math.log1p(swell) / swell), 0.004);
    }

    @Test
    void dryVapourCondensesAndRecoversPressure() {
        Calc tube = Calc.of(TUBE, "steiner-muller-steinhagen-heck", "quality=1", "massFlux=100", "heatFlux=-2e5");
        assertEquals(Status.OK, tube.status(), tube.messages());
        assertTrue(tube.number("accelerationDrop") < 0);
    }

    @Test
    void theRiserOfALoopMarchedUpwardEndsAtTheDrum() {
        Calc loop = Calc.of(LOOP, "rouhani-friedel", "outletLossCoefficient=1");
        assertEquals(Status.OK, loop.status(), loop.messages());
        State drum = WATER.saturation(4e6).liquid();
        double foot = 4e6
                + drum.density() * (GRAVITY * 10 - 1.5 * square(loop.number("circulationVelocity")) / 2)
                - loop.number("usefulHead");
        State atFoot = WATER.saturation(foot).liquid();
        Calc riser = Calc.of(
                TUBE,
                "rouhani-friedel",
                "pressure=" + foot,
                "quality=0",
                "diameter=0.05",
                "length=10",
                "subcooling=" + (atFoot.enthalpy() - drum.enthalpy()) / atFoot.specificHeat(),
                "inclination=90 deg",
                "heatFlux=1e5",
                "massFlux=" + loop.number("massFlux"));
        assertEquals(4e6, riser.number("outletPressure"), 0.1);
        assertEquals(loop.number("outletQuality"), riser.number("outletQuality"), 1e-7);
    }

    @Test
    void tooLittleGasLiftsNothing() {
        Calc lift = Calc.of(LIFT, "rouhani-friedel", "gasMassFlow=1e-5");
        assertEquals(0, lift.number("liquidMassFlow"));
        assertEquals(0, lift.number("efficiency"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tube | homogeneous | pressure=2e5 quality=0.3 massFlux=3000 length=200 | NO_RESULT | choked
            tube | rouhani-friedel | heatFlux=4e6 pressure=7e6 | NO_RESULT | evaporates completely
            tube | rouhani-friedel | heatFlux=0 quality=1 pressure=1e6 massFlux=100 | NO_RESULT | becomes superheated
            tube | rouhani-friedel | heatFlux=-4e6 | NO_RESULT | freeze
            tube | rouhani-friedel | gas=Air heatFlux=1 | INVALID | heatFlux
            tube | rouhani-friedel | subcooling=5 | INVALID | subcooling
            tube | rouhani-friedel | inclination=0 | OUT_OF_RANGE | Rouhani: Inclination
            natural-circulation | rouhani-friedel | heatFlux=1e6 | OK | below 4
            natural-circulation | rouhani-friedel | heatFlux=100 | OUT_OF_RANGE | reads high
            natural-circulation | rouhani-friedel | heatFlux=1e7 | NO_RESULT | no working point
            air-lift | homogeneous | length=4 | OUT_OF_RANGE | Not for design
            air-lift | rouhani-friedel | gasMassFlow=1e-5 | OUT_OF_RANGE | lifts no liquid
            air-lift | rouhani-friedel | gasMassFlow=9e-5 | OK | halve the delivery
            """)
    void tellsTheUser(String task, String method, String inputs, Status status, String words) {
        Calc calc = Calc.of("pipeflow." + task, method, inputs.split(" "));
        assertEquals(status, calc.status(), calc.messages());
        assertTrue(calc.messages().contains(words), calc.messages());
    }

    @ParameterizedTest
    @ValueSource(strings = {TUBE, LOOP, LIFT})
    void anInHouseVoidMethodWorksInside(String id) {
        Method<FlowInputs, VoidOutputs> ours = Method.named("ours", "Ours")
                .source("Armand's rule again", Provenance.UNCONFIRMED)
                .formula((in, out, context) -> {
                    Phases phases =
                            Phases.of(context, in.getFluid(), in.getPressure(), in.getGas(), in.getTemperature());
                    double gas = in.getQuality() * phases.densityRatio();
                    out.setVoidFraction(0.833 * gas / (gas + 1 - in.getQuality()));
                });
        Plugin office =
                registry -> registry.method("pipeflow.void-fraction", FlowInputs.class, VoidOutputs.class, ours);
        TaskEntry task = Catalogue.builtIn()
                .with(List.of(new Contribution(new Origin("office", "1", "Office", true), office)))
                .task(id);
        InputReader reader = task.reader();
        reader.text("voidMethod", "ours");
        Field headline = task.definition().headline();
        double expected = Calc.of(id, "custom", "voidMethod=armand").number(headline.name());
        assertEquals(
                expected,
                task.method("custom").calculate(reader.done(), Detail.MESSAGES).number(headline),
                1e-6 * expected);
    }
}
