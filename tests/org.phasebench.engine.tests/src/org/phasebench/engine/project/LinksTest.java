package org.phasebench.engine.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasebench.engine.Status;
import org.phasebench.model.Case;
import org.phasebench.units.UnitSet;

class LinksTest {
    private final Bench bench = new Bench();
    private final Case first = bench.add("First heater");
    private final Case second = bench.add("Second", "inlet: =[First heater].outlet");

    @Test
    void worksOutExpressionsOverOutputsInputsAndParameters() {
        bench.parameter("margin", "1.5");
        bench.parameter("flow", "=2 * [First heater].massFlow + 3.6 t/h");
        bench.set(second, "rise: =margin * [First heater].warming", "massFlow: =flow");
        assertEquals(318.15, bench.number(second, "outlet"), 1e-9);
        assertEquals(3 * 4000 * 15, bench.number(second, "duty"), 1e-6);
        assertEquals("", bench.problems());
    }

    @Test
    void takesTheChosenMethodUnlessItNamesOne() {
        bench.set(second, "duty: =[First heater].duty");
        Case third = bench.add("Third", "duty: =[First heater : rough].duty");
        bench.choose(first, "generous");
        assertEquals(50_000, bench.number(second, "duty"), 1e-6);
        assertEquals(10_000, bench.number(third, "duty"), 1e-6);
    }

    @Test
    void linksTheFluid() {
        bench.parameter("coolant", "ammonia");
        bench.set(first, "fluid: =coolant");
        bench.set(second, "fluid: =[First heater].fluid");
        assertEquals("Ammonia", bench.result(second).value("fluid").show(UnitSet.SI));
    }

    @Test
    void choosesByWords() {
        bench.parameter("season", "winter");
        bench.set(
                second,
                "massFlow: =if [First heater].hot or season == \"summer\" then 2 kg/s else pi * 1 kg/s",
                "fluid: =if [First heater].fluid == \"Water\" then \"Ammonia\" else \"Water\"");
        assertEquals(Math.PI, bench.number(second, "massFlow"));
        assertEquals("Ammonia", bench.result(second).value("fluid").show(UnitSet.SI));
        bench.set(first, "rise: 70 K");
        assertEquals(2, bench.number(second, "massFlow"));
        bench.set(second, "massFlow: =if [First heater].fluid == \"Watter\" then 1 kg/s else 2 kg/s");
        bench.assertProblem("Second.massFlow", "did you mean Water");
    }

