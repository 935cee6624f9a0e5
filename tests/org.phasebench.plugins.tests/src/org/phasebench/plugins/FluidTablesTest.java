package org.phasebench.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.phasebench.plugins.Office.assertHolds;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.api.Fluid;
import org.phasebench.api.NoResult;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;

/** The expected values are from the programs that made the table, at states between its rows. */
class FluidTablesTest {
    private Office office;
    private String table;

    @BeforeEach
    void start(@TempDir Path home) throws IOException {
        office = new Office(home);
        table = Office.example("cyclohexane.csv");
    }

    private Fluid load(String text) throws IOException {
        office.write("fluid.csv", text);
        return office.sound().fluids().get("cyclohexane");
    }

    private String lines(Predicate<String> kept) {
        return table.lines().filter(kept).collect(Collectors.joining("\n"));
    }

    private static void assertNear(double expected, double found, double share) {
        assertEquals(expected, found, share * Math.abs(expected));
    }

    @Test
    void interpolatesSaturation() throws IOException {
        Fluid fluid = load(table);
        Saturation boiling = fluid.saturation(101325);

        assertEquals(353.865, boiling.temperature(), 0.02);
        assertNear(356_362, boiling.latentHeat(), 1e-3);
        assertNear(0.0178977, boiling.surfaceTension(), 1e-3);
        assertNear(719.461, boiling.liquid().density(), 1e-3);
        assertNear(4.11372e-4, boiling.liquid().viscosity(), 1e-3);
        assertNear(1.41758e-3, boiling.liquid().expansionCoefficient(), 0.01);
        assertNear(3.01114, boiling.vapour().density(), 1e-3);
        assertNear(101325, fluid.saturationAtTemperature(boiling.temperature()).pressure(), 1e-12);
        assertNull(boiling.caveat());
    }

    @Test
    void interpolatesSuperheatedVapourBetweenIsobars() throws IOException {
        Fluid fluid = load(table);
        State hot = fluid.vapour(3.3e5, 588.15);

        assertNear(5.81264, hot.density(), 0.005);
        assertNear(2647.77, hot.specificHeat(), 0.005);
        assertNear(1.30105e-5, hot.viscosity(), 0.005);
        assertNear(0.0485152, hot.conductivity(), 0.005);
        assertNear(1.82987e-3, hot.expansionCoefficient(), 0.02);
        assertNear(
                852_601 - 424_697,
                hot.enthalpy() - fluid.saturation(3.3e5).vapour().enthalpy(),
                0.005);
        assertNear(
                -92_158.6,
                fluid.liquid(101325, 308.15).enthalpy()
                        - fluid.saturation(101325).liquid().enthalpy(),
                0.002);
    }

    @Test
    void neverExtrapolatesSilently() throws IOException {
        Fluid fluid = load(table);

        assertHolds(assertThrows(NoResult.class, () -> fluid.saturation(20e5)), "not extrapolated");
        assertThrows(NoResult.class, () -> fluid.saturationAtTemperature(280));
        assertThrows(NoResult.class, () -> fluid.vapour(1e5, 750));
        assertThrows(NoResult.class, () -> fluid.vapour(0.3e5, 400));
        assertThrows(NoResult.class, () -> fluid.vapour(1e5, 330));
        assertThrows(NoResult.class, () -> fluid.liquid(1e5, 370));
        assertHolds(fluid.liquid(1e5, 300).caveat(), "saturated liquid at the same temperature");

        Fluid coarse = load(lines(line -> line.matches("(#|temp|10,|100,|190,).*") && !line.contains(",,")));
        assertHolds(coarse.saturationAtTemperature(420).caveat(), "far apart");
        assertHolds(
                Office.calculate(office.sound(), "bromley", "fluid=Cyclohexane").notices(), "no superheated vapour");
    }

    @Test
    void usesRowsOfSubcooledLiquid() throws IOException {
        Fluid fluid = load(table + "20,5,,,790,1.8,1,0.12,,,,\n");

        assertNear(790, fluid.liquid(5e5, 293.15).density(), 1e-9);
        assertNull(fluid.liquid(5e5, 300).caveat());
    }

    @Test
    void readsAGermanExportAndAWorkbookAlike() throws IOException {
        State plain = load(table).vapour(2e5, 500);
        String german = table.lines()
                .map(line ->
                        line.startsWith("#") ? line : line.replace(',', ';').replace('.', ','))
                .collect(Collectors.joining("\r\n"));
        Files.writeString(office.file("fluid.csv"), german, Charset.forName("windows-1252"));
        assertEquals(plain, office.sound().fluids().get("Cyclohexane").vapour(2e5, 500));

        Files.delete(office.file("fluid.csv"));
        try (OutputStream out = Files.newOutputStream(office.file("fluid.xlsx"));
                Workbook book = new Workbook(out, "Test", "1.0")) {
            fill(book.newWorksheet("About"), lines(line -> line.startsWith("#")));
            fill(book.newWorksheet("Saturation"), lines(line -> !line.startsWith("#") && !line.contains(",,")));
            fill(book.newWorksheet("Vapour"), lines(line -> line.startsWith("temp") || line.contains(",,")));
        }
        assertEquals(plain, office.sound().fluids().get("Cyclohexane").vapour(2e5, 500));
    }

    private static void fill(Worksheet sheet, String text) {
        List<String> rows = text.lines().toList();
        for (int row = 0; row < rows.size(); row++) {
            String[] cells = rows.get(row).split(",");
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("[\\d.]+")) {
                    sheet.value(row, column, Double.valueOf(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            latent heat [kJ/kg] | latent heat [kcal/kg] | Clausius-Clapeyron
            latent heat [kJ/kg] | latent heat | Clausius-Clapeyron
            pressure [bar] | pressure [kPa] | Clausius-Clapeyron
            pressure [bar] | pressure [barg] | Clausius-Clapeyron
            temperature [°C] | temperature [K] | Clausius-Clapeyron
            surface tension [mN/m] | surface tension [N/m] | surface tension in N/m
            liquid viscosity [mPa s] | liquid viscosity [Pa s] | Prandtl
            liquid specific heat [kJ/(kg K)] | liquid specific heat [J/(kg K)] | specific heat
            vapour conductivity [W/(m K)] | vapour conductivity [mW/(m K)] | Prandtl
            liquid density [kg/m3] | liquid density [g/m3] | denser
            liquid density [kg/m3] | liquid density [m] | column E
            vapour viscosity [mPa s] | remarks | there is no vapourViscosity
            g/mol | kg/mol | molar mass
            '# author' | '# writer' | '# author: ...'
            '# fluid: Cyclohexane' | '# fluid: steam' | taken by org.phasebench.fluids
            50,0.36 | 50,3.6 | row 15: the pressure must rise
            """)
    void refusesNonsense(String right, String wrong, String cause) throws IOException {
        assertHolds(table, right);
        office.write("fluid.csv", table.replace(right, wrong));

        Plugins plugins = office.load();

        assertHolds(plugins.problems(), cause);
        assertEquals(List.of(), plugins.found().getFirst().adds());
    }
}
