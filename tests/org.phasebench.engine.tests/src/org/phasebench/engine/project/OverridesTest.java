package org.phasebench.engine.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Status;
import org.phasebench.model.Case;
import org.phasebench.model.Parameter;
import org.phasebench.units.UnitSet;

class OverridesTest {
    private final Bench bench = new Bench();
    private final Parameter flow = bench.parameter("flow", "1 kg/s");
    private final Case first = bench.add("No. 1", "massFlow: =flow");
    private final Case second = bench.add("Second", "duty: =[No. 1].duty");

    @ParameterizedTest
    @CsvSource({
        "No. 1.rise=20 K, 20",
        "[no. 1].RISE = 36 °F, 20",
        "No. 1.duty=8 kW, 2",
        "No. 1.massFlow=3, 30",
        "flow=7.2 t/h, 20",
        "flow=4, 40"
    })
    void setsAnInputOrAParameter(String assignment, double warming) {
        ProjectResults results = ProjectResults.of(bench.snapshot().with(assignment), Progress.NONE);
        assertEquals(warming, results.cases().get(1).value("warming").number(), 1e-9);
        assertEquals("", Bench.describe(results));
    }

    @ParameterizedTest
    @CsvSource({
        "Secnod.rise=1, Did you mean Second",
        "Second.outlet=1, no such input",
        "Second.massFlow=-1, above 0",
        "flow=2 m, mass flow",
        "flow=plenty, plenty",
        "flow=, needs a value",
        "Second.rise, case.input=value"
    })
    void refusesWhatCannotBeSet(String assignment, String words) {
        String message = assertThrows(InvalidInput.class, () -> bench.snapshot().with(assignment))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aParameterInBarOrKelvinTakesGaugeOrCelsius() {
        bench.parameter("supply", "2 bar");
        bench.parameter("feed", "300 K");
        bench.set(first, "pressure: =supply", "inlet: =feed");
        assertEquals("2 bar", bench.results().parameters().get(1).value().show(UnitSet.METRIC));
        ProjectSnapshot changed = bench.snapshot().with("supply=1 barg").with("feed=30 °C");
        CaseResult result = ProjectResults.of(changed, Progress.NONE).cases().get(0);
        assertEquals(201_325, result.value("pressure").number(), 1e-6);
        assertEquals(303.15, result.value("inlet").number(), 1e-9);
    }

    @Test
    void probesOnlyWhatLiesBetweenFromManyThreads() {
        bench.add("Before");
        bench.add("After", "duty: =[Second].duty");
        bench.set(second, "inlet: =[Before].outlet");
        Probe probe = probe(Address.ofParameter(flow.getId()));
        bench.heater.takeCalls();
        IntStream.rangeClosed(1, 1000)
                .parallel()
                .forEach(i -> assertEquals(i / 10.0, probe.at(i / 100.0).get(0).number(), 1e-9));
        assertTrue(bench.heater.takeCalls() <= 2000);
    }

    @Test
    void aProbeGivesTheStatusOfEachPoint() {
        Probe probe = probe(Address.of(first.getId(), "massFlow"));
        assertEquals(
                List.of(Status.OK, Status.OUT_OF_RANGE, Status.NO_RESULT, Status.INVALID),
                Stream.of(1, 20, 200, -1)
                        .map(each -> probe.at(each).get(0).status())
                        .toList());
    }

    @Test
    void aProbeVariesTheBlankOneOfTwoAlternatives() {
        assertEquals(2, probe(Address.of(first.getId(), "duty")).at(8000).get(0).number(), 1e-12);
        assertThrows(InvalidInput.class, () -> probe(Address.of(first.getId(), "fluid")));
    }

    @Test
    void choosesAnotherMethod() {
        ProjectSnapshot other = bench.snapshot().withMethod(first.getId(), "generous");
        assertEquals(
                12.5,
                ProjectResults.of(other, Progress.NONE)
                        .cases()
                        .get(1)
                        .value("warming")
                        .number(),
                1e-12);
    }

    private Probe probe(Address varied) {
        return Probe.of(
                bench.snapshot(), List.of(varied), List.of(Address.of(second.getId(), "warming")), Progress.NONE);
    }
}
