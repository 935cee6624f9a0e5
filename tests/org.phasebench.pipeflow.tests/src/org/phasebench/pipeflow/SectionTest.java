package org.phasebench.pipeflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.engine.CasePlotter;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Status;
import org.phasebench.engine.TaskEntry;
import org.phasebench.testing.Calc;

/** The tasks that look at one section: their end points, limits and warnings. */
class SectionTest {
    private static final String VOID = "pipeflow.void-fraction";
    private static final String FRICTION = "pipeflow.friction";

    static Stream<String> voidMethods() {
        return Catalogue.builtIn().task(VOID).methods().stream().map(MethodEntry::id);
    }

    static Stream<String> frictionMethods() {
        return Catalogue.builtIn().task(FRICTION).methods().stream().map(MethodEntry::id);
    }

    @ParameterizedTest
    @MethodSource("voidMethods")
    void onePhaseFillsTheBore(String method) {
        assertEquals(0, Calc.of(VOID, method, "quality=0").number("voidFraction"));
        assertEquals(1, Calc.of(VOID, method, "quality=1").number("voidFraction"));
        assertFalse(Calc.of(VOID, method, "quality=1").has("slipRatio"));
    }

    @ParameterizedTest
    @MethodSource("frictionMethods")
    void onePhaseHasItsOwnFriction(String method) {
        assertEquals(1, Calc.of(FRICTION, method, "quality=0").number("multiplier"));
        double gasOnly = Calc.of(FRICTION, "homogeneous", "quality=0.999999999").number("pressureGradient");
        assertEquals(gasOnly, Calc.of(FRICTION, method, "quality=1").number("pressureGradient"), 1e-6 * gasOnly);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            void-fraction | dix | pressure=7e6 massFlux=1000 quality=1e-4 | OUT_OF_RANGE | outran the gas
            void-fraction | zivi | inclination=-1 | OK | downflow
            void-fraction | woldesemayat-ghajar | pressure=1e4 | OUT_OF_RANGE | runs away
            void-fraction | steiner | gas=Air temperature=500 | INVALID | temperature
            void-fraction | steiner | gas=R134a | INVALID | not a gas
            friction | friedel | roughness=0.02 | INVALID | roughness
            friction | gronnerud | fluid=Water | OUT_OF_RANGE | refrigerants
            friction | lockhart-martinelli | pressure=2e5 roughness=1e-4 | OK | smooth
            flow-pattern | barnea | pressure=7e6 superficialGasVelocity=0.5 | OK | slugs almost vanish
            local-loss | homogeneous | massFlux=5000 | OUT_OF_RANGE | may choke
            falling-film | nusselt | wettingRate=0.01 interfacialShear=-2 | OK | upward
            falling-film | kapitsa | interfacialShear=1 | OUT_OF_RANGE | Only Nusselt
            flooding | wallis | liquidMassFlow=1 | OK | overloads
            flooding | kutateladze-film | liquidMassFlow=0.002 | OK | Not for design
            flow-boiling | gungor-winterton | massFlux=30 | OK | stratified
            flow-boiling | chen | pressure=2.1e7 heatFlux=5e6 | NO_RESULT | critical temperature
            """)
    void tellsTheUser(String task, String method, String inputs, Status status, String words) {
        Calc calc = Calc.of("pipeflow." + task, method, inputs.split(" "));
        assertEquals(status, calc.status(), calc.messages());
        assertTrue(calc.messages().contains(words), calc.messages());
    }

    @Test
    void theMapHasTheRegionsOfALevelTubeAndTheCase() {
        TaskEntry task = Catalogue.builtIn().task("pipeflow.flow-pattern");
        Plot map = new CasePlotter(task.reader().done(), task.defaultMethod(), task.methods(), Progress.NONE)
                .draw(task.definition().charts().getFirst());
        assertEquals(
                List.of(
                        "Stratified, smooth",
                        "Stratified, wavy",
                        "Intermittent",
                        "Annular",
                        "Dispersed bubble",
                        "This case"),
                map.series().stream().map(series -> series.label().toString()).toList());
        assertEquals(List.of(Point.at(2, 0.5)), map.series().getLast().points());
    }
}
