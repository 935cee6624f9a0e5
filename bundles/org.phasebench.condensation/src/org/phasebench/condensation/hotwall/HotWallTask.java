package org.phasebench.condensation.hotwall;

import org.phasebench.api.Context;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.condensation.film.Film;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.model.CondensationPackage;
import org.phasebench.condensation.model.HotWallInputs;
import org.phasebench.condensation.model.HotWallOutputs;
import org.phasebench.condensation.superheat.FromSaturation;
import org.phasebench.condensation.superheat.Vapour;

/** The task {@code condensation.superheated-vertical}. */
public final class HotWallTask {
    private HotWallTask() {}

    public static Task<HotWallInputs, HotWallOutputs> define() {
        return Task.define(
                        "condensation.superheated-vertical",
                        CondensationPackage.eINSTANCE,
                        HotWallInputs.class,
                        HotWallOutputs.class)
                .label("Superheated vapour on a vertical wall")
                .question("How much does superheat change the heat flux and the condensate on a vertical wall?")
                .check(HotWallTask::check)
                .advice(HotWallTask::advise)
                .methods(HotWallMethods.all())
                .chart(FromSaturation.superheat(Sweep.of("heatFluxRatio", "vapourTemperature")
                        .over("Heat flux ratio against superheat", Vapour::temperatures)))
                .sketch(Walls.sketch("T_g"))
                .note("The default method needs no estimate of the convection in the vapour.")
                .withDefault("nusselt-superheat");
    }

    private static void check(HotWallInputs in, Context context) {
        double saturation = Walls.saturationTemperature(in);
        Vapour.requireAtLeast(in, saturation, "the saturation temperature");
        Walls.requireAtMost(
                "wallTemperature", in.getFluid(), in.getWallTemperature(), "saturation temperature", saturation);
    }

    private static void advise(HotWallInputs in, HotWallOutputs out, Context context) {
        if (out.isSetFilmReynolds() && out.getFilmReynolds() > Film.WAVY) {
            context.remark("The film has waves, so the theory of a smooth film reads low, by up to about 20 %.");
        }
    }
}
