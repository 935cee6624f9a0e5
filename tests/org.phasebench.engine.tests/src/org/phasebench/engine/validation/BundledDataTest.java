package org.phasebench.engine.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Series;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.Detail;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Progress;
import org.phasebench.engine.TaskEntry;

class BundledDataTest {
    private static final TaskEntry CYLINDER = Catalogue.builtIn().task("filmboiling.horizontal-cylinder");

    private final BundledData data = new BundledData(PlainTable::of);

    private static Inputs rod(String fluid, String diameter) {
        return CYLINDER.reader()
                .text("fluid", fluid)
                .text("diameter", diameter)
                .text("wallSuperheat", "1100 degF")
                .done();
    }

    private static Outcome outcome(Inputs inputs) {
        return inputs.task().defaultMethod().calculate(inputs, Detail.NUMBERS);
    }

    private Coverage coverage(Inputs inputs) {
        return data.coverage(inputs, outcome(inputs));
    }

    @Test
    void aMethodsErrorIsWorkedOutOnce() {
        MeasuredError error = data.measuredError(CYLINDER.method("siviour"), "Water", Progress.NONE)
                .orElseThrow();
        assertEquals("heatFlux", error.output().name());
        assertTrue(error.fitted());
        assertTrue(error.tables().contains("siviour-1970-water"));
        assertTrue(error.inRange().rows() < error.all().rows());
        assertEquals(
                error,
                data.measuredError(CYLINDER.method("siviour"), "Water", () -> true)
                        .orElseThrow());
    }

    @Test
    void theErrorIsThatOnTheCasesFluidAndLeavesOutWarnings() {
        MeasuredError water = siviourOn("Water");
        assertEquals(
                List.of("siviour-1970-saturated", "siviour-1970-water"),
                water.tables().stream().sorted().toList());
        assertEquals(0.029, water.all().meanAbsoluteDeviation(), 0.001);
        assertTrue(water.ownFluid());
        MeasuredError ammonia = siviourOn("Ammonia");
        assertFalse(ammonia.ownFluid());
        assertEquals(
                water.all().rows() + siviourOn("Ethanol").all().rows(),
                ammonia.all().rows());
    }

    private MeasuredError siviourOn(String fluid) {
        return data.measuredError(CYLINDER.method("siviour"), BundledData.fluidOf(rod(fluid, "8 mm")), Progress.NONE)
                .orElseThrow();
    }

    @Test
    void aCaseIsPlacedAmongTheDataOrOutside() {
        assertEquals(
                Coverage.Verdict.AMONG_THE_DATA, coverage(rod("Water", "8 mm")).verdict());
        Coverage thick = coverage(rod("Water", "50 mm"));
        assertEquals(Coverage.Verdict.OUTSIDE_THE_DATA, thick.verdict());
        assertTrue(thick.gaps().toString().contains("Diameter: measured from"), thick::toString);
        Coverage other = coverage(rod("Ammonia", "8 mm"));
        assertTrue(other.gaps().toString().contains("Fluid: measured only for"), other::toString);
    }

    @Test
    void aTaskWithoutTablesHasNoRecord() {
        TaskEntry task = new Spring().task();
        assertEquals(Optional.empty(), data.measuredError(task.defaultMethod(), "", Progress.NONE));
        assertEquals(Coverage.Verdict.NO_DATA, coverage(task.reader().done()).verdict());
    }

    @Test
    void onlyMeasurementsLikeTheCaseGoOnItsChart() {
        Plot plot = new Plot(
                Axis.of(CYLINDER.input("subcooling")),
                Axis.of(CYLINDER.definition().headline()),
                List.of());
        Inputs thin = rod("Water", "1/8 in");
        Series water = data.withMeasuredPoints(plot, thin, outcome(thin)).series().stream()
                .filter(series -> series.label().toString().endsWith("siviour-1970-water"))
                .findFirst()
                .orElseThrow();
        // The table's first row: 13.5 °F of subcooling and 59500 Btu/(h·ft²).
        assertEquals(7.5, water.points().getFirst().x(), 1e-9);
        assertEquals(187_698, water.points().getFirst().y(), 1);
        Inputs thick = rod("Water", "50 mm");
        assertEquals(plot, data.withMeasuredPoints(plot, thick, outcome(thick)));
    }
}
