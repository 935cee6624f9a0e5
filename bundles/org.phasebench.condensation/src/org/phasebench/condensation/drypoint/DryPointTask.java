package org.phasebench.condensation.drypoint;

import java.util.List;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sweep;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.model.CondensationPackage;
import org.phasebench.condensation.model.DryPointInputs;
import org.phasebench.condensation.model.DryPointOutputs;
import org.phasebench.condensation.superheat.FromSaturation;
import org.phasebench.condensation.superheat.Vapour;

/** The task {@code condensation.dry-point}. */
public final class DryPointTask {
    private DryPointTask() {}

    public static Task<DryPointInputs, DryPointOutputs> define() {
        Chart<DryPointInputs, DryPointOutputs> limit = Sweep.of("wallTemperature", "vapourTemperature")
                .points(40)
                .over("The limit against superheat", Vapour::temperatures);
        return Task.define(
                        "condensation.dry-point",
                        CondensationPackage.eINSTANCE,
                        DryPointInputs.class,
                        DryPointOutputs.class)
                .label("Dry point of a tube in superheated vapour")
                .question(
                        "How warm may a horizontal tube be before superheated vapour stops wetting it, and how little "
                                + "heat passes then?")
                .check((in, context) -> Vapour.requireSuperheated(in))
                .methods(DryPointMethods.all())
                .chart(FromSaturation.superheat(limit.plus(DryPointTask::sides)))
                .note(
                        "Balekjian's own \"dry point\", the vapour temperature that dries a given wall, is read off the chart.")
                .note(
                        "Not recoverable from Balekjian 1956: his extrapolations to the dry point, published only as figures.")
                .withDefault("dew-point");
    }

    /** Names the two sides of the chosen method's curve. */
    private static List<Series> sides(Plotter<DryPointInputs, DryPointOutputs> plotter) {
        DryPointInputs in = plotter.inputs();
        double middle = Walls.saturationTemperature(in) + 60;
        in.setVapourTemperature(middle);
        double limit = plotter.calculate(plotter.chosen(), in).number("wallTemperature");
        return List.of(
                Series.of("dry above", Series.Style.TEXT, List.of(Point.at(middle, limit + 0.7))),
                Series.of("wet below", Series.Style.TEXT, List.of(Point.at(middle, limit - 0.7))));
    }
}
