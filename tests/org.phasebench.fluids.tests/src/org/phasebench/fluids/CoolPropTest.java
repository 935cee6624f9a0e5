package org.phasebench.fluids;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasebench.api.Fluid;
import org.phasebench.api.Message;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;

/** Compares every fluid with values written by releng/property-tables/check_values.py. */
class CoolPropTest {
    private static final double GAS_CONSTANT = 8.314_462_618;
    private static List<String[]> rows;

    @BeforeAll
    static void read() throws IOException {
        try (InputStream in = CoolPropTest.class.getResourceAsStream("/checks/coolprop.csv")) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            rows = text.lines().skip(1).map(line -> line.split(",", -1)).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("org.phasebench.fluids.Fluids#all")
    void keepsThePromisedAccuracy(Fluid fluid) {
        List<String[]> own =
                rows.stream().filter(row -> row[0].equals(fluid.name())).toList();
        assertFalse(own.isEmpty());
        for (String[] row : own) {
            double pressure = Double.parseDouble(row[2]);
            double temperature = Double.parseDouble(row[3]);
            switch (row[1]) {
                case "liquid" -> compare(fluid, row, fluid.liquid(pressure, temperature), 1e-3);
                case "vapour" -> compare(fluid, row, fluid.vapour(pressure, temperature), 1e-3);
                default -> {
                    Saturation saturation = fluid.saturation(pressure);
                    assertEquals(temperature, saturation.temperature(), 0.002);
                    compare(row, 10, saturation.surfaceTension(), 2e-4 * saturation.surfaceTension());
                    compare(fluid, row, row[1].endsWith("liquid") ? saturation.liquid() : saturation.vapour(), 2e-4);
                }
            }
        }
    }

    private static void compare(Fluid fluid, String[] row, State state, double promised) {
        double tolerance = admitsError(state.caveat()) ? 0.02 : promised;
        compare(row, 4, state.density(), tolerance * state.density());
        compare(row, 5, state.specificHeat(), tolerance * state.specificHeat());
        compare(row, 6, state.viscosity(), tolerance * state.viscosity());
        compare(row, 7, state.conductivity(), tolerance * state.conductivity());
        compare(row, 8, state.expansionCoefficient(), tolerance * Math.max(state.expansionCoefficient(), 1e-4));
        double hot = Math.max(state.temperature(), fluid.criticalTemperature());
        compare(row, 9, state.enthalpy(), tolerance * GAS_CONSTANT / fluid.molarMass() * hot);
    }

    private static boolean admitsError(Message caveat) {
        return caveat != null && caveat.template().contains("may be out by");
    }

    /** A cell is empty where CoolProp has no value. */
    private static void compare(String[] row, int column, double actual, double tolerance) {
        if (!row[column].isEmpty()) {
            assertEquals(
                    Double.parseDouble(row[column]),
                    actual,
                    tolerance,
                    () -> "column " + column + " of " + String.join(",", row));
        }
    }
}
