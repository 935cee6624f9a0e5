package org.phasebench.plugins.fluid;

import java.util.Optional;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.api.NoResult;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;

/** A fluid that is known only by a user's table. Where that ends, there is no result or a caveat. */
record TableFluid(Substance substance, SaturationTable line, Isobars liquidRows, Isobars vapourRows) implements Fluid {
    /** In kelvins: a state this near the line is on it. */
    private static final double ON_LINE = 1e-6;

    private static final int ENTHALPY_STEPS = 8;

    @Override
    public String name() {
        return substance.name();
    }

    @Override
    public String source() {
        return "An in-house table. Its source: " + substance.source().replaceFirst("\\.$", "")
                + ". Enthalpies and expansion coefficients are derived from it; saturated vapour expands as an ideal gas.";
    }

    @Override
    public double molarMass() {
        return substance.molarMass();
    }

    @Override
    public double criticalTemperature() {
        return substance.criticalTemperature();
    }

    @Override
    public double criticalPressure() {
        return substance.criticalPressure();
    }

    @Override
    public double tripleTemperature() {
        return line.temperatures().min();
    }

    @Override
    public double triplePressure() {
        return line.pressures().min();
    }

    @Override
    public Saturation saturation(double pressure) {
        return line.atPressure(pressure);
    }

    @Override
    public Saturation saturationAtTemperature(double temperature) {
        return line.atTemperature(temperature);
    }

    @Override
    public State liquid(double pressure, double temperature) {
        double subcooling = distance(liquidRows, Phase.LIQUID, pressure, temperature);
        if (subcooling <= ON_LINE) {
            return saturation(pressure).liquid();
        }
        State saturated = line.atTemperature(temperature).liquid();
        double beta = saturated.expansionCoefficient();
        double enthalpy = saturated.enthalpy()
                + (1 - beta * temperature) * (pressure - saturated.pressure()) / saturated.density();
        Optional<Isobars.Ratios> ratios = liquidRows.ratios(pressure, subcooling);
        Message caveat = ratios.isPresent()
                ? caveat(ratios.get(), saturated)
                : Message.of(
                        "The table of {} has no subcooled liquid here, so saturated liquid at the same temperature stands in.",
                        name());
        double[] values = values(liquidRows, pressure, temperature, ratios);
        return new State(pressure, temperature, values[0], values[1], values[2], values[3], beta, enthalpy, caveat);
    }

    @Override
    public State vapour(double pressure, double temperature) {
        double superheat = distance(vapourRows, Phase.VAPOUR, pressure, temperature);
        State saturated = saturation(pressure).vapour();
        if (superheat <= ON_LINE) {
            return saturated;
        }
        Isobars.Ratios ratios = vapourRows
                .ratios(pressure, superheat)
                .orElseThrow(() -> new NoResult(
                        "The table of {} has no superheated vapour at {} and {}, and is not extrapolated.",
                        name(),
                        Kind.PRESSURE.of(pressure),
                        Kind.TEMPERATURE.of(temperature)));
        double enthalpy = saturated.enthalpy();
        double step = superheat / ENTHALPY_STEPS;
        for (int i = 0; i < ENTHALPY_STEPS; i++) {
            enthalpy += saturated.specificHeat() * vapourRatio(pressure, (i + 0.5) * step, 1) * step;
        }
        double beta =
                1 / temperature + Math.log(vapourRatio(pressure, superheat - step, 0) / ratios.values()[0]) / step;
        double[] values = values(vapourRows, pressure, temperature, Optional.of(ratios));
        return new State(
                pressure,
                temperature,
                values[0],
                values[1],
                values[2],
                values[3],
                beta,
                enthalpy,
                caveat(ratios, saturated));
    }

    private double vapourRatio(double pressure, double superheat, int property) {
        return vapourRows.ratios(pressure, superheat).orElseThrow().values()[property];
    }

    private double distance(Isobars rows, Phase phase, double pressure, double temperature) {
        double distance = rows.distance(pressure, temperature);
        if (!(distance >= -ON_LINE)) {
            throw new NoResult(
                    "{} is not {} at {} and {}.",
                    name(),
                    phase,
                    Kind.PRESSURE.of(pressure),
                    Kind.TEMPERATURE.of(temperature));
        }
        return distance;
    }

    private Message caveat(Isobars.Ratios ratios, State saturated) {
        return ratios.coarse() == null ? saturated.caveat() : SaturationTable.coarse(name(), ratios.coarse());
    }

    private static double[] values(Isobars rows, double pressure, double temperature, Optional<Isobars.Ratios> ratios) {
        double[] values = rows.estimate(pressure, temperature);
        for (int i = 0; ratios.isPresent() && i < values.length; i++) {
            values[i] *= ratios.get().values()[i];
        }
        return values;
    }
}
