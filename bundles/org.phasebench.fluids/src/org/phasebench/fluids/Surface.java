package org.phasebench.fluids;

import org.phasebench.api.State;

/** One region of a fluid, as bicubic splines in temperature and in the share of the way across its pressures. */
final class Surface {
    private final Basis temperatures;
    private final Basis shares;
    private final double[] coefficients;
    private final byte[] grades;
    private final int cellsInRow;
    private final int rowLength;
    private final boolean liquid;
    private final Caveats caveats;

    Surface(TableFile file, boolean liquid, Caveats caveats) {
        temperatures = new Basis(file.doubles());
        shares = new Basis(file.doubles());
        float[] stored = file.floats();
        coefficients = new double[stored.length];
        for (int i = 0; i < stored.length; i++) {
            coefficients[i] = stored[i];
        }
        grades = file.bytes();
        cellsInRow = shares.cells().count();
        rowLength = (cellsInRow + Basis.ORDER - 1) * Columns.COUNT;
        this.liquid = liquid;
        this.caveats = caveats;
    }

    /** The state, or null in a cell that is not covered. */
    State state(double pressure, double temperature, double share) {
        int row = temperatures.cells().of(temperature);
        int column = shares.cells().of(share);
        byte grade = grades[row * cellsInRow + column];
        if (grade == Grade.UNCOVERED) {
            return null;
        }
        double down = temperature - temperatures.cells().start(row);
        double across = share - shares.cells().start(column);
        double a = shares.weight(column, 0, across);
        double b = shares.weight(column, 1, across);
        double c = shares.weight(column, 2, across);
        double d = shares.weight(column, 3, across);
        double density = 0;
        double specificHeat = 0;
        double viscosity = 0;
        double conductivity = 0;
        double expansion = 0;
        double enthalpy = 0;
        for (int spline = 0; spline < Basis.ORDER; spline++) {
            double weight = temperatures.weight(row, spline, down);
            int at = (row + spline) * rowLength + column * Columns.COUNT;
            density += weight * blend(at + Columns.DENSITY, a, b, c, d);
            specificHeat += weight * blend(at + Columns.SPECIFIC_HEAT, a, b, c, d);
            viscosity += weight * blend(at + Columns.VISCOSITY, a, b, c, d);
            conductivity += weight * blend(at + Columns.CONDUCTIVITY, a, b, c, d);
            expansion += weight * blend(at + Columns.EXPANSION_TIMES_TEMPERATURE, a, b, c, d);
            enthalpy += weight * blend(at + Columns.ENTHALPY, a, b, c, d);
        }
        double perKelvin = 1 / temperature;
        return new State(
                pressure,
                temperature,
                liquid ? density : density * pressure * perKelvin,
                specificHeat,
                viscosity,
                conductivity,
                expansion * perKelvin,
                enthalpy,
                caveats.ofState(pressure, temperature, grade));
    }

    private double blend(int at, double a, double b, double c, double d) {
        return a * coefficients[at]
                + b * coefficients[at + Columns.COUNT]
                + (c * coefficients[at + 2 * Columns.COUNT] + d * coefficients[at + 3 * Columns.COUNT]);
    }
}
