package org.phasebench.fluids.tasks;

import static org.phasebench.api.Kind.TEMPERATURE;

import org.phasebench.api.Context;
import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.api.Interval;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Saturation;
import org.phasebench.api.Task;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Sweep;
import org.phasebench.fluids.model.FluidPackage;
import org.phasebench.fluids.model.SaturationInputs;
import org.phasebench.fluids.model.SaturationOutputs;
import org.phasebench.physics.Require;

/** The task {@code fluid.saturation}. */
public final class SaturationTask {
    /** Of the critical temperature. Nearer to it the specific heats would dwarf the rest of their curves. */
    private static final double CHART_END = 0.98;

    private SaturationTask() {}

    public static Task<SaturationInputs, SaturationOutputs> define() {
        Task.Builder<SaturationInputs, SaturationOutputs> task = Task.define(
                        "fluid.saturation", FluidPackage.eINSTANCE, SaturationInputs.class, SaturationOutputs.class)
                .label("Saturation properties")
                .question("Where does a fluid boil, and what are the properties of its liquid and vapour there?")
                .check(SaturationTask::check)
                .advice(Tables::remarkOnSource)
                .method(Tables.method()
                        .equations("""
                                -- Cubic splines in temperature give ln p_s and each property.
                                r = i_v - i_l
                                """)
                        .accuracy("Within 0.02 % and 0.002 K of the source up to 0.95 of the critical pressure, and"
                                + " within 2 % from there to 0.99, with a warning.")
                        .formula(SaturationTask::lookUp));
        return Tables.withChartOfEachOutput(task, SaturationTask::chart);
    }

    private static void check(SaturationInputs in, Context context) {
        Fluid fluid = in.getFluid();
        if (!in.isSetTemperature()) {
            Require.saturationPressure(fluid, in.getPressure());
            return;
        }
        double temperature = in.getTemperature();
        if (temperature < Require.freezingPoint(fluid) || temperature >= fluid.criticalTemperature()) {
            throw new InvalidInput(
                    "temperature",
                    "{} is not allowed: the saturation line of {} runs from {}, at or above its triple point, to the"
                            + " critical temperature, {}.",
                    TEMPERATURE.of(temperature),
                    fluid.name(),
                    TEMPERATURE.of(fluid.tripleTemperature()),
                    TEMPERATURE.of(fluid.criticalTemperature()));
        }
    }

    private static void lookUp(SaturationInputs in, SaturationOutputs out, Context context) {
        Saturation saturation = in.isSetTemperature()
                ? context.saturationAtTemperature(in.getFluid(), in.getTemperature())
                : context.saturation(in.getFluid(), in.getPressure());
        out.setTemperature(saturation.temperature());
        out.setPressure(saturation.pressure());
        out.setLatentHeat(saturation.latentHeat());
        out.setSurfaceTension(saturation.surfaceTension());
        out.setLiquidDensity(saturation.liquid().density());
        out.setLiquidSpecificHeat(saturation.liquid().specificHeat());
        out.setLiquidViscosity(saturation.liquid().viscosity());
        out.setLiquidConductivity(saturation.liquid().conductivity());
        out.setVapourDensity(saturation.vapour().density());
        out.setVapourSpecificHeat(saturation.vapour().specificHeat());
        out.setVapourViscosity(saturation.vapour().viscosity());
        out.setVapourConductivity(saturation.vapour().conductivity());
        out.setLiquidEnthalpy(saturation.liquid().enthalpy());
        out.setVapourEnthalpy(saturation.vapour().enthalpy());
    }

    private static Chart<SaturationInputs, SaturationOutputs> chart(Field output) {
        if ("temperature".equals(output.name())) {
            return Sweep.of("temperature", "pressure")
                    .logX()
                    .over("Saturation temperature against pressure", SaturationTask::pressures);
        }
        Sweep sweep = Sweep.of(output.name(), "temperature");
        boolean spansDecades = switch (output.name()) {
            case "pressure", "vapourDensity", "liquidViscosity" -> true;
            default -> false;
        };
        return (spansDecades ? sweep.logY() : sweep)
                .over(output.label() + " against temperature", SaturationTask::temperatures);
    }

    private static Interval pressures(SaturationInputs in) {
        double critical = in.getFluid().criticalPressure();
        return Interval.between(Math.max(in.getFluid().triplePressure(), 1e-5 * critical), 0.95 * critical);
    }

    private static Interval temperatures(SaturationInputs in) {
        double lowest = in.getFluid().tripleTemperature();
        return Interval.between(
                lowest, Math.max(lowest, CHART_END * in.getFluid().criticalTemperature()));
    }
}
