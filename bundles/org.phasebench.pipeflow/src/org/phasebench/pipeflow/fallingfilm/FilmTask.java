package org.phasebench.pipeflow.fallingfilm;

import org.phasebench.api.Fluid;
import org.phasebench.api.Interval;
import org.phasebench.api.State;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.model.FilmInputs;
import org.phasebench.pipeflow.model.FilmOutputs;
import org.phasebench.pipeflow.model.PipeflowPackage;

/** The task {@code pipeflow.falling-film}. */
public final class FilmTask {
    private FilmTask() {}

    public static Task<FilmInputs, FilmOutputs> define() {
        return Task.define("pipeflow.falling-film", PipeflowPackage.eINSTANCE, FilmInputs.class, FilmOutputs.class)
                .label("Falling film")
                .question("How thick and how fast is a film that runs down a vertical wall?")
                .check(States::check)
                .methods(FilmMethods.all())
                .chart(againstReynolds("filmThickness", "Thickness against film Reynolds number"))
                .chart(againstReynolds("heatTransferCoefficient", "Coefficient against film Reynolds number"))
                .sketch(Sketch.blank()
                        .box(Sketch.Material.SOLID, 80, 22, 15, 93)
                        .box(Sketch.Material.LIQUID, 95, 22, 26, 93)
                        .dimension(95, 17, 121, 17, "δ")
                        .arrow(108, 45, 108, 85)
                        .label(108, 36, "Γ")
                        .arrow(130, 55, 130, 85)
                        .label(152, 70, "τ > 0"))
                .note(
                        "By Kutateladze and Styrikovich a film is smooth below Re = Γ/μ_l of 30 to 50, wavy up to 100 to 400, "
                                + "and then turbulent. Later work finds ripples from about 8.")
                .note("Not recoverable from Kutateladze and Styrikovich: the constants of heat transfer in a turbulent "
                        + "film (eqs. 3-55 to 3-59), and the wavelength in eq. 3-35.")
                .withDefault("chun-seban");
    }

    private static Chart<FilmInputs, FilmOutputs> againstReynolds(String output, String title) {
        return Sweep.of(output, "wettingRate")
                .logLog()
                .plottedAgainst("filmReynolds")
                .over(title, in -> {
                    Fluid fluid = in.getFluid();
                    State liquid = in.getGas() == null
                            ? fluid.saturation(in.getPressure()).liquid()
                            : fluid.liquid(in.getPressure(), in.getTemperature());
                    return Interval.between(2.5 * liquid.viscosity(), 1e4 * liquid.viscosity());
                });
    }
}
