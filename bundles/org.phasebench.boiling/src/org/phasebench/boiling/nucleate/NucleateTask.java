package org.phasebench.boiling.nucleate;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Form;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Sample;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sweep;
import org.phasebench.boiling.model.BoilingPackage;
import org.phasebench.boiling.model.NucleateInputs;
import org.phasebench.boiling.model.NucleateOutputs;
import org.phasebench.boiling.pool.Pool;

/** The task {@code boiling.nucleate}. */
public final class NucleateTask {
    /** Free convection takes over at a few kW/m², and in water at 10 to 15. */
    private static final double CONVECTION_FLUX = 3e3;

    private static final double CONVECTION_FLUX_IN_WATER = 15e3;
    private static final int POINTS = 50;

    private NucleateTask() {}

    public static Task<NucleateInputs, NucleateOutputs> define() {
        return Task.define("boiling.nucleate", BoilingPackage.eINSTANCE, NucleateInputs.class, NucleateOutputs.class)
                .label("Nucleate pool boiling")
                .question(
                        "What is the coefficient of developed nucleate boiling on a plain surface in a saturated pool?")
                .check(Pool::check)
                .advice(NucleateTask::advise)
                .methods(ReducedPressureMethods.all())
                .methods(PropertyMethods.all())
                .method(StephanAbdelsalam.method())
                .method(ForsterZuber.method())
                .chart(toCriticalFlux("Heat flux against wall superheat", "wallSuperheat", "heatFlux"))
                .chart(toCriticalFlux("Coefficient against heat flux", "heatFlux", "heatTransferCoefficient"))
                .measurements("styushin-1953-pool-boiling")
                .note(
                        "The surface alone moves the coefficient by a quarter: Styushin found 25 to 28 % less on chrome than on nickel.")
                .note(
                        "Given the superheat, errors in the flux are roughly cubed, so the methods differ far more than when the flux is given.")
                .withDefault("cooper");
    }

    private static void advise(NucleateInputs in, NucleateOutputs out, Context context) {
        if (in.isSetWallSuperheat()) {
            context.remark("The wall superheat is given, so the heat flux among the inputs is ignored.");
        }
        double lowest = "Water".equals(in.getFluid().name()) ? CONVECTION_FLUX_IN_WATER : CONVECTION_FLUX;
        if (out.isSetHeatFlux() && out.getHeatFlux() < lowest) {
            context.warn(
                    "Below about {} free convection takes over, and no method here includes it.",
                    Kind.HEAT_FLUX.of(lowest));
        }
    }

    /** Varies the flux, whichever of flux and superheat the case gives, so that every curve ends at the crisis. */
    private static Chart<NucleateInputs, NucleateOutputs> toCriticalFlux(String title, String x, String y) {
        return new Chart<>(title, plotter -> {
            NucleateInputs in = plotter.inputs();
            Sample<NucleateOutputs> here = plotter.calculate(plotter.chosen(), in);
            double critical = Pool.usualCriticalFlux(in.getFluid().saturation(in.getPressure()));
            in.unsetWallSuperheat();
            List<Series> series = new ArrayList<>();
            for (Method<NucleateInputs, NucleateOutputs> method : plotter.methods()) {
                List<Point> points = new ArrayList<>();
                for (double flux : Sweep.steps(critical / 200, 0.999 * critical, POINTS, true)) {
                    in.setHeatFlux(flux);
                    Sample<NucleateOutputs> sample = plotter.calculate(method, in);
                    points.add(new Point(sample.number(x), sample.number(y), sample.inRange()));
                }
                series.add(Series.curve(method, points));
            }
            series.add(
                    "heatFlux".equals(x)
                            ? Series.vertical("Critical flux", critical)
                            : Series.horizontal("Critical flux", critical));
            series.add(Series.thisCase(here.number(x), here.number(y)));
            Form<NucleateOutputs> outputs = plotter.task().outputs();
            return new Plot(
                    Axis.of(outputs.field(x)).logarithmic(true),
                    Axis.of(outputs.field(y)).logarithmic(true),
                    series);
        });
    }
}
