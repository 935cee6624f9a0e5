package org.phasebench.boiling.finned;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.boiling.model.BoilingPackage;
import org.phasebench.boiling.model.FinProfile;
import org.phasebench.boiling.model.FinnedInputs;
import org.phasebench.boiling.model.FinnedOutputs;
import org.phasebench.boiling.pool.Pool;

/** The task {@code boiling.finned-tube}. */
public final class FinnedTask {
    private static final double LOWEST_FLUX = 3e3;
    private static final double HIGHEST_FLUX = 150e3;

    private FinnedTask() {}

    public static Task<FinnedInputs, FinnedOutputs> define() {
        return Task.define("boiling.finned-tube", BoilingPackage.eINSTANCE, FinnedInputs.class, FinnedOutputs.class)
                .label("Boiling on a finned tube")
                .question(
                        "What are the coefficient and root superheat of a horizontal tube with tall fins in a saturated pool?")
                .check(FinnedTask::check)
                .methods(FinnedMethods.all())
                .chart(Sweep.of("baseCoefficient", "heatFlux")
                        .logLog()
                        .<FinnedInputs, FinnedOutputs>over(
                                "Base coefficient against heat flux", LOWEST_FLUX, HIGHEST_FLUX)
                        .plus(FinnedTask::plainTube))
                .chart(Sweep.of("finEfficiency", "finHeight").over("Fin efficiency against height", 1e-3, 0.04))
                .sketch(Sketch.blank()
                        .box(LIQUID, 20, 5, 200, 110)
                        .polygon(
                                SOLID, 30, 48, 60, 48, 60, 22, 76, 22, 76, 48, 110, 48, 110, 22, 126, 22, 126, 48, 210,
                                48, 210, 88, 126, 88, 126, 114, 110, 114, 110, 88, 76, 88, 76, 114, 60, 114, 60, 88, 30,
                                88)
                        .dimension(60, 62, 110, 62, "s")
                        .dimension(110, 19, 126, 19, "t")
                        .dimension(138, 22, 138, 48, "H")
                        .dimension(180, 48, 180, 88, "D"))
                .note(
                        "Not recoverable: the measurements of Ovsiannik and Novikov, their tube dimensions and their bubble growth rates.")
                .withDefault("ovsiannik-novikov");
    }

    private static void check(FinnedInputs in, Context context) {
        Pool.check(in, context);
        if (in.getFinThickness() >= in.getFinPitch()) {
            throw new InvalidInput(
                    "finThickness",
                    "{} is not allowed: it must be below the finPitch, {}.",
                    Kind.SIZE.of(in.getFinThickness()),
                    Kind.SIZE.of(in.getFinPitch()));
        }
        if (FinAreas.tipThickness(in) > in.getFinThickness()) {
            throw new InvalidInput(
                    "finTipThickness",
                    "{} is not allowed: it must be at most the finThickness, {}.",
                    Kind.SIZE.of(in.getFinTipThickness()),
                    Kind.SIZE.of(in.getFinThickness()));
        }
    }

    /** With fins of no height, the method that spreads Cooper over the surface is Cooper on a plain tube. */
    private static List<Series> plainTube(Plotter<FinnedInputs, FinnedOutputs> plotter) {
        FinnedInputs in = plotter.inputs();
        in.setFinProfile(FinProfile.RECTANGULAR);
        in.setFinHeight(Double.MIN_NORMAL);
        List<Point> points = new ArrayList<>();
        for (double flux : List.of(LOWEST_FLUX, HIGHEST_FLUX)) {
            in.setHeatFlux(flux);
            points.add(Point.at(
                    flux, plotter.calculate(FinnedMethods.COOPER_UNIFORM, in).number("baseCoefficient")));
        }
        return List.of(Series.of("Plain tube (Cooper)", Series.Style.GUIDE, points));
    }
}
