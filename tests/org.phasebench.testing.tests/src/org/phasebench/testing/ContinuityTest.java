package org.phasebench.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasebench.api.Field;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.engine.CasePlotter;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Status;
import org.phasebench.engine.TaskEntry;

/** Where a flow or a driving difference vanishes, each method gives the values that it tends to, or says why not. */
class ContinuityTest {
    private static final String EDGES = "org.phasebench.testing.Edge#all";
    private static final Pattern NOT_PLAIN =
            Pattern.compile("broke down|The method gives an impossible|NaN|Infinity|no solution for");

    /** Shares of the reach, in equal ratios. The last few serve the slowest powers, where rounding allows. */
    private static final double[] APPROACH = {1e-3, 1e-5, 1e-7, 1e-9, 1e-11, 1e-13};

    private static final int NEAR = 2;

    private static final double TOLERANCE = 0.01;

    /** Zero leaves these tasks no question, or makes the answer of every method infinite. */
    private static final Set<String> REFUSED = Set.of(
            "boiling.finned-tube bubbleGrowthRate",
            "boiling.nucleate bubbleGrowthRate",
            "bubbling.separator referenceVelocity",
            "condensation.condenser-sizing waterFlow",
            "condensation.condenser-sizing waterVelocity",
            "condensation.surface-condenser waterFlow",
            "condensation.wilson-plot coolantMassFlow",
            "condensation.wilson-plot secondCoolantMassFlow",
            "filmboiling.leidenfrost-temperature saturatedSuperheat",
            "jet.heating liquidVelocity",
            "jet.length liquidVelocity",
            "jet.length outletSubcooling",
            "jet.profile liquidVelocity",
            "spray.jet-breakup liquidVelocity",
            "spray.pneumatic-nozzle relativeVelocity",
            "spray.swirl-drop-size massFlow",
            "spray.swirl-drop-size pressureDrop");

    /** Where the physical answer is known and is given, although the method does not tend to it. */
    private static final Set<String> JUMPS = Set.of(
            // One phase alone has its own exact law, which a fit to two phases need not meet.
            "pipeflow.void-fraction quality voidFraction",
            "pipeflow.void-fraction quality mixtureDensity",
            "pipeflow.friction quality pressureGradient",
            "pipeflow.friction quality multiplier",
            // The riser's liquid, taken as saturated at the local pressure, keeps a slight false draught.
            "pipeflow.natural-circulation heatFlux circulationVelocity",
            "pipeflow.natural-circulation heatFlux massFlux",
            "pipeflow.natural-circulation heatFlux drivingHead",
            "pipeflow.natural-circulation heatFlux usefulHead",

            // With no ice the water's heat reaches the coolant, and Stefan ignores that heat.
            "ice.growth coolantTemperature heatFlux stefan");

    /** These close in on their limits too slowly to be followed in double precision; see {@link ZeroValuesTest}. */
    private static final Set<String> TOO_SLOW = Set.of(
            "condensation.wall-with-gas heatFlux heatTransferCoefficient colburn-hougen",
            "filmboiling.quench targetTemperature coolingTime conduction");

    /** Here the limit is a case that the methods were made for, or one whose answer needs none of their fits. */
    private static final Set<String> IN_RANGE_AT_THE_LIMIT = Set.of(
            "boiling.critical-heat-flux subcooling",
            "boiling.forced-convection liquidVelocity",
            "filmboiling.minimum-heat-flux subcooling",
            "pipeflow.air-lift gasMassFlow",
            "pipeflow.friction quality",
            "pipeflow.local-loss quality",
            "pipeflow.natural-circulation heatFlux",
            "pipeflow.void-fraction quality");

    @Test
    void zeroIsRefusedOnlyWhereItHasNoMeaning() {
        Set<String> refused = new TreeSet<>();
        for (TaskEntry task : Catalogue.builtIn().tasks()) {
            for (Field input : Edge.drives(task).toList()) {
                Calc calc = Calc.of(task.id(), task.defaultMethod().id(), input.name() + "=0");
                if (calc.status() == Status.INVALID) {
                    refused.add(task.id() + " " + input.name());
                    assertTrue(calc.messages().matches(input.name() + ": .*it must be .*"), calc.messages());
                }
            }
        }
        assertEquals(new TreeSet<>(REFUSED), refused);
    }

