package org.phasebench.condensation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.TaskEntry;
import org.phasebench.engine.validation.Statistics;
import org.phasebench.testing.Scores;

class MeasurementsTest {
    @ParameterizedTest
    @CsvSource({
        "wall-with-gas, mazyukevich, 4, -0.04, 0.07, 1",
        "wall-with-gas, colburn-hougen, 4, -0.44, 0.44, 0",
        "superheated, balekjian, 9, 2.31, 2.36, 0.11",
        "superheated, balekjian-coefficient, 9, 2.32, 2.36, 0.11",
        "superheated, nusselt-superheat, 9, 4.16, 4.18, 0.11",
        "superheated, rohsenow, 9, 4.19, 4.21, 0.11",
        "superheated, silver-cornell, 9, 3.79, 3.81, 0.11",
        "superheated-cooled-tube, balekjian, 9, 1.61, 1.66, 0.11",
        "superheated-cooled-tube, balekjian-coefficient, 9, 1.61, 1.66, 0.11",
        "superheated-cooled-tube, nusselt-superheat, 9, 2.56, 2.58, 0.11",
        "superheated-cooled-tube, rohsenow, 9, 2.57, 2.59, 0.11",
        "superheated-cooled-tube, silver-cornell, 9, 2.41, 2.44, 0.11",
        "interface, balekjian, 36, 0.10, 0.24, 0.69",
        "interface, balekjian-coefficient, 36, 0.06, 0.25, 0.67"
    })
    void scoresAgainstTheMeasuredFluxes(
            String task, String method, int rows, double bias, double deviation, double within25) {
        Statistics score = score(task, method, 0);
        assertEquals(rows, score.rows());
        assertEquals(bias, score.bias(), 0.01);
        assertEquals(deviation, score.meanAbsoluteDeviation(), 0.01);
        assertEquals(within25, score.within25(), 0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "balekjian, 0.75",
        "balekjian-coefficient, 0.75",
        "nusselt-superheat, 1",
        "rohsenow, 1",
        "silver-cornell, 1"
    })
    void tellsWetFromDry(String method, double matches) {
        assertEquals(matches, score("superheated", method, 1).within25());
    }

    private static Statistics score(String taskName, String method, int tableIndex) {
        TaskEntry task = Catalogue.builtIn().task("condensation." + taskName);
        return Scores.of(
                task.id(),
                method,
                task.definition().measurements().get(tableIndex).id());
    }
}
