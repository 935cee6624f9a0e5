package org.phasebench.condensation.hottube;

import org.phasebench.api.Context;
import org.phasebench.api.Interval;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Sweep;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.model.CondensationPackage;
import org.phasebench.condensation.model.SuperheatedInputs;
import org.phasebench.condensation.model.SuperheatedOutputs;
import org.phasebench.condensation.superheat.FromSaturation;
import org.phasebench.condensation.superheat.HotVapourTube;
import org.phasebench.condensation.superheat.Vapour;

/** The task {@code condensation.superheated}. */
public final class SuperheatedTask {
    public static final String ID = "condensation.superheated";
    public static final String TWO_VIEWS =
            "Conventional theory keeps the condensate surface at saturation, so that superheat "
                    + "raises the heat flux by a few per cent; Nusselt with superheat is the usual estimate. Balekjian holds that it "
                    + "lowers the flux, and his methods are the cautious estimate.";
    public static final String DATA_NOTE =
            "Eight of the nine measured fluxes are of vacuum steam close to the dry limit, at a "
                    + "third to a ninth of Nusselt's flux. No method fits them, so they cannot rank the methods. The ninth, run 21, "
                    + "is among those that Balekjian fitted.";
    public static final String LOST_NOTE =
            "Not recoverable from Balekjian 1956: his main runs (tables II and III), all his "
                    + "figures, and the formulas of Stender, Merkel, Jakob and Bosnjakovic, which he describes without printing.";

    private SuperheatedTask() {}

    public static Task<SuperheatedInputs, SuperheatedOutputs> define() {
        return Task.define(ID, CondensationPackage.eINSTANCE, SuperheatedInputs.class, SuperheatedOutputs.class)
                .label("Superheated vapour on a horizontal tube")
                .question(
                        "What heat flux and condensing load does a horizontal tube at a known wall temperature take from "
                                + "superheated vapour, and does it stay wet?")
                .check(SuperheatedTask::check)
                .advice((in, out, context) -> advise(!out.isSetWet() || out.isWet(), context))
                .methods(SuperheatedMethods.all())
                .chart(FromSaturation.superheat(Sweep.of("heatFlux", "vapourTemperature")
                        .over("Heat flux against superheat", Vapour::temperatures)))
                .chart(FromSaturation.subcooling(Sweep.of("heatFlux", "wallTemperature")
                        .points(121)
                        .over("Heat flux against wall subcooling", SuperheatedTask::walls)))
                .sketch(HotVapourTube.sketch().dimension(85, 60, 155, 60, "D"))
                .measurements("balekjian-1956-superheated-tube", "balekjian-1956-wet-or-dry")
                .note(TWO_VIEWS)
                .note(
                        "Every method takes the larger of its own flux and that of a dry tube, which is Balekjian's criterion "
                                + "for the dry point. He calls for radiation without a formula; ours takes the shell at the vapour temperature.")
                .note(DATA_NOTE)
                .note(LOST_NOTE)
                .withDefault("nusselt-superheat");
    }

    public static void advise(boolean wet, Context context) {
        if (wet) {
            context.remark(TWO_VIEWS);
        } else {
            context.warn("The tube is dry: nothing condenses, and heat passes only by free convection and radiation.");
        }
    }

    private static void check(SuperheatedInputs in, Context context) {
        Vapour.requireSuperheated(in);
        Walls.requireAtMost(
                "wallTemperature",
                in.getFluid(),
                in.getWallTemperature(),
                "vapour temperature",
                in.getVapourTemperature());
    }

    private static Interval walls(SuperheatedInputs in) {
        double saturation = Walls.saturationTemperature(in);
        return Interval.between(Math.max(saturation - 40, in.getFluid().tripleTemperature()), saturation);
    }
}
