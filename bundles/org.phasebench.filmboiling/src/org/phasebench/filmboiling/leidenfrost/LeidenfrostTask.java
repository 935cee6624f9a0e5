package org.phasebench.filmboiling.leidenfrost;

import org.phasebench.api.Interval;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.filmboiling.model.FilmboilingPackage;
import org.phasebench.filmboiling.model.LeidenfrostInputs;
import org.phasebench.filmboiling.model.LeidenfrostOutputs;
import org.phasebench.physics.Require;

/** The task {@code filmboiling.leidenfrost-temperature}. */
public final class LeidenfrostTask {
    private static final double WIDEST_SUBCOOLING = 90;

    private LeidenfrostTask() {}

    public static Task<LeidenfrostInputs, LeidenfrostOutputs> define() {
        return Task.define(
                        "filmboiling.leidenfrost-temperature",
                        FilmboilingPackage.eINSTANCE,
                        LeidenfrostInputs.class,
                        LeidenfrostOutputs.class)
                .label("Leidenfrost temperature")
                .question("Above what plate temperature does a gently placed drop float on its own vapour?")
                .check((in, context) -> {
                    Require.saturationPressure(in.getFluid(), in.getPressure());
                    if (in.isSetLiquidTemperature()) {
                        Require.liquidTemperature(
                                "liquidTemperature", in.getFluid(), in.getPressure(), in.getLiquidTemperature());
                    }
                })
                .methods(LeidenfrostMethods.all())
                .chart(Sweep.of("leidenfrostTemperature", "liquidTemperature")
                        .over("Leidenfrost temperature against liquid temperature", LeidenfrostTask::liquidSpan))
                .chart(Sweep.of("leidenfrostSuperheat", "liquidTemperature")
                        .over("Leidenfrost superheat against liquid temperature", LeidenfrostTask::liquidSpan))
                .measurements("borishansky-1953-leidenfrost-temperature")
                .note("With a known superheat of a saturated drop on your surface, take Borishansky.")
                .withDefault("henry");
    }

    private static Interval liquidSpan(LeidenfrostInputs in) {
        double boiling = in.getFluid().saturation(in.getPressure()).temperature();
        return Interval.between(
                Math.max(boiling - WIDEST_SUBCOOLING, in.getFluid().tripleTemperature()), boiling);
    }
}
