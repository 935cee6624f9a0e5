package org.phasebench.condensation.wilson;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Plot;
import org.phasebench.api.chart.Plotter;
import org.phasebench.api.chart.Point;
import org.phasebench.api.chart.Sample;
import org.phasebench.api.chart.Series;
import org.phasebench.condensation.coolant.TubeWall;
import org.phasebench.condensation.model.CondensationPackage;
import org.phasebench.condensation.model.WilsonInputs;
import org.phasebench.condensation.model.WilsonOutputs;

/** The task {@code condensation.wilson-plot}. */
public final class WilsonTask {
    private WilsonTask() {}

    public static Task<WilsonInputs, WilsonOutputs> define() {
        return Task.define(
                        "condensation.wilson-plot",
                        CondensationPackage.eINSTANCE,
                        WilsonInputs.class,
                        WilsonOutputs.class)
                .label("Wilson plot of a condenser tube")
                .question(
                        "From two tests of a condenser tube at different water flows, what are the coefficients of the "
                                + "condensing side and of the water side?")
                .check(WilsonTask::check)
                .advice(WilsonTask::advise)
                .methods(WilsonMethods.all())
                .chart(new Chart<>("Wilson plot", WilsonTask::plot))
                .note(
                        "Balekjian chose his exponent by least squares over 12 runs, yet the residual changes by only 9 % from "
                                + "0.8 to 1: it is weakly fixed.")
                .note("Not recoverable from Balekjian 1956: the runs of his own Wilson plot (table VI).")
                .withDefault("wilson");
    }

    private static void check(WilsonInputs in, Context context) {
        TubeWall.requireBore(in.getDiameter(), in.getInnerDiameter());
        double faster = Math.signum(in.getSecondCoolantMassFlow() - in.getCoolantMassFlow());
        if (faster == 0) {
            throw new InvalidInput(
                    "secondCoolantMassFlow",
                    "{} is not allowed: it must differ from the first water flow.",
                    Kind.MASS_FLOW.of(in.getSecondCoolantMassFlow()));
        }
        if (faster != Math.signum(in.getSecondOverallCoefficient() - in.getOverallCoefficient())) {
            throw new InvalidInput(
                    "secondOverallCoefficient",
                    "{} is not allowed: it must be {} the first, {}, as the coefficient rises with the water flow.",
                    Kind.HEAT_TRANSFER_COEFFICIENT.of(in.getSecondOverallCoefficient()),
                    faster > 0 ? "above" : "below",
                    Kind.HEAT_TRANSFER_COEFFICIENT.of(in.getOverallCoefficient()));
        }
    }

    private static void advise(WilsonInputs in, WilsonOutputs out, Context context) {
        double ratio = in.getSecondCoolantMassFlow() / in.getCoolantMassFlow();
        if (ratio > 0.5 && ratio < 2) {
            context.warn(
                    "The two flows differ by less than a factor of 2, so small errors of measurement move the intercept far.");
        }
        context.remark(
                "The condensing resistance is a small difference, taken as equal in both tests. Balekjian's differed "
                        + "by 28 to 42 % from what his wall thermocouples gave.");
    }

    /** The axis depends on the exponent, so only the chosen method is drawn. */
    private static Plot plot(Plotter<WilsonInputs, WilsonOutputs> plotter) {
        WilsonInputs in = plotter.inputs();
        Sample<WilsonOutputs> sample = plotter.calculate(plotter.chosen(), in);
        double intercept = sample.number("interceptResistance");
        double firstResistance = 1 / in.getOverallCoefficient();
        double secondResistance = 1 / in.getSecondOverallCoefficient();
        // Taken from the answer, so that an office's own method is drawn too.
        double exponent = Math.log((firstResistance - intercept) / (secondResistance - intercept))
                / Math.log(in.getSecondCoolantMassFlow() / in.getCoolantMassFlow());
        Point first = new Point(Math.pow(in.getCoolantMassFlow(), -exponent), firstResistance, sample.inRange());
        Point second =
                new Point(Math.pow(in.getSecondCoolantMassFlow(), -exponent), secondResistance, sample.inRange());
        return new Plot(
                Axis.of("Water flow in kg/s to the power −n", Kind.NUMBER),
                Axis.of("Overall resistance, 1/U", Kind.THERMAL_RESISTANCE),
                List.of(
                        Series.curve(
                                plotter.chosen(),
                                List.of(
                                        new Point(0, intercept, sample.inRange()),
                                        first.x() > second.x() ? first : second)),
                        Series.mark("First test", first.x(), first.y()),
                        Series.mark("Second test", second.x(), second.y()),
                        Series.mark("Intercept", 0, intercept)));
    }
}
