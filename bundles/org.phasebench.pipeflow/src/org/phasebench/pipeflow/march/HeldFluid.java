package org.phasebench.pipeflow.march;

import org.phasebench.api.Fluid;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;

/**
 * A fluid with one phase held at the state that a march began with, so that its void and friction methods see the same
 * properties as its momentum balance. Any other state is the real fluid's.
 */
record HeldFluid(Fluid real, State held, boolean isLiquid) implements Fluid {
    static State expanded(State gas, double pressure) {
        return new State(
                pressure,
                gas.temperature(),
                gas.density() * pressure / gas.pressure(),
                gas.specificHeat(),
                gas.viscosity(),
                gas.conductivity(),
                gas.expansionCoefficient(),
                gas.enthalpy(),
                gas.caveat());
    }

    @Override
    public State liquid(double pressure, double temperature) {
        return isLiquid && temperature == held.temperature() ? held : real.liquid(pressure, temperature);
    }

    @Override
    public State vapour(double pressure, double temperature) {
        return !isLiquid && temperature == held.temperature()
                ? expanded(held, pressure)
                : real.vapour(pressure, temperature);
    }

    @Override
    public String name() {
        return real.name();
    }

    @Override
    public String source() {
        return real.source();
    }

    @Override
    public double molarMass() {
        return real.molarMass();
    }

    @Override
    public double criticalTemperature() {
        return real.criticalTemperature();
    }

    @Override
    public double criticalPressure() {
        return real.criticalPressure();
    }

    @Override
    public double tripleTemperature() {
        return real.tripleTemperature();
    }

    @Override
    public double triplePressure() {
        return real.triplePressure();
    }

    @Override
    public Saturation saturation(double pressure) {
        return real.saturation(pressure);
    }

    @Override
    public Saturation saturationAtTemperature(double temperature) {
        return real.saturationAtTemperature(temperature);
    }
}
