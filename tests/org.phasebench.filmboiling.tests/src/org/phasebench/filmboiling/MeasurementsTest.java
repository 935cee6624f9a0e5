package org.phasebench.filmboiling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.engine.validation.Statistics;
import org.phasebench.testing.Scores;

class MeasurementsTest {
    @ParameterizedTest
    @CsvSource({
        "water, siviour, 383, -1.3, 2.9",
        "water, nishikawa-ito, 383, 6.8, 8.7",
        "water, sparrow-cess, 383, -27.6, 27.6",
        "water, sakurai, 383, 8.7, 8.9",
        "water, bromley, 383, -24.7, 26.2",
        "ethanol, siviour, 175, -5.2, 5.5",
        "saturated, breen-westwater, 17, 13.6, 13.6",
        "detergent, siviour, 156, 11.9, 12.3"
    })
    void siviourTubes(String table, String method, int rows, double bias, double deviation) {
        Scores.assertScore(
                rows, bias, deviation, Scores.of("filmboiling.horizontal-cylinder", method, "siviour-1970-" + table));
    }

    /** The independent figures for these tables are known to the nearest per cent. */
    @ParameterizedTest
    @CsvSource({
        "minimum-heat-flux, second-crisis-temperature, henry, 15",
        "leidenfrost-temperature, leidenfrost-temperature, borishansky, 4",
        "leidenfrost-drop, drop-lifetime, baumeister, 13",
        "leidenfrost-drop, puddle-evaporation, borishansky, 18"
    })
    void borishanskyTables(String task, String table, String method, int deviation) {
        Statistics score = Scores.of("filmboiling." + task, method, "borishansky-1953-" + table);
        assertEquals(deviation, Math.round(100 * score.meanAbsoluteDeviation()));
    }
}
