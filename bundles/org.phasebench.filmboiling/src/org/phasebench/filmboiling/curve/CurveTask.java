package org.phasebench.filmboiling.curve;

import org.phasebench.api.Context;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Chart;
import org.phasebench.filmboiling.model.CurveInputs;
import org.phasebench.filmboiling.model.CurveOutputs;
import org.phasebench.filmboiling.model.FilmboilingPackage;
import org.phasebench.physics.Require;

/** The task {@code filmboiling.boiling-curve}. */
public final class CurveTask {
    public static final String ID = "filmboiling.boiling-curve";

    private CurveTask() {}

    public static Task<CurveInputs, CurveOutputs> define() {
        return Task.define(ID, FilmboilingPackage.eINSTANCE, CurveInputs.class, CurveOutputs.class)
                .label("Whole boiling curve")
                .question(
                        "What heat flux does a surface pass to a still pool at any wall temperature, from free convection to film boiling?")
                .check(CurveTask::check)
                .methods(CurveMethods.all())
                .chart(new Chart<>("Boiling curve", CurveCharts::boilingCurve))
                .chart(new Chart<>("Bath coefficient against wall temperature", CurveCharts::bathCoefficient))
                .note(
                        "Not recoverable: every measured curve of the 1953 paper on quenching, and the coefficient of its eq. 1.")
                .withDefault("cooper-zuber-bromley");
    }

    private static void check(CurveInputs in, Context context) {
        Require.saturationPressure(in.getFluid(), in.getPressure());
        Require.unfrozenPool(in.getFluid(), in.getPressure(), in.getSubcooling());
        if (in.getWallSuperheat() < -in.getSubcooling()) {
            throw new InvalidInput(
                    "wallSuperheat",
                    "{} is not allowed: the wall cannot be colder than the pool, so it must be at least {}.",
                    Kind.TEMPERATURE_DIFFERENCE.of(in.getWallSuperheat()),
                    Kind.TEMPERATURE_DIFFERENCE.of(0 - in.getSubcooling()));
        }
    }
}
