package org.phasebench.filmboiling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.testing.Calc;

class DropTest {
    /** Each pair of volumes lies on either side of a step in the time law, at W = 155 and W = 0.8. */
    @ParameterizedTest
    @CsvSource({"2.44e-6, 2.43e-6", "1.26e-8, 1.254e-8"})
    void aShortStretchAcrossAJoinTakesItsMassOverTheRate(double volume, double finalVolume) {
        Calc drop =
                Calc.of("filmboiling.leidenfrost-drop", "baumeister", "volume=" + volume, "finalVolume=" + finalVolume);
        double mass = 958.37 * (volume - finalVolume);
        assertEquals(1, drop.number("evaporationTime") * drop.number("evaporationRate") / mass, 0.01);
    }
}
