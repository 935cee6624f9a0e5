package org.phasebench.fluids.tasks;

import static org.phasebench.api.Kind.PRESSURE;
import static org.phasebench.api.Kind.TEMPERATURE;

import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.NoResult;
import org.phasebench.api.State;
import org.phasebench.api.Task;
import org.phasebench.fluids.model.FluidPackage;
import org.phasebench.fluids.model.Phase;
import org.phasebench.fluids.model.StateInputs;
import org.phasebench.fluids.model.StateOutputs;

/** The task {@code fluid.state}. */
public final class StateTask {
    /** In K. This near the saturation temperature, a typed temperature is taken to mean it. */
    static final double AT_SATURATION = 0.01;

    private StateTask() {}

    public static Task<StateInputs, StateOutputs> define() {
        Task.Builder<StateInputs, StateOutputs> task = Task.define(
                        "fluid.state", FluidPackage.eINSTANCE, StateInputs.class, StateOutputs.class)
                .label("Properties of a liquid, vapour or gas")
                .question("What are the properties of a fluid at a given pressure and temperature?")
                .check(StateTask::check)
                .advice(StateTask::advise)
                .method(Tables.method()
                        .equations("""
                                -- Bicubic splines in temperature and pressure give each property.
                                Pr = c_p μ / k
                                """)
                        .accuracy("Within 0.1 % of the source. Where the tables are less exact, as near the critical"
                                + " point, they are within 2 % and warn.")
                        .formula(StateTask::lookUp));
        return Tables.withChartOfEachOutput(task, StateCharts::againstTemperature);
    }

    /** NaN where the fluid has none at this pressure, or its tables do not give one. */
    static double saturationTemperature(StateInputs in) {
        Fluid fluid = in.getFluid();
        if (in.getPressure() >= fluid.criticalPressure()) {
            return Double.NaN;
        }
        try {
            return fluid.saturation(in.getPressure()).temperature();
        } catch (NoResult none) {
            return Double.NaN;
        }
    }

    private static void check(StateInputs in, Context context) {
        double saturation = saturationTemperature(in);
        double superheat = in.getTemperature() - saturation;
        String fault = switch (in.getPhase()) {
            case AUTO -> Math.abs(superheat) <= AT_SATURATION ? "is saturated, so choose liquid or vapour" : null;
            case LIQUID -> superheat > AT_SATURATION ? "is not liquid, so choose vapour or auto" : null;
            case VAPOUR -> superheat < -AT_SATURATION ? "is not vapour, so choose liquid or auto" : null;
        };
        if (fault != null) {
            throw new InvalidInput(
                    "phase",
                    "{} at {} and {} {} as the phase. Its saturation temperature is {}.",
                    in.getFluid().name(),
                    PRESSURE.of(in.getPressure()),
                    TEMPERATURE.of(in.getTemperature()),
                    fault,
                    TEMPERATURE.of(saturation));
        }
    }

    static boolean isLiquid(StateInputs in, double saturation) {
        if (in.getPhase() != Phase.AUTO) {
            return in.getPhase() == Phase.LIQUID;
        }
        Fluid fluid = in.getFluid();
        return Double.isNaN(saturation)
                ? in.getPressure() > fluid.triplePressure() && in.getTemperature() < fluid.criticalTemperature()
                : in.getTemperature() < saturation;
    }

    private static void lookUp(StateInputs in, StateOutputs out, Context context) {
        double saturation = saturationTemperature(in);
        boolean liquid = isLiquid(in, saturation);
        boolean justPast = liquid ? in.getTemperature() > saturation : in.getTemperature() < saturation;
        double temperature = justPast ? saturation : in.getTemperature();
        State state = liquid
                ? context.liquid(in.getFluid(), in.getPressure(), temperature)
                : context.vapour(in.getFluid(), in.getPressure(), temperature);
        out.setDensity(state.density());
        out.setSpecificHeat(state.specificHeat());
        out.setViscosity(state.viscosity());
        out.setConductivity(state.conductivity());
        out.setPrandtlNumber(state.prandtlNumber());
        out.setExpansionCoefficient(state.expansionCoefficient());
        out.setEnthalpy(state.enthalpy());
    }

    private static void advise(StateInputs in, StateOutputs out, Context context) {
        double saturation = saturationTemperature(in);
        if (!Double.isNaN(saturation)) {
            context.remark(
                    "These are the properties of the {}. At this pressure {} boils at {}.",
                    isLiquid(in, saturation) ? "liquid" : "vapour",
                    in.getFluid().name(),
                    TEMPERATURE.of(saturation));
        }
        Tables.remarkOnSource(in, out, context);
    }
}
