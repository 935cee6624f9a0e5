package org.phasebench.plugins.fluid;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.api.Message;
import org.phasebench.api.NoResult;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.engine.FluidProperty;

/** The saturation rows. The logarithm of each property is taken as straight in 1/T between them. */
final class SaturationTable {
    /** The error of interpolation above which the user is told. */
    static final double TOLERANCE = 0.02;

    private final String name;
    private final Interval temperatures;
    private final Interval pressures;
    private final Curve logPressure;
    private final Curve[] logProperties = new Curve[FluidProperty.values().length];
    private final Curve expansion;
    private final Curve enthalpy;

    SaturationTable(String name, List<PropertyRow> rows) {
        this.name = name;
        temperatures =
                Interval.between(rows.getFirst().temperature(), rows.getLast().temperature());
        pressures = Interval.between(rows.getFirst().pressure(), rows.getLast().pressure());
        double[] x = column(rows, row -> -1 / row.temperature());
        logPressure = new Curve(x, column(rows, row -> Math.log(row.pressure())));
        for (FluidProperty property : FluidProperty.values()) {
            logProperties[property.ordinal()] = new Curve(x, column(rows, row -> Math.log(row.get(property))));
        }
        double[] beta = new double[rows.size()];
        double[] heat = new double[rows.size()];
        for (int i = 0; i < beta.length; i++) {
            PropertyRow before = rows.get(Math.max(0, i - 1));
            PropertyRow after = rows.get(Math.min(beta.length - 1, i + 1));
            beta[i] = Math.log(before.get(FluidProperty.LIQUID_DENSITY) / after.get(FluidProperty.LIQUID_DENSITY))
                    / (after.temperature() - before.temperature());
            heat[i] = i == 0 ? 0 : heat[i - 1] + enthalpyRise(before, rows.get(i), (beta[i - 1] + beta[i]) / 2);
        }
        double[] kelvins = column(rows, PropertyRow::temperature);
        expansion = new Curve(kelvins, beta);
        enthalpy = new Curve(kelvins, heat);
    }

    private static double[] column(List<PropertyRow> rows, ToDoubleFunction<PropertyRow> value) {
        return rows.stream().mapToDouble(value).toArray();
    }

    /** di = c dT + v (1 − β T) dp. */
    private static double enthalpyRise(PropertyRow from, PropertyRow to, double beta) {
        double heat = (from.get(FluidProperty.LIQUID_SPECIFIC_HEAT) + to.get(FluidProperty.LIQUID_SPECIFIC_HEAT)) / 2;
        double volume = 2 / (from.get(FluidProperty.LIQUID_DENSITY) + to.get(FluidProperty.LIQUID_DENSITY));
        return heat * (to.temperature() - from.temperature())
                + volume * (1 - beta * (from.temperature() + to.temperature()) / 2) * (to.pressure() - from.pressure());
    }

    Interval temperatures() {
        return temperatures;
    }

    Interval pressures() {
        return pressures;
    }

    double temperatureAt(double pressure) {
        require(pressures, Kind.PRESSURE, pressure);
        return -1 / new Curve(logPressure.y(), logPressure.x()).at(Math.log(pressure));
    }

    Saturation atPressure(double pressure) {
        return at(pressure, temperatureAt(pressure));
    }

    Saturation atTemperature(double temperature) {
        require(temperatures, Kind.TEMPERATURE, temperature);
        return at(Math.exp(logPressure.at(-1 / temperature)), temperature);
    }

    private void require(Interval covered, Kind kind, double value) {
        if (!covered.contains(value)) {
            throw new NoResult(
                    "The saturation table of {} covers {}, not {}, and is not extrapolated.",
                    name,
                    covered.describe(kind),
                    kind.of(value));
        }
    }

    private Saturation at(double pressure, double temperature) {
        double x = -1 / temperature;
        double[] values = new double[logProperties.length];
        Message caveat = null;
        for (FluidProperty property : FluidProperty.values()) {
            Curve curve = logProperties[property.ordinal()];
            values[property.ordinal()] = Math.exp(curve.at(x));
            if (caveat == null && curve.error(x) > TOLERANCE) {
                caveat = coarse(name, property);
            }
        }
        PropertyRow row = new PropertyRow("", temperature, pressure, values);
        double latentHeat = row.get(FluidProperty.LATENT_HEAT);
        double liquidEnthalpy = enthalpy.at(temperature);
        return new Saturation(
                pressure,
                temperature,
                latentHeat,
                row.get(FluidProperty.SURFACE_TENSION),
                state(row, Phase.LIQUID, expansion.at(temperature), liquidEnthalpy, caveat),
                state(row, Phase.VAPOUR, 1 / temperature, liquidEnthalpy + latentHeat, caveat),
                caveat);
    }

    static Message coarse(String name, FluidProperty property) {
        return Message.of(
                "The rows of the table of {} are far apart here, so its {} may be off by more than 2 %.",
                name, property.label());
    }

    private static State state(PropertyRow row, Phase phase, double beta, double heat, Message caveat) {
        List<FluidProperty> of = phase.properties();
        return new State(
                row.pressure(),
                row.temperature(),
                row.get(of.get(0)),
                row.get(of.get(1)),
                row.get(of.get(2)),
                row.get(of.get(3)),
                beta,
                heat,
                caveat);
    }
}
