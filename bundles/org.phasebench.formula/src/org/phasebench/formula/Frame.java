package org.phasebench.formula;

import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.units.expression.Host;

/** The values of one calculation. While it is a trial of an unknown, nothing of it reaches the user. */
final class Frame implements Host {
    /** A function that expressions call, such as {@code vapour(T).density}. */
    @FunctionalInterface
    interface Function {
        double call(Frame frame, double first, double second);
    }

    private final double[] slots;
    private final Fluid[] fluids;
    private final Function[] functions;
    private final EObject inputs;
    private final EObject outputs;
    private final Context context;
    private boolean trial;

    // Formulas name one state several times running, so the last is kept.
    private State last;
    private Fluid lastFluid;
    private boolean lastLiquid;
    private double lastPressure;
    private double lastTemperature;

    Frame(int slotCount, int fluidCount, Function[] functions, EObject inputs, EObject outputs, Context context) {
        slots = new double[slotCount];
        fluids = new Fluid[fluidCount];
        this.functions = functions;
        this.inputs = inputs;
        this.outputs = outputs;
        this.context = context;
    }

    double[] slots() {
        return slots;
    }

    Fluid[] fluids() {
        return fluids;
    }

    EObject inputs() {
        return inputs;
    }

    EObject outputs() {
        return outputs;
    }

    Context context() {
        return context;
    }

    boolean isTrial() {
        return trial;
    }

    void setTrial(boolean trying) {
        trial = trying;
        last = null;
    }

    void run(Step[] steps) {
        for (Step step : steps) {
            step.run(this);
        }
    }

    void note(Variable variable, double value) {
        if (!trial && !Double.isNaN(value)) {
            context.note(variable, value);
        }
    }

    @Override
    public double call(int function, double first, double second) {
        return functions[function].call(this, first, second);
    }

    /** Null if the fluid or the pressure has no value; so too for the other look-ups. */
    Saturation saturation(Fluid fluid, double pressure) {
        if (fluid == null || Double.isNaN(pressure)) {
            return null;
        }
        return trial ? fluid.saturation(pressure) : context.saturation(fluid, pressure);
    }

    Saturation saturationAtTemperature(Fluid fluid, double temperature) {
        if (fluid == null || Double.isNaN(temperature)) {
            return null;
        }
        return trial ? fluid.saturationAtTemperature(temperature) : context.saturationAtTemperature(fluid, temperature);
    }

    State state(Fluid fluid, boolean liquid, double pressure, double temperature) {
        if (fluid == null || Double.isNaN(pressure + temperature)) {
            return null;
        }
        boolean same = fluid == lastFluid && liquid == lastLiquid && pressure == lastPressure;
        if (last == null || !same || temperature != lastTemperature) {
            if (trial) {
                last = liquid ? fluid.liquid(pressure, temperature) : fluid.vapour(pressure, temperature);
            } else {
                last = liquid
                        ? context.liquid(fluid, pressure, temperature)
                        : context.vapour(fluid, pressure, temperature);
            }
            lastFluid = fluid;
            lastLiquid = liquid;
            lastPressure = pressure;
            lastTemperature = temperature;
        }
        return last;
    }
}
