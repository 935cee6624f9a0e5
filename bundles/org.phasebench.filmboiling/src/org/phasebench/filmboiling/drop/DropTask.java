package org.phasebench.filmboiling.drop;

import org.phasebench.api.Context;
import org.phasebench.api.Interval;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Profile;
import org.phasebench.api.chart.Sweep;
import org.phasebench.filmboiling.leidenfrost.LeidenfrostMethods;
import org.phasebench.filmboiling.model.DropInputs;
import org.phasebench.filmboiling.model.DropOutputs;
import org.phasebench.filmboiling.model.FilmboilingPackage;
import org.phasebench.physics.Require;

/** The task {@code filmboiling.leidenfrost-drop}. */
public final class DropTask {
    private DropTask() {}

    public static Task<DropInputs, DropOutputs> define() {
        return Task.define(
                        "filmboiling.leidenfrost-drop",
                        FilmboilingPackage.eINSTANCE,
                        DropInputs.class,
                        DropOutputs.class)
                .label("Drop floating on a hot plate")
                .question(
                        "How long does a drop or puddle floating on a hot plate take to evaporate, and how much heat does it draw?")
                .check(DropTask::check)
                .advice(DropTask::advise)
                .method(BorishanskyDrop.method())
                .method(BaumeisterDrop.method())
                .chart(Sweep.of("evaporationTime", "wallTemperature")
                        .over("Evaporation time against plate temperature", in -> {
                            double boiling =
                                    in.getFluid().saturation(in.getPressure()).temperature();
                            return Interval.between(boiling + 80, boiling + 520);
                        }))
                .chart(Profile.ofEachMethod("Volume against time", Axis.of("Time", Kind.TIME), Spheroid.VOLUME))
                .measurements(
                        "borishansky-1953-drop-lifetime",
                        "borishansky-1953-puddle-evaporation",
                        "borishansky-1953-puddle-diameter",
                        "borishansky-1953-drop-and-puddle-ccl4")
                .note("Neither method has a term for radiation or for warming the liquid.")
                .note(
                        "Not recoverable: Borishansky's own constants for small and flat drops, which stood in figures, and any law for drops that touch the plate.")
                .withDefault("borishansky");
    }

    private static void check(DropInputs in, Context context) {
        Require.saturationPressure(in.getFluid(), in.getPressure());
        double boiling = in.getFluid().saturation(in.getPressure()).temperature();
        if (in.getWallTemperature() <= boiling) {
            throw new InvalidInput(
                    "wallTemperature",
                    "{} is not allowed: it must be above the saturation temperature, {}.",
                    Kind.TEMPERATURE.of(in.getWallTemperature()),
                    Kind.TEMPERATURE.of(boiling));
        }
        if (in.getFinalVolume() > in.getVolume()) {
            throw new InvalidInput(
                    "finalVolume",
                    "{} is not allowed: it must be at most the volume, {}.",
                    Kind.SMALL_VOLUME.of(in.getFinalVolume()),
                    Kind.SMALL_VOLUME.of(in.getVolume()));
        }
    }

    private static void advise(DropInputs in, DropOutputs out, Context context) {
        double leidenfrost = LeidenfrostMethods.spieglerTemperature(in.getFluid());
        if (in.getWallTemperature() < leidenfrost) {
            context.warn(
                    "Below about {} the drop may wet the plate, and then goes far sooner.",
                    Kind.TEMPERATURE.of(leidenfrost));
        }
    }
}
