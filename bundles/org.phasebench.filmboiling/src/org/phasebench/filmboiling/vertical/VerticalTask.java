package org.phasebench.filmboiling.vertical;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;

import java.util.List;
import org.phasebench.api.Kind;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Profile;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sketch;
import org.phasebench.filmboiling.model.FilmboilingPackage;
import org.phasebench.filmboiling.model.VerticalInputs;
import org.phasebench.filmboiling.model.VerticalOutputs;
import org.phasebench.filmboiling.pool.PoolCharts;
import org.phasebench.filmboiling.pool.Pools;
import org.phasebench.filmboiling.pool.SimilarityModel;

/** The task {@code filmboiling.vertical-surface}. */
public final class VerticalTask {
    private VerticalTask() {}

    public static Task<VerticalInputs, VerticalOutputs> define() {
        Axis distance = Axis.of("Distance from the wall", Kind.SIZE);
        return Task.define(
                        "filmboiling.vertical-surface",
                        FilmboilingPackage.eINSTANCE,
                        VerticalInputs.class,
                        VerticalOutputs.class)
                .label("Film boiling on a vertical surface")
                .question("What is the mean heat flux from a hot vertical plate or thick rod in a still pool?")
                .check(Pools::check)
                .advice(Pools::advise)
                .methods(VerticalMethods.all())
                .chart(PoolCharts.<VerticalInputs, VerticalOutputs>againstSize("height", 2e-3, 0.5)
                        .plus(VerticalTask::transition))
                .chart(PoolCharts.againstSubcooling())
                .chart(Profile.ofEachMethod("Velocity across the top of the film", distance, SimilarityModel.VELOCITY))
                .chart(Profile.ofEachMethod(
                        "Temperature across the top of the film", distance, SimilarityModel.TEMPERATURE))
                .sketch(Sketch.blank()
                        .box(LIQUID, 20, 5, 200, 110)
                        .polygon(VAPOUR, 110, 105, 117, 92, 122, 65, 126, 15, 110, 15)
                        .box(SOLID, 95, 15, 15, 90)
                        .dimension(70, 15, 70, 105, "H")
                        .arrow(136, 80, 136, 45)
                        .label(180, 62, "T_s − ΔT_sub"))
                .note(Pools.STABILITY_NOTE)
                .note("The measurements on horizontal cylinders are an indirect test of the laminar theories.")
                .note("Not recoverable from Siviour's review: the turbulent term of Hsu and Westwater, the film "
                        + "thickness of Borishanskii and Fokin, and the graphical solutions of Koh.")
                .withDefault("siviour-integral");
    }

    private static List<Series> transition(Plotter<VerticalInputs, VerticalOutputs> plotter) {
        double height = plotter.calculate(plotter.chosen(), plotter.inputs()).number("transitionHeight");
        return List.of(Series.vertical("End of the laminar film", height));
    }
}
