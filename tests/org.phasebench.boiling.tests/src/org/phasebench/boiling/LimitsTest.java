package org.phasebench.boiling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Status;
import org.phasebench.testing.Calc;

class LimitsTest {
    private static final String NUCLEATE = "boiling.nucleate";

    @TestFactory
    Stream<DynamicTest> givingTheSuperheatReturnsTheFlux() {
        return Catalogue.builtIn().task(NUCLEATE).methods().stream()
                .map(method -> DynamicTest.dynamicTest(method.id(), () -> {
                    double superheat =
                            Calc.of(NUCLEATE, method.id(), "heatFlux=3e5").number("wallSuperheat");
                    assertEquals(
                            3e5,
                            Calc.of(NUCLEATE, method.id(), "wallSuperheat=" + superheat)
                                    .number("heatFlux"),
                            0.01);
                }));
    }

    @Test
    void beyondTheCrisisEveryMethodIsOutOfRange() {
        for (MethodEntry method : Catalogue.builtIn().task(NUCLEATE).methods()) {
            assertEquals(
                    Status.OUT_OF_RANGE,
                    Calc.of(NUCLEATE, method.id(), "heatFlux=1.3e6").status(),
                    method.id());
        }
    }

    @Test
    void aGivenGrowthRateLiftsTolubinskysLowerLimit() {
        assertEquals(Status.OUT_OF_RANGE, Calc.of(NUCLEATE, "tolubinsky").status());
        assertEquals(
                Status.OK,
                Calc.of(NUCLEATE, "tolubinsky", "bubbleGrowthRate=0.155").status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"labuntsov", "styushin", "kutateladze", "rohsenow"})
    void aStillLiquidBoilsAsAPool(String method) {
        Calc still = Calc.of("boiling.forced-convection", method, "liquidVelocity=0");
        assertEquals(1, still.number("enhancement"), 1e-12);
        assertEquals(Status.OK, still.status());
    }

    @Test
    void theEstimateOfConvectionNeedsTurbulence() {
        String task = "boiling.forced-convection";
        assertEquals(
                Status.OUT_OF_RANGE,
                Calc.of(task, "labuntsov", "liquidVelocity=0.05").status());
        assertEquals(
                Status.OK,
                Calc.of(task, "labuntsov", "liquidVelocity=0.05", "convectiveCoefficient=900")
                        .status());
    }

    @Test
    void finsThatOverlapAreRefused() {
        assertEquals(
                Status.INVALID,
                Calc.of("boiling.finned-tube", "cooper-uniform", "finThickness=6 mm")
                        .status());
    }
}
