package org.phasebench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private static Ran sweep(String vary, String... more) {
        return Ran.of(
                Stream.concat(Stream.of("sweep", Ran.TASK, "--method", "bromley", "--vary", vary), Stream.of(more))
                        .toArray(String[]::new));
    }

    private static List<String> inputs(Ran ran, String name) {
        return Ran.texts(
                ran.array().stream().map(row -> row.getAsJsonObject("inputs")).toList(), name);
    }

    @Test
    void includesBothEndsAndShowsTheInputsOfEachRow() {
        Ran grid = sweep("pressure=1 bar..100 bar:3:log", "--vary", "diameter=0.5 in..3.3 mm:2", "--format", "json")
                .exits(0);
        assertEquals(
                List.of("100000", "100000", "1000000", "1000000", "10000000", "10000000"), inputs(grid, "pressure"));
        assertEquals(List.of("0.0127", "0.0033"), inputs(grid, "diameter").subList(4, 6));
        JsonObject alone = Ran.of(
                        "calc", Ran.TASK, "--method", "bromley", "pressure=1e6", "diameter=0.0033", "--format", "json")
                .array()
                .getFirst();
        assertEquals(List.of(alone), Ran.objects(grid.array().get(3).get("outcomes")));
    }

    @Test
    void leavesAGapWithItsReason() {
        sweep("pressure=100 bar..300 bar:3")
                .exits(0)
                .prints("critical", "[source]")
                .tells("no result at 1 of 3 points");
        Ran csv = sweep("pressure=100 bar..300 bar:3", "--format", "csv", "--output", "heatFlux")
                .exits(0);
        csv.prints("pressure [bar],bromley.heatFlux [kW/m2],bromley.status", "\n300,,invalid,");
        sweep("pressure=300 bar..400 bar:3").exits(2).tells("critical");
    }

    @Test
    void summarisesEveryPointAlikeOnAnyThreads() {
        String vary = "pressure=1 bar..250 bar:5001";
        Ran one = sweep(vary, "--summary", "--threads", "1", "--format", "json").exits(0);
        assertEquals(
                one.out(),
                sweep(vary, "--summary", "--threads", "5", "--format", "json").out());

        DoubleSummaryStatistics rows = sweep(vary, "--format", "json").array().stream()
                .map(row -> Ran.objects(row.get("outcomes")).getFirst())
                .filter(outcome -> !outcome.getAsJsonObject("outputs").isEmpty())
                .mapToDouble(Ran::heatFlux)
                .summaryStatistics();
        JsonObject summary = one.array().getFirst();
        assertEquals(5001, summary.get("points").getAsInt());
        assertEquals(5001 - rows.getCount(), summary.get("noResult").getAsLong());
        assertEquals(rows.getAverage(), summary.get("mean").getAsDouble(), 1e-12 * rows.getAverage());
        assertEquals(rows.getMin(), summary.get("min").getAsDouble());
        assertEquals(rows.getMax(), summary.get("max").getAsDouble());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pressure | not of the form
            pressure=1e5..2e5 | not of the form
            pressure=1e5..2e5:5:cubic | not of the form
            pressure=1e5...2e5:5 | not of the form
            pressure=1e5..:5 | both its ends
            pressure=1..10 bar:5 | Write '1 bar..10 bar', or '1 Pa..10 bar'
            pressure=1 bar..10:5 | Write '1 bar..10 bar', or '1 bar..10 Pa'
            pressure=1 m..2 m:5 | pressure
            pressure=1e5..2e5:1 | at least 2
            pressure=1e5..2e5:2.5 | whole number
            pressure=1e5..2e5:1e12 | at most
            subcooling=0..40:5:log | above 0
            fluid=1..2:5 | not a number
            presure=1..2:5 | Did you mean pressure
            """)
    void refusesWhatItCannotFollow(String vary, String message) {
        assertEquals("", sweep(vary).exits(2).tells(message).out());
    }

    @Test
    void refusesAGridThatIsTooLargeOrRepeatsAnInput() {
        sweep("pressure=1e5..2e5:1e5", "--vary", "subcooling=0..9:1e5").exits(2).tells("limit");
        sweep("pressure=1e5..2e5:2", "--vary", "pressure=1e5..2e5:2").exits(2).tells("twice");
    }
}
