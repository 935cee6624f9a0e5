package org.phasebench.spray;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.engine.Status;
import org.phasebench.testing.Calc;

class DropTest {
    private static final String DISTRIBUTION = "spray.drop-distribution";
    private static final String BREAKUP = "spray.drop-breakup";
    private static final String FALL = "spray.drop-fall";
    private static final String JET = "spray.jet-breakup";
    private static final String TURBULENT = "grant-middleman-turbulent";

    @ParameterizedTest
    @ValueSource(strings = {"rosin-rammler", "simmons"})
    void theMarkedDiametersCutOffTheirShares(String method) {
        Calc spray = Calc.of(DISTRIBUTION, method);
        Map.of("fineDiameter", 0.9, "massMedianDiameter", 0.5, "coarseDiameter", 0.1)
                .forEach((diameter, share) -> assertEquals(
                        share,
                        Calc.of(DISTRIBUTION, method, "dropDiameter=" + spray.number(diameter))
                                .number("massFractionAbove"),
                        1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"volynsky-onset", "volynsky-complete", "pilch-erdman"})
    void theLargestStableDropIsJustCritical(String method) {
        double largest =
                Calc.of(BREAKUP, method, "gas=Air", "relativeVelocity=300").number("maximumStableDiameter");
        assertEquals(
                300,
                Calc.of(BREAKUP, method, "gas=Air", "dropDiameter=" + largest).number("criticalVelocity"),
                1e-6);
    }

    @Test
    void saysWhetherTheDropBreaks() {
        assertTrue(Calc.of(BREAKUP, "pilch-erdman", "gas=Air").messages().contains("drop breaks"));
        assertFalse(Calc.of(BREAKUP, "pilch-erdman", "gas=Air", "relativeVelocity=5")
                .messages()
                .contains("drop breaks"));
    }

    @Test
    void aMistDropFliesAsStokesLawSays() {
        Calc calc = Calc.of(FALL, "kutateladze-styrikovich", "gas=Air", "dropDiameter=2e-6", "launchVelocity=1");
        double fall = calc.number("fallVelocity");
        double buoyantGravity = 9.80665 * (1 - 1.2046 / 998.2);
        double exact = fall / buoyantGravity * (1 - fall * Math.log1p(1 / fall));
        assertEquals(exact, calc.number("ejectionHeight"), 1e-5 * exact);
    }

    @Test
    void aSlowHeavyDropFliesAsInAVacuum() {
        double height = Calc.of(FALL, "clift-grace-weber", "dropDiameter=4 mm", "launchVelocity=0.1")
                .number("ejectionHeight");
        assertEquals(1, height / (0.01 / (2 * 9.80665)), 2e-3);
        assertEquals(0, Calc.of(FALL, "clift-grace-weber", "launchVelocity=0").number("ejectionHeight"));
    }

    @Test
    void warnsOfADropThatWouldBreak() {
        assertTrue(Calc.of(FALL, "clift-grace-weber", "gas=Air", "dropDiameter=9 mm")
                .messages()
                .contains("as it falls"));
        assertTrue(Calc.of(FALL, "clift-grace-weber", "gas=Air", "launchVelocity=40")
                .messages()
                .contains("as it is thrown"));
        assertEquals("", Calc.of(FALL, "clift-grace-weber", "gas=Air").messages());
    }

    @Test
    void aSlowJetIsSentToTheLaminarLawAndASlowerOneDrips() {
        Calc slow = Calc.of(JET, TURBULENT, "gas=Air", "liquidVelocity=0.6");
        assertEquals(Status.OUT_OF_RANGE, slow.status());
        assertTrue(slow.messages().contains("grant-middleman-laminar"));
        assertFalse(slow.messages().contains("drips"));
        assertTrue(Calc.of(JET, TURBULENT, "gas=Air", "liquidVelocity=0.2")
                .messages()
                .contains("drips"));
    }
}