    @Test
    void passesOnABlankOnlyToAnInputThatMayBeBlank() {
        bench.set(second, "bore: =[First heater].bore");
        assertEquals("", bench.problems());
        bench.set(second, "bore: =2 * [First heater].bore", "massFlow: =[First heater].bore");
        bench.assertProblem("Second.bore", "blank");
        bench.assertProblem("Second.massFlow", "needs a value");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    rise     | [First heater].outlet              | difference
                    inlet    | [First heater].warming             | difference
                    rise     | ambient                            | difference
                    massFlow | [First heater].duty                | mass flow
                    massFlow | -[First heater].massFlow           | above 0
                    massFlow | [First heater].massFlow / 0        | finite
                    massFlow | [First heater].fluid               | word
                    fluid    | [First heater].massFlow            | word
                    massFlow | [Frist heater].massFlow            | Did you mean First heater
                    massFlow | [First heater].masFlow             | Did you mean massFlow
                    massFlow | ambiant                            | Did you mean ambient
                    massFlow | 2 * (                              | ''
                    """)
    void attachesAFaultToItsInput(String input, String link, String word) {
        bench.parameter("ambient", "20 °C");
        bench.set(second, input + ": =" + link);
        assertEquals(Status.INVALID, bench.result(second).status());
        bench.assertProblem("Second." + input + ": ", word);
    }

    @Test
    void knowsThatTwoTemperaturesDifferByADifference() {
        bench.parameter("approach", "5 K");
        bench.parameter("span", "=[First heater].outlet - [First heater].inlet");
        bench.set(second, "rise: =span + approach", "inlet: =[First heater].outlet - approach");
        assertEquals(313.15, bench.number(second, "outlet"), 1e-9);
        bench.set(second, "inlet: =span");
        bench.assertProblem("Second.inlet", "difference");
    }

    @Test
    void readsGaugeOverTheAtmosphereOfTheProject() {
        bench.parameter("supply", "2 barg");
        bench.set(first, "pressure: 1 barg");
        bench.set(second, "pressure: =supply");
        Case third = bench.add("Third", "pressure: =3 barg");
        bench.results();
        bench.run(ProjectEdits.setAtmosphere(bench.project, "0.9 bar"));
        assertEquals(1.9e5, bench.number(first, "pressure"), 1e-6);
        assertEquals(2.9e5, bench.number(second, "pressure"), 1e-6);
        assertEquals(3.9e5, bench.number(third, "pressure"), 1e-6);
        bench.project.setAtmosphere("1 barg");
        bench.assertProblem("atmosphere", "absolute");
        for (Case each : List.of(first, second, third)) {
            assertFalse(bench.result(each).status().hasNumbers());
        }
    }

    @Test
    void outOfRangeTravelsDownWithItsOrigin() {
        Case third = bench.add("Third", "inlet: =[Second].outlet");
        Case beside = bench.add("Beside", "pressure: =[First heater].pressure");
        bench.set(first, "massFlow: 20 kg/s");
        assertEquals(Status.OUT_OF_RANGE, bench.result(third).status());
        assertEquals(323.15, bench.number(third, "outlet"), 1e-9);
        bench.assertProblem("Third.inlet", "'First heater'", "out of range", "20 kg/s");
        assertEquals(Status.OK, bench.result(beside).status());
        assertFalse(bench.results().hasFailed());
    }

    @Test
    void aMethodUnsafeForDesignTaintsWhatRestsOnIt() {
        bench.choose(first, "rough");
        assertTrue(bench.result(second).outcome().orElseThrow().unsafeForDesign());
        bench.assertProblem("Second.inlet", "'First heater'", "unsafe");
    }

    @Test
    void anOverriddenPropertyIsToldInWhatRestsOnIt() {
        Case third = bench.add("Third", "inlet: =[Second].outlet");
        bench.set(first, "fluid: Water with latentHeat = 1000 kJ/kg");
        assertEquals(Status.OK, bench.result(third).status());
        assertFalse(bench.result(third).outcome().orElseThrow().unsafeForDesign());
        bench.assertProblem("Third.inlet", "'First heater'", "overrides a property", "latent heat");
    }

    @Test
    void failureTravelsDownWithItsOrigin() {
        Case third = bench.add("Third", "inlet: =[Second].outlet");
        bench.set(first, "massFlow: 200 kg/s");
        assertEquals(Status.NO_RESULT, bench.result(third).status());
        assertEquals(first.getId(), bench.result(third).causes().get(0).ownerId());
        bench.assertProblem("Third.inlet", "'First heater'", "choked");
        bench.set(first, "massFlow: 1 m");
        assertEquals(Status.NO_RESULT, bench.result(third).status());
        bench.assertProblem("Third.inlet", "'First heater'", "massFlow");
        assertTrue(bench.results().hasFailed());
    }

    @Test
    void saysWhenTheMethodDoesNotGiveTheOutput() {
        bench.set(second, "duty: =[First heater].loss");
        bench.assertProblem("Second.duty", "plain gives no loss");
    }

    @Test
    void survivesARenameInATextEditor() {
        first.setName("Renamed by hand");
        assertEquals(313.15, bench.number(second, "outlet"), 1e-9);
    }

    @Test
    void neverPassesToANewCaseWithTheNameOfADeletedOne() {
        Edit delete = bench.run(TreeEdits.delete(List.of(first), bench.catalogue));
        assertEquals(List.of("[Second].inlet links to [First heater].outlet."), delete.notices());
        bench.add("First heater");
        bench.assertProblem("Second.inlet", "no longer in the project");
        bench.set(second, "inlet: =[First heater].outlet");
        assertEquals("", bench.problems());
    }

    @Test
    void drawsTheGraphInLayers() {
        bench.parameter("flow", "1 kg/s");
        bench.set(first, "massFlow: =flow");
        assertEquals(
                List.of("flow 0", "First heater 1", "Second 2"),
                LinkGraph.of(bench.snapshot()).nodes().stream()
                        .map(node -> node.name() + " " + node.layer())
                        .toList());
    }

    @Test
    void offersOnlyWhatFits() {
        bench.parameter("ambient", "20 °C");
        bench.parameter("approach", "5 K");
        bench.parameter("coolant", "Water");
        assertEquals(List.of("approach", "[First heater].warming", "[First heater].rise"), offered(second, "rise"));
        assertEquals(
                List.of("ambient", "approach", "[First heater].outlet", "[First heater].inlet"),
                offered(second, "inlet"));
        assertEquals(List.of("coolant", "[First heater].fluid"), offered(second, "fluid"));
        assertTrue(LinkCandidate.forField(bench.results(), first.getId(), bench.task.input("massFlow"))
                .get(0)
                .downstream());
    }

    private List<String> offered(Case owner, String input) {
        return LinkCandidate.forField(bench.results(), owner.getId(), bench.task.input(input)).stream()
                .map(LinkCandidate::expression)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"52.3 mm", "1.3 m", "10 h", "500 J/K", "40 W/K"})
    void aParameterIsShownOnTheScaleThatItWasTypedIn(String typed) {
        bench.parameter("any", typed);
        assertEquals(typed, bench.results().parameters().getLast().value().show(UnitSet.METRIC));
    }
}
