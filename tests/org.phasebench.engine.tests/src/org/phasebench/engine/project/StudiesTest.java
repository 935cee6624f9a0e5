package org.phasebench.engine.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Status;
import org.phasebench.engine.study.Reading;
import org.phasebench.engine.study.Samples;
import org.phasebench.engine.study.SavedStudy;
import org.phasebench.engine.study.SolveResult;
import org.phasebench.engine.study.Span;
import org.phasebench.engine.study.StudyPlan;
import org.phasebench.engine.study.SweepResult;
import org.phasebench.engine.study.UncertaintyResult;
import org.phasebench.model.Case;
import org.phasebench.model.Distribution;
import org.phasebench.model.Parameter;
import org.phasebench.model.Study;
import org.phasebench.model.file.ProjectText;
import org.phasebench.units.UnitSet;

/** Studies through links: the first heater's flow is a parameter, and the second takes its outlet. */
class StudiesTest {
    private final Bench bench = new Bench();
    private final Parameter flow = bench.parameter("flow", "1 kg/s");
    private final Case first = bench.add("First", "massFlow: =flow", "duty: 40 kW");
    private final Case second = bench.add("Second", "inlet: =[First].outlet", "duty: 20 kW");
    private final Address outlet = Address.of(second.getId(), "outlet");
    private final Address ofFlow = Address.ofParameter(flow.getId());

    private static StudyPlan.Vary vary(Address address, String from, String to, int points) {
        return new StudyPlan.Vary(address, new Span(from, to), points, false);
    }

    private Study add(StudyPlan plan) {
        return (Study) bench.run(StudyEdits.add(bench.project, "Study", plan.toModel()))
                .subjects()
                .getFirst();
    }

    private static List<Series> styled(Plot plot, Series.Style style) {
        return plot.series().stream().filter(each -> each.style() == style).toList();
    }

    @Test
    void sweepsAParameterAndWatchesTwoLinksAway() {
        SweepResult result = new StudyPlan.OfSweep(outlet, List.of(), List.of(vary(ofFlow, "0", "20 kg/s", 5)))
                .run(bench.snapshot(), 2, Progress.NONE);
        List<Reading> plain =
                result.rows().stream().map(row -> row.readings().getFirst()).toList();
        assertEquals(
                List.of(Status.INVALID, Status.OK, Status.OK, Status.OUT_OF_RANGE, Status.OUT_OF_RANGE),
                plain.stream().map(Reading::status).toList());
        assertEquals(293.15 + 2 + 5, plain.get(1).number(), 1e-9);
        assertTrue(result.tables(UnitSet.SI)
                .getFirst()
                .rows()
                .getFirst()
                .getLast()
                .text()
                .startsWith("First, massFlow: 0 kg/s is not allowed"));

        Plot plot = result.plots().getFirst().plot();
        List<Point> curve = styled(plot, Series.Style.LINE).getFirst().points();
        assertTrue(Double.isNaN(curve.get(0).y())
                && curve.get(2).inRange()
                && !curve.get(3).inRange());
        // Neither the method that is out of range nor the one that is unsafe widens the band.
        assertArrayEquals(
                new double[] {300.15, 299.15, 298.15, 299.15},
                styled(plot, Series.Style.BAND).getFirst().points().stream()
                        .mapToDouble(Point::y)
                        .toArray(),
                1e-9);
    }

    @Test
    void mapsAWordOverTwoInputs() {
        List<StudyPlan.Vary> grid =
                List.of(vary(ofFlow, "0.1", "1", 2), vary(Address.of(second.getId(), "rise"), "1 K", "100 K", 2));
        SweepResult result = new StudyPlan.OfSweep(Address.of(second.getId(), "hot"), List.of("plain"), grid)
                .run(bench.snapshot(), 1, Progress.NONE);
        assertEquals(
                Map.of("no", 1L, "yes", 3L),
                result.summary().tallies().getFirst().words());
        assertEquals(
                List.of(Point.at(1, 1)),
                styled(result.plots().getFirst().plot(), Series.Style.REGION)
                        .getFirst()
                        .points());
    }

    @Test
    void solvesThroughLinksForEachMethod() {
        SolveResult result = new StudyPlan.OfSolve(outlet, List.of("plain", "generous"), ofFlow, "30 °C", Span.OPEN)
                .run(bench.snapshot(), 2, Progress.NONE);
        assertEquals(2, result.answers().get(0).found().getFirst().root().value(), 1e-9);
        assertEquals(10.0 / 6, result.answers().get(1).found().getFirst().root().value(), 1e-9);
        assertTrue(result.answers().getFirst().curve().stream().anyMatch(point -> Math.abs(point.y() - 303.15) < 1e-9));
    }

