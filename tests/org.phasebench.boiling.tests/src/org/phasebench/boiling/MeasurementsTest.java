package org.phasebench.boiling;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.testing.Scores;

class MeasurementsTest {
    @ParameterizedTest
    @CsvSource({
        "nucleate, styushin-1953-pool-boiling, cooper, 29, 1.3, 8.5",
        "nucleate, styushin-1953-pool-boiling, forster-zuber, 29, -5.1, 16.8",
        "critical-heat-flux, kazakova-1953-critical-heat-flux, kutateladze, 35, 2.9, 14.7",
        "critical-heat-flux, kutateladze-shneiderman-1953-subcooled-critical-flux, ivey-morris, 46, -0.5, 5.2",
        "forced-convection, styushin-1953-stirred-boiling, labuntsov, 113, 4.1, 7.2"
    })
    void scores(String task, String table, String method, int rows, double bias, double deviation) {
        Scores.assertScore(rows, bias, deviation, Scores.of("boiling." + task, method, table));
    }
}
