package org.phasebench.pipeflow.voidfraction;

import org.phasebench.api.Task;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Sweep;
import org.phasebench.pipeflow.flow.Flow;
import org.phasebench.pipeflow.flow.Sketches;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.model.FlowInputs;
import org.phasebench.pipeflow.model.PipeflowPackage;
import org.phasebench.pipeflow.model.VoidOutputs;

/** The task {@code pipeflow.void-fraction}. */
public final class VoidTask {
    public static final String ID = "pipeflow.void-fraction";

    private VoidTask() {}

    public static Task<FlowInputs, VoidOutputs> define() {
        return Task.define(ID, PipeflowPackage.eINSTANCE, FlowInputs.class, VoidOutputs.class)
                .label("Void fraction in a tube")
                .question("What share of the bore does the gas fill, for a static head or a refrigerant charge?")
                .check(States::checkFlow)
                .advice((in, out, context) -> {
                    States.advise(in, context);
                    Voids.warnOfOvertakingLiquid(Flow.of(in, context), out.getVoidFraction());
                    if (out.isSetVoidFraction() && (out.getVoidFraction() == 0 || out.getVoidFraction() == 1)) {
                        context.remark("One phase fills the tube, so the slip ratio is left out.");
                    }
                })
                .methods(SlipMethods.all())
                .methods(DriftMethods.all())
                .chart(Sweep.of("voidFraction", "quality").logX().over("Void fraction against quality", 1e-4, 0.999))
                .chart(againstVolumetricQuality())
                .sketch(Sketches.inclinedTube())
                .note("The default suits a level tube; choose Rouhani for vertical upflow. Only Woldesemayat-Ghajar "
                        + "and Beggs-Brill know the inclination, and only Beggs-Brill knows downflow.")
                .note(
                        "Not recoverable from Kutateladze and Styrikovich: the TsKTI nomograms and their corrections for "
                                + "inclination (figs. 6-20 to 6-25), and the measured steam velocities, which are only in figures.")
                .withDefault("steiner");
    }

    private static Chart<FlowInputs, VoidOutputs> againstVolumetricQuality() {
        Chart<FlowInputs, VoidOutputs> swept = Sweep.of("voidFraction", "quality")
                .logX()
                .points(90)
                .plottedAgainst("volumetricQuality")
                .over("Void fraction against volumetric quality", 1e-5, 0.999);
        // The quality goes in equal ratios, but both axes are shares and are best read alike.
        return new Chart<>(swept.title(), plotter -> {
            Plot plot = swept.drawing().apply(plotter);
            return new Plot(plot.x().logarithmic(false), plot.y(), plot.series());
        });
    }
}