    private UncertaintyResult sample(int threads, int seed, StudyPlan.Tolerate... tolerances) {
        return new StudyPlan.OfUncertainty(outlet, "", List.of(tolerances), 20_000, seed)
                .run(bench.snapshot(), threads, Progress.NONE);
    }

    @Test
    void givesTheIntervalsThatTheTolerancesMean() {
        Address inlet = Address.of(first.getId(), "inlet");
        StudyPlan.Tolerate normal = new StudyPlan.Tolerate(inlet, "±3.6 °F", Distribution.NORMAL);
        Samples bell = sample(1, 1, normal).samples().orElseThrow();
        assertEquals(306.15, bell.low(), 0.06);
        assertEquals(310.15, bell.high(), 0.06);
        assertEquals(bell, sample(3, 1, normal).samples().orElseThrow());
        assertNotEquals(bell, sample(1, 2, normal).samples().orElseThrow());

        Samples flat = sample(2, 1, new StudyPlan.Tolerate(inlet, "2 K", Distribution.UNIFORM))
                .samples()
                .orElseThrow();
        assertEquals(308.15 + 1.9, flat.high(), 0.02);
        assertEquals(2 / Math.sqrt(3), flat.standardDeviation(), 0.02);
        assertEquals(
                1, flat.histogram().stream().mapToDouble(Samples.Bin::share).sum(), 1e-12);
    }

    @Test
    void ranksWhatMattersAndCountsFailedSamples() {
        UncertaintyResult result = sample(
                2,
                1,
                new StudyPlan.Tolerate(Address.of(second.getId(), "duty"), "10 %", Distribution.UNIFORM),
                new StudyPlan.Tolerate(ofFlow, "2 kg/s", Distribution.UNIFORM));
        assertEquals(0.25, result.tally().noResult() / 20_000.0, 0.01);
        assertEquals("flow", result.swings().getFirst().scatter().factor().name());
        assertEquals(0.5, result.swings().getLast().rise(result.nominal()), 1e-9);
        assertEquals(
                1,
                result.spread().orElseThrow().max()
                        - result.spread().orElseThrow().min(),
                1e-9);
        assertEquals(
                List.of("Choice of method", "duty", "flow"),
                result.plots().getLast().plot().y().categories());
    }

    @Test
    void refusesTolerancesThatWouldMislead() {
        assertThrows(
                InvalidInput.class,
                () -> sample(
                        1,
                        1,
                        new StudyPlan.Tolerate(Address.of(second.getId(), "inlet"), "1 K", Distribution.UNIFORM)));
        assertThrows(
                InvalidInput.class,
                () -> sample(
                        1, 1, new StudyPlan.Tolerate(Address.of(first.getId(), "inlet"), "1 %", Distribution.UNIFORM)));
        assertThrows(
                InvalidInput.class,
                () -> sample(
                        1, 1, new StudyPlan.Tolerate(Address.of(first.getId(), "bore"), "1 mm", Distribution.UNIFORM)));
    }

    @Test
    void keepsEveryPlanThroughSavingRenamingAndCanCancelIt() throws IOException {
        List<StudyPlan> plans = List.of(
                new StudyPlan.OfSweep(outlet, List.of("plain", "rough"), List.of(vary(ofFlow, "1", "2", 3))),
                new StudyPlan.OfSolve(outlet, List.of(), ofFlow, "30 °C", new Span("1", "")),
                new StudyPlan.OfUncertainty(
                        outlet,
                        "generous",
                        List.of(new StudyPlan.Tolerate(ofFlow, "5 %", Distribution.UNIFORM)),
                        100,
                        0));
        plans.forEach(this::add);
        bench.run(TreeEdits.rename(second, "Last"));
        bench.run(ProjectEdits.renameParameter(flow, "feed"));
        List<SavedStudy> loaded =
                SavedStudy.allOf(ProjectText.parse(bench.text()).project());
        assertEquals(plans, loaded.stream().map(SavedStudy::plan).toList());
        for (SavedStudy study : loaded) {
            assertFalse(study.run(bench.snapshot(), 2, Progress.NONE).hasFailed());
            assertThrows(CancellationException.class, () -> study.run(bench.snapshot(), 2, () -> true));
        }
    }

