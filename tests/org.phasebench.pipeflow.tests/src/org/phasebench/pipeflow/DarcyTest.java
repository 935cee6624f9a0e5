package org.phasebench.pipeflow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.physics.Darcy;

class DarcyTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-7, 1e-5, 1e-3, 0.05, 0.5})
    void satisfiesColebrookToRoundOff(double roughness) {
        for (double reynolds = Darcy.TRANSITION; reynolds < 1e12; reynolds *= 1.07) {
            double root = Math.sqrt(Darcy.factor(reynolds, roughness));
            assertEquals(1, -2 * root * Math.log10(roughness / 3.7 + 2.51 / (reynolds * root)), 1e-14);
        }
    }

    @Test
    void isLaminarBelowTheTransitionAndNothingAtRest() {
        assertEquals(64.0 / 2039, Darcy.factor(2039, 0.01));
        assertEquals(0, Darcy.gradient(0, 1000, 1e-3, 0.02, 0));
    }
}