    @ParameterizedTest
    @MethodSource(EDGES)
    void theLimitContinuesTheTrend(Edge edge) {
        List<String> faults = new ArrayList<>();
        for (MethodEntry method : edge.task().methods()) {
            Calc at = edge.calculate(method, 0);
            if (at.status() == Status.INVALID
                    || NOT_PLAIN.matcher(at.messages()).find()) {
                faults.add(method.id() + ": " + at.messages());
            } else if (at.status().hasNumbers()) {
                compare(edge, method, at).forEach(fault -> faults.add(method.id() + ": " + fault));
            }
        }
        assertEquals(List.of(), faults, edge.toString());
    }

    private static List<String> compare(Edge edge, MethodEntry method, Calc at) {
        List<String> faults = new ArrayList<>();
        List<Calc> near = Arrays.stream(APPROACH)
                .mapToObj(share -> edge.calculate(method, share))
                .toList();
        Calc nearest = near.get(NEAR);
        if (!nearest.status().hasNumbers()) {
            return faults;
        }
        if (at.status() == Status.OK && nearest.status() != Status.OK && !IN_RANGE_AT_THE_LIMIT.contains(edge.name())) {
            faults.add(
                    "in range only at the limit: " + nearest.messages().lines().findFirst());
        }
        Calc usual = edge.calculate(method, 1);
        for (Field output : nearest.outcome().givenOutputs()) {
            String ofTask = edge.name() + " " + output.name();
            String ofMethod = ofTask + " " + method.id();
            if (JUMPS.contains(ofTask) || JUMPS.contains(ofMethod) || TOO_SLOW.contains(ofMethod)) {
                continue;
            }
            if (!at.has(output.name())) {
                if (!at.messages().contains("left out")) {
                    faults.add(output + " is missing with no remark");
                }
            } else if (output.isNumeric()) {
                double[] trend = near.stream()
                        .mapToDouble(calc -> calc.outcome().number(output))
                        .toArray();
                if (!tendsTo(at.number(output.name()), trend, usual.outcome().number(output))) {
                    faults.add(output + " is " + at.number(output.name()) + " after " + Arrays.toString(trend));
                }
            } else if (!at.word(output.name()).equals(nearest.word(output.name()))) {
                faults.add(output + " is " + at.word(output.name()));
            }
        }
        return faults;
    }

    /** A small power closes in too slowly to be seen to arrive, so its end is found by Aitken's extrapolation. */
    private static boolean tendsTo(double limit, double[] trend, double usual) {
        double allowed = TOLERANCE * Math.abs(limit != 0 ? limit : Double.isNaN(usual) ? trend[0] : usual);
        for (int i = NEAR; i < trend.length; i++) {
            double step = trend[i] - trend[i - 1];
            double ratio = step / (trend[i - 1] - trend[i - 2]);
            double end = Math.abs(ratio) < 1 ? trend[i] + step * ratio / (1 - ratio) : Double.NaN;
            if (Math.abs(trend[i] - limit) <= allowed || Math.abs(end - limit) <= allowed) {
                return true;
            }
        }
        return false;
    }

    @ParameterizedTest
    @MethodSource(EDGES)
    void chartsKeepTheirSpan(Edge edge) {
        TaskEntry task = edge.task();
        CasePlotter plotter =
                new CasePlotter(edge.inputs(0), task.defaultMethod(), List.of(task.defaultMethod()), Progress.NONE);
        for (Chart<EObject, EObject> chart : task.definition().charts()) {
            Plot plot = plotter.draw(chart);
            for (Series series : plot.series()) {
                if (series.style() == Series.Style.LINE && plot.x().field().equals(edge.input())) {
                    long places = series.points().stream()
                            .mapToDouble(Point::x)
                            .distinct()
                            .count();
                    assertFalse(
                            places == 1
                                    && Double.isFinite(
                                            series.points().getFirst().x()),
                            edge + ": " + chart.title());
                }
            }
        }
    }
}