    @Test
    void changesAStudyInOneUndoableStep() {
        Study study = add(new StudyPlan.OfSweep(outlet, List.of(), List.of(vary(ofFlow, "1", "2", 3))));
        StudyPlan finer = new StudyPlan.OfSweep(outlet, List.of("plain"), List.of(vary(ofFlow, "1", "2", 30)));
        bench.run(StudyEdits.change(study, finer.toModel()));
        assertEquals(finer, SavedStudy.of(study).plan());
        assertFalse(StudyEdits.change(study, finer.toModel()).canExecute());
        bench.run(StudyEdits.duplicate(study));
        bench.run(StudyEdits.delete(study));
        assertEquals(
                List.of("Study (2)"),
                bench.project.getStudies().stream().map(Study::getName).toList());
    }

    @Test
    void studiesGoWithTheirCases() {
        add(new StudyPlan.OfSweep(
                outlet, List.of(), List.of(vary(Address.of(second.getId(), "massFlow"), "1", "2", 3))));
        Study across = add(new StudyPlan.OfSweep(
                outlet, List.of(), List.of(vary(Address.of(first.getId(), "inlet"), "300", "310", 3))));
        Case copy = (Case)
                bench.run(TreeEdits.duplicate(List.of(second))).subjects().getFirst();
        assertEquals(3, bench.project.getStudies().size());
        assertEquals(
                copy.getId(), bench.project.getStudies().getLast().getWatched().getOwnerId());

        Bench other = new Bench();
        other.run(CaseClipboard.paste(CaseClipboard.copy(List.of(first, second), bench.results()), other.project));
        assertEquals(
                List.of(false, false),
                SavedStudy.allOf(other.project).stream()
                        .map(each ->
                                each.run(other.snapshot(), 1, Progress.NONE).hasFailed())
                        .toList());

        assertEquals(
                List.of("The study 'Study' is deleted too.", "The study 'Study (2)' needs what is deleted."),
                bench.run(TreeEdits.delete(List.of(second), bench.catalogue)).notices());
        assertEquals(
                "[outlet: its case is no longer in the project.]",
                SavedStudy.of(across)
                        .run(bench.snapshot(), 1, Progress.NONE)
                        .notes()
                        .toString());
    }

    @Test
    void saysOnceWhatHoldsForEveryMethod() {
        SweepResult sweep = new StudyPlan.OfSweep(outlet, List.of(), List.of(vary(ofFlow, "0", "2 kg/s", 3)))
                .run(bench.snapshot(), 1, Progress.NONE);
        assertEquals(1, sweep.notes().size(), sweep.notes()::toString);
        assertTrue(sweep.notes().getFirst().toString().startsWith("There is no result at 1 of 3 points."));

        SolveResult solve = new StudyPlan.OfSolve(outlet, List.of(), ofFlow, "1 K", Span.OPEN)
                .run(bench.snapshot(), 1, Progress.NONE);
        assertEquals(
                List.of("No flow gives 'outlet' = 1 K."),
                solve.notes().stream()
                        .map(Object::toString)
                        .filter(note -> note.contains("gives"))
                        .toList());
    }

    @Test
    void showsAPressureThatMayBeADifferenceInTheUnitOfPressure() {
        Address drum = Address.ofParameter(bench.parameter("drum", "3 bar").getId());
        Address twice =
                Address.ofParameter(bench.parameter("twice", "=2 * drum").getId());
        SweepResult sweep = new StudyPlan.OfSweep(twice, List.of(), List.of(vary(drum, "1 bar", "3 bar", 2)))
                .run(bench.snapshot(), 1, Progress.NONE);
        assertEquals("6 bar", bench.results().parameters().getLast().value().show(UnitSet.METRIC));
        assertEquals(
                "bar",
                sweep.tables(UnitSet.METRIC).getFirst().headings().getFirst().unit());
        assertEquals(
                "psi", sweep.tables(UnitSet.US).getFirst().headings().get(1).unit());
    }

    @Test
    void drawsNoEmptyChart() {
        assertEquals(
                List.of(),
                new StudyPlan.OfSweep(outlet, List.of(), List.of(vary(ofFlow, "-2", "-1", 2)))
                        .run(bench.snapshot(), 1, Progress.NONE)
                        .plots());
    }
}
