package org.phasebench.condensation.cooledtube;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Sample;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sweep;
import org.phasebench.condensation.coolant.TubeWall;
import org.phasebench.condensation.coolant.WaterFlow;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.hottube.SuperheatedMethods;
import org.phasebench.condensation.hottube.SuperheatedTask;
import org.phasebench.condensation.model.CondensationPackage;
import org.phasebench.condensation.model.CooledTubeInputs;
import org.phasebench.condensation.model.CooledTubeOutputs;
import org.phasebench.condensation.superheat.HotVapourTube;
import org.phasebench.condensation.superheat.Vapour;
import org.phasebench.physics.Spans;

/** The task {@code condensation.superheated-cooled-tube}. */
public final class CooledTubeTask {
    private CooledTubeTask() {}

    public static Task<CooledTubeInputs, CooledTubeOutputs> define() {
        return Task.define(
                        "condensation.superheated-cooled-tube",
                        CondensationPackage.eINSTANCE,
                        CooledTubeInputs.class,
                        CooledTubeOutputs.class)
                .label("Superheated vapour on a water-cooled tube")
                .question(
                        "What does one water-cooled horizontal tube condense from superheated vapour, and where does its "
                                + "wall temperature settle?")
                .check(CooledTubeTask::check)
                .advice(CooledTubeTask::advise)
                .methods(SuperheatedMethods.all().stream()
                        .map(CooledTubeTask::method)
                        .toList())
                .chart(Sweep.of("heatDuty", "coolantMassFlow")
                        .points(40)
                        .over(
                                "Heat duty against water flow",
                                (CooledTubeInputs in) -> Spans.around(in.getCoolantMassFlow(), 0.4, 0.25, 3)))
                .chart(new Chart<>("Temperature steps", CooledTubeTask::steps))
                .sketch(HotVapourTube.sketch()
                        .circle(LIQUID, 120, 60, 26)
                        .dimension(94, 60, 146, 60, "d")
                        .label(120, 74, "water")
                        .dimension(62, 25, 62, 95, "")
                        .label(52, 60, "D")
                        .line(58, 25, 120, 25)
                        .line(58, 95, 120, 95))
                .measurements("balekjian-1956-cooled-tube")
                .note(SuperheatedTask.TWO_VIEWS)
                .note(
                        "Balekjian's short tube behind fittings had 1.4 to 1.7 times this water coefficient (his eq. B-15). That "
                                + "belongs to his rig, and enters only through the water-side factor.")
                .note(SuperheatedTask.DATA_NOTE)
                .note(SuperheatedTask.LOST_NOTE)
                .withDefault("nusselt-superheat");
    }

    private static Method<CooledTubeInputs, CooledTubeOutputs> method(Method<?, ?> outside) {
        return Method.named(outside.id(), outside.label())
                .source(
                        outside.source() + "; the water side by McAdams, as eqs. B-1 and B-3 of Balekjian 1956",
                        outside.provenance())
                .equations(CooledTube.EQUATIONS)
                .equations(String.join("\n", outside.equations()))
                .range(
                        WaterFlow.TURBULENT,
                        Limit.between(
                                CooledTube.MEAN_WATER, WaterFlow.TEMPERATURES.min(), WaterFlow.TEMPERATURES.max()))
                .rangeNote("The range of the same method in " + SuperheatedTask.ID + " is enforced as well.")
                .accuracy(outside.accuracy())
                .formula(new CooledTube(outside.id()));
    }

    private static void check(CooledTubeInputs in, Context context) {
        Vapour.requireSuperheated(in);
        TubeWall.requireBore(in.getDiameter(), in.getInnerDiameter());
        Walls.requireAtMost(
                "coolantTemperature",
                in.getFluid(),
                in.getCoolantTemperature(),
                "vapour temperature",
                in.getVapourTemperature());
    }

    private static void advise(CooledTubeInputs in, CooledTubeOutputs out, Context context) {
        boolean wet = !out.isSetWet() || out.isWet();
        SuperheatedTask.advise(wet, context);
        double span = Walls.saturationTemperature(in) - in.getCoolantTemperature();
        if (wet && out.isSetCoolantTemperatureRise() && out.getCoolantTemperatureRise() > span / 2) {
            context.warn(
                    "The water warms by {}, more than half of the way to saturation, so one mean water temperature stands "
                            + "poorly for the tube and the duty reads high.",
                    Kind.TEMPERATURE_DIFFERENCE.of(out.getCoolantTemperatureRise()));
        }
    }

    private static Plot steps(Plotter<CooledTubeInputs, CooledTubeOutputs> plotter) {
        CooledTubeInputs in = plotter.inputs();
        List<Series> series = new ArrayList<>();
        for (Method<CooledTubeInputs, CooledTubeOutputs> method : plotter.methods()) {
            Sample<CooledTubeOutputs> sample = plotter.calculate(method, in);
            double water = in.getCoolantTemperature() + sample.number("coolantTemperatureRise") / 2;
            series.add(Series.curve(
                    method,
                    List.of(
                            new Point(0, in.getVapourTemperature(), sample.inRange()),
                            new Point(1, sample.number("surfaceTemperature"), sample.inRange()),
                            new Point(2, sample.number("wallTemperature"), sample.inRange()),
                            new Point(3, water, sample.inRange()))));
        }
        series.add(Series.horizontal("Saturation", Walls.saturationTemperature(in)));
        return new Plot(
                Axis.ofCategories("Place", List.of("Vapour", "Surface", "Wall", "Water")),
                Axis.of("Temperature", Kind.TEMPERATURE),
                series);
    }
}
