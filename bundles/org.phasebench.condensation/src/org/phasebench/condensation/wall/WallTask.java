package org.phasebench.condensation.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.phasebench.api.Context;
import org.phasebench.api.Interval;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sweep;
import org.phasebench.condensation.film.Film;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.model.CondensationPackage;
import org.phasebench.condensation.model.WallInputs;
import org.phasebench.condensation.model.WallOutputs;

/** The task {@code condensation.vertical-wall}. */
public final class WallTask {
    public static final String ID = "condensation.vertical-wall";

    private WallTask() {}

    public static Task<WallInputs, WallOutputs> define() {
        return Task.define(ID, CondensationPackage.eINSTANCE, WallInputs.class, WallOutputs.class)
                .label("Condensation on a vertical wall")
                .question("What does a vertical wall, or the outside of a vertical tube, condense from still, pure, "
                        + "saturated vapour?")
                .check((in, context) -> Walls.check(in))
                .advice(WallTask::advise)
                .methods(WallMethods.all())
                .chart(withRegimes("Coefficient against wall subcooling", "wallSubcooling", Walls::subcoolings))
                .chart(withRegimes("Coefficient against height", "height", in -> Interval.between(0.02, 10)))
                .sketch(Walls.sketch("vapour"))
                .note("Not recoverable from Mazyukevich 1953: his measurements on ammonia and R12, published only as "
                        + "figures, the size of his tube, and his factor for an oily surface.")
                .withDefault("kutateladze-labuntsov");
    }

    private static void advise(WallInputs in, WallOutputs out, Context context) {
        if (out.isSetFilmReynolds()) {
            double reynolds = out.getFilmReynolds();
            context.remark(
                    "The film is {} at the foot of the wall.",
                    reynolds < Film.WAVY ? "smooth" : reynolds < Film.TURBULENT ? "wavy" : "turbulent");
        }
    }

    private static Chart<WallInputs, WallOutputs> withRegimes(
            String title, String input, Function<WallInputs, Interval> span) {
        Chart<WallInputs, WallOutputs> reynolds =
                Sweep.of("filmReynolds", input).logLog().over(title, span);
        return Sweep.of("heatTransferCoefficient", input)
                .logLog()
                .<WallInputs, WallOutputs>over(title, span)
                .plus(plotter -> {
                    List<Series> marks = new ArrayList<>();
                    for (Series curve : reynolds.drawing().apply(plotter).series()) {
                        if (curve.method().equals(plotter.chosen().id())) {
                            marks.addAll(crossing("Waves begin", curve.points(), Film.WAVY));
                            marks.addAll(crossing("Turbulence begins", curve.points(), Film.TURBULENT));
                        }
                    }
                    return marks;
                });
    }

    /** A line where the curve first rises through the level, if it does. Both axes are logarithmic. */
    private static List<Series> crossing(String label, List<Point> curve, double level) {
        for (int i = 1; i < curve.size(); i++) {
            Point below = curve.get(i - 1);
            Point above = curve.get(i);
            if (below.y() < level && above.y() >= level) {
                double share = Math.log(level / below.y()) / Math.log(above.y() / below.y());
                return List.of(Series.vertical(label, below.x() * Math.pow(above.x() / below.x(), share)));
            }
        }
        return List.of();
    }
}
