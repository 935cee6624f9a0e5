package org.phasebench.fluids;

import org.phasebench.api.Message;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;

/**
 * The saturation line, as cubics in temperature. Its liquid and vapour are the very edges of the two single-phase
 * tables, so that a small subcooling or superheat gives a small difference with no step in it.
 */
final class SaturationLine {
    private static final int LOG_PRESSURE = 0;
    private static final int SURFACE_TENSION = 1;
    private static final int LIQUID = 2;
    private static final int VAPOUR = LIQUID + Columns.COUNT;
    private static final int COLUMNS = VAPOUR + Columns.COUNT;

    private final Cells temperatures;
    private final double[] cubics;
    private final Cells logPressures;
    private final double[] inverseCubics;
    private final byte[] grades;
    private final Caveats caveats;

    SaturationLine(TableFile file, Caveats caveats) {
        Basis basis = new Basis(file.doubles());
        temperatures = basis.cells();
        cubics = expand(basis, file.doubles());
        grades = file.bytes();
        this.caveats = caveats;
        double[] knots = new double[temperatures.count() + 1];
        for (int knot = 0; knot < knots.length; knot++) {
            knots[knot] = logPressure(temperatures.start(knot));
        }
        logPressures = new Cells(knots);
        inverseCubics = invert();
    }

    private static double[] expand(Basis basis, double[] coefficients) {
        double[] expanded = new double[basis.cells().count() * COLUMNS * Basis.ORDER];
        for (int cell = 0; cell < basis.cells().count(); cell++) {
            for (int spline = 0; spline < Basis.ORDER; spline++) {
                for (int power = 0; power < Basis.ORDER; power++) {
                    double weight = basis.coefficient(cell, spline, power);
                    for (int column = 0; column < COLUMNS; column++) {
                        expanded[(cell * COLUMNS + column) * Basis.ORDER + power] +=
                                weight * coefficients[(cell + spline) * COLUMNS + column];
                    }
                }
            }
        }
        return expanded;
    }

    /** For each cell, the Hermite cubic of the rise in temperature against the rise in ln p. */
    private double[] invert() {
        double[] inverse = new double[temperatures.count() * Basis.ORDER];
        for (int cell = 0; cell < temperatures.count(); cell++) {
            double rise = temperatures.start(cell + 1) - temperatures.start(cell);
            double width = logPressures.start(cell + 1) - logPressures.start(cell);
            double first = 1 / logPressureSlope(cell, 0);
            double last = 1 / logPressureSlope(cell, rise);
            inverse[cell * Basis.ORDER + 1] = first;
            inverse[cell * Basis.ORDER + 2] = (3 * rise / width - 2 * first - last) / width;
            inverse[cell * Basis.ORDER + 3] = (first + last - 2 * rise / width) / (width * width);
        }
        return inverse;
    }

    double pressure(double temperature) {
        return Math.exp(logPressure(temperature));
    }

    double temperature(double pressure) {
        double logPressure = Math.log(pressure);
        int cell = logPressures.of(logPressure);
        return temperatures.start(cell) + offset(cell, logPressure);
    }

    Saturation atPressure(double pressure) {
        double logPressure = Math.log(pressure);
        int cell = logPressures.of(logPressure);
        double offset = offset(cell, logPressure);
        return saturation(pressure, temperatures.start(cell) + offset, cell, offset);
    }

    Saturation atTemperature(double temperature) {
        int cell = temperatures.of(temperature);
        double offset = temperature - temperatures.start(cell);
        return saturation(Math.exp(value(cell, LOG_PRESSURE, offset)), temperature, cell, offset);
    }

    /** The inverse cubic is good to a millionth, and one step of Newton's method squares that. */
    private double offset(int cell, double logPressure) {
        double guess = Basis.cubic(inverseCubics, cell * Basis.ORDER, logPressure - logPressures.start(cell));
        return guess - (value(cell, LOG_PRESSURE, guess) - logPressure) / logPressureSlope(cell, guess);
    }

    private Saturation saturation(double pressure, double temperature, int cell, double offset) {
        Message caveat = caveats.ofSaturation(pressure, grades[cell]);
        State liquid = phase(pressure, temperature, cell, LIQUID, offset, caveat);
        State vapour = phase(pressure, temperature, cell, VAPOUR, offset, caveat);
        double latentHeat = vapour.enthalpy() - liquid.enthalpy();
        return new Saturation(
                pressure, temperature, latentHeat, value(cell, SURFACE_TENSION, offset), liquid, vapour, caveat);
    }

    private State phase(double pressure, double temperature, int cell, int phase, double offset, Message caveat) {
        double perKelvin = 1 / temperature;
        double density = value(cell, phase + Columns.DENSITY, offset);
        return new State(
                pressure,
                temperature,
                phase == LIQUID ? density : density * pressure * perKelvin,
                value(cell, phase + Columns.SPECIFIC_HEAT, offset),
                value(cell, phase + Columns.VISCOSITY, offset),
                value(cell, phase + Columns.CONDUCTIVITY, offset),
                value(cell, phase + Columns.EXPANSION_TIMES_TEMPERATURE, offset) * perKelvin,
                value(cell, phase + Columns.ENTHALPY, offset),
                caveat);
    }

    private double logPressure(double temperature) {
        int cell = temperatures.of(temperature);
        return value(cell, LOG_PRESSURE, temperature - temperatures.start(cell));
    }

    private double logPressureSlope(int cell, double offset) {
        int at = (cell * COLUMNS + LOG_PRESSURE) * Basis.ORDER;
        return cubics[at + 1] + offset * (2 * cubics[at + 2] + 3 * offset * cubics[at + 3]);
    }

    private double value(int cell, int column, double offset) {
        return Basis.cubic(cubics, (cell * COLUMNS + column) * Basis.ORDER, offset);
    }
}
