package org.phasebench.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasebench.api.Kind;

class QuantitiesTest {
    private static Kind kind(String id) {
        return Kind.find(id).orElseGet(() -> Kind.ofUnit(id));
    }

    // The factors are those of NIST SP 811, appendix B, which gives seven digits.
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            size | 0.01 | 0.01
            size | 6.35mm | 0.00635
            size | 6.35 MM | 0.00635
            size | 1/4 in | 0.00635
            size | 1/4" | 0.00635
            size | 1/4'' | 0.00635
            size | 1 1/2 in | 0.0381
            size | 1-1/2 in. | 0.0381
            size | -1 1/2 in | -0.0381
            size | 1½″ | 0.0381
            size | 5' | 1.524
            size | .5 m | 0.5
            size | 5. m | 5
            size | 5 µm | 5e-6
            size | 5 μm | 5e-6
            size | 5 um | 5e-6
            number | 0,125 | 0.125
            number | 1.500 | 1.5
            number | 1,234.5 | 1234.5
            number | 1.234,5 | 1234.5
            number | 1234,567 | 1234.567
            number | 1 500 | 1500
            number | 1\u202f500,25 | 1500.25
            number | 1'500 | 1500
            number | 1,234,567 | 1234567
            number | 1.234.567 | 1234567
            number | 1,500E+03 | 1500
            number | −1.5e−3 | -0.0015
            number | 1.5×10⁵ | 150000
            number | 1,5 · 10^-2 | 0.015
            number | 10^5 | 100000
            number | 3 - | 3
            number | 10 % | 0.1
            percentage | 0.1 | 0.1
            percentage | 200 ppm | 2e-4
            angle | 30 deg | 0.5235988
            angle | 30° | 0.5235988
            angle | 30 degrees | 0.5235988
            temperature | 20 °C | 293.15
            temperature | 20\u00a0℃ | 293.15
            temperature | 20 C | 293.15
            temperature | 20 ºC | 293.15
            temperature | 20° C | 293.15
            temperature | 20 Degc | 293.15
            temperature | 20 deg C | 293.15
            temperature | 20 degrees Celsius | 293.15
            temperature | -40 degF | 233.15
            temperature | 540 °R | 300
            temperatureDifference | 600 °C | 600
            temperatureDifference | 9 degF | 5
            temperatureDifference | 9 delta_degF | 5
            pressure | 1,5 bar | 150000
            pressure | 2 BAR | 200000
            pressure | 2 KPA | 2000
            pressure | 2 Mpa | 2e6
            pressure | 10 barg | 1101325
            pressure | 10 bar(g) | 1101325
            pressure | 10 bar g | 1101325
            pressure | -0.5 barg | 51325
            pressure | 10 kPag | 111325
            pressure | 10 PSIG | 170272.57
            pressure | 10 psia | 68947.57
            pressure | 10 bara | 1e6
            pressure | 10 bar abs | 1e6
            pressure | 9 at | 882598.5
            pressure | 9 ata | 882598.5
            pressure | 9 atü | 983923.5
            pressure | 9 kgf/cm2 | 882598.5
            pressure | 9 kg/cm²g | 983923.5
            pressure | 1 lb/in2 | 6894.757
            pressure | 1 mmHg | 133.3224
            pressure | 1 mm Hg | 133.3224
            pressure | 1 inHg | 3386.389
            pressure | 1 torr | 133.3224
            pressure | 1 N/mm² | 1e6
            pressureDifference | 1 mmH2O | 9.80665
            pressureDifference | 1 mm H₂O | 9.80665
            pressureDifference | 1 inH2O | 249.0889
            pressureDifference | 1 mmWG | 9.80665
            pressureDifference | 1 psid | 6894.757
            massFlow | 36 t/h | 10
            massFlow | 36 tonnes per hour | 10
            massFlow | 1 lb/hr | 1.259979e-4
            massFlux | 300 kg/m2s | 300
            massFlux | 300 kg m⁻² s⁻¹ | 300
            volumeFlow | 60 l/min | 0.001
            volumeFlow | 1 gpm | 6.309020e-5
            area | 1 sq ft | 0.09290304
            frequency | 5 1/s | 5
            frequency | 60/min | 1
            heatFlow | 1 TR | 3516.853
            heatFlux | 1e5 kcal/(m2*h) | 116300
            heatFlux | 1 Btu/(h·ft²) | 3.154591
            heatTransferCoefficient | 5 W/m2K | 5
            heatTransferCoefficient | 5 w/m2k | 5
            heatTransferCoefficient | 5 W/(m² K) | 5
            heatTransferCoefficient | 5 W/m2/K | 5
            heatTransferCoefficient | 5 W/m^2*K | 5
            heatTransferCoefficient | 5 W/m2.K | 5
            heatTransferCoefficient | 5 W m-2 K-1 | 5
            heatTransferCoefficient | 1 kcal/m2h°C | 1.163
            heatTransferCoefficient | 1 Btu/(h*ft2*degF) | 5.678263
            heatTransferCoefficient | 1 BTU/hr-ft2-F | 5.678263
            thermalResistance | 1 m2K/kW | 0.001
            thermalResistance | 1 m2/W*K | 1
            conductivity | 5 W/mK | 5
            conductivity | 1 kcal/mh°C | 1.163
            specificHeat | 4.2 kJ/kg K | 4200
            specificHeat | 4.2 KJ/kgK | 4200
            specificHeat | 1 Btu/(lb °F) | 4186.8
            viscosity | 2 mPas | 0.002
            viscosity | 2 cP | 0.002
            viscosity | 2 kg/ms | 2
            coolingRate | 2 K/ms | 2000
            coolingRate | 60 °C/min | 1
            surfaceTension | 59 dyn/cm | 0.059
            W*s^0.5/(m2*K) | 2 kJ/(m2*K*s^(1/2)) | 2000
            """)
    void readsWhatPeopleType(String kind, String text, double si) {
        assertEquals(si, Quantities.parse(text, kind(kind)), 4e-7 * Math.abs(si));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            pressure | 1,500 bar | write 1500 or 1.500
            pressure | -12,345 Pa | ambiguous
            number | 1,23,456 | separators
            number | 1.2.3 | separators
            number | 1 50 | not a unit
            number | `` | empty
            number | NaN | not a number
            number | -Infinity | not a number
            number | 1e999 | too large
            number | 1e-999 | too small
            pressure | 1e308 bar | too large
            number | 1/0 | zero
            size | 1 3/2 in | fraction
            size | 1/2.5 in | fraction
            size | 5 ft 6 in | one number and one unit
            size | 10-20 mm | one number and one unit
            number | 0x10 | unknown
            number | 1d | a time
            size | 3 bar | this is a pressure, but a length is expected
            size | 3 Mm | unknown
            area | 3 mm | an area is expected
            volume | 3 mmm | unknown
            volume | 3 ML | unknown
            pressure | 3 - | a pressure is expected
            pressure | 3 mPa | did you mean MPa
            pressure | 3 mpag | did you mean MPa
            viscosity | 3 MPA.S | did you mean mPa
            surfaceTension | 59 MN/M | did you mean mN/m
            heatFlow | 3 mw | MW for a megawatt
            pressure | 3 baar | did you mean bar
            massFlow | 3 ton/h | t for 1000 kg
            pressureDifference | 1 barg | gauge
            pressure | 1 psid | a difference
            temperature | 9 delta_degF | a difference
            K | 20 °C | shifted
            angle | 10 % | an angle is expected
            number | 10 deg | a pure number is expected
            heatFlux | 1 W/(m2 | ')'
            """)
    void refusesWithTheCause(String kind, String text, String cause) {
        String message = assertThrows(QuantityException.class, () -> Quantities.parse(text, kind(kind)))
                .getMessage();
        assertTrue(message.contains(cause) && message.contains(text), message);
    }

    @Test
    void bareNumberTakesTheShownUnitAndTheProjectsAtmosphere() {
        assertEquals(290_000, Quantities.parse("2", Kind.PRESSURE, "barg", 90_000));
        assertEquals(2000, Quantities.parse("2 kPa", Kind.PRESSURE, "barg", 90_000));
    }

    @Test
    void tableCellIsToldItsDecimalMark() {
        assertEquals(1.5, Numbers.parse("1,500", ','));
        assertEquals(1500, Numbers.parse("1,500", '.'));
        assertEquals(1500, Numbers.parse("1.500", ','));
        assertEquals(150_000, Quantities.parse("1,500 bar", Kind.PRESSURE, "", 0, ','));
        assertThrows(QuantityException.class, () -> Numbers.parse("1.5", ','));
        assertThrows(QuantityException.class, () -> Numbers.parse("0,125", '.'));
        assertThrows(QuantityException.class, () -> Numbers.parse("1 bar", '.'));
    }

    @Test
    void decimalsAreRoundedExactlyAsJavaRoundsThem() {
        Random random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            String text = random.nextInt(1000) + "." + random.nextLong(1L << random.nextInt(1, 50)) + "e"
                    + random.nextInt(-30, 30);
            assertEquals(Double.parseDouble(text), Quantities.parse(text, Kind.NUMBER), text);
        }
    }

    @Test
    void longTextIsRefusedInAShortMessage() {
        String text = "1 " + "(".repeat(1_000_000);
        String message = assertThrows(QuantityException.class, () -> Quantities.parse(text, Kind.AREA))
                .getMessage();
        assertTrue(message.length() < 120, message);
    }

    @Test
    void anyTextGivesAFiniteNumberOrARefusal() {
        String[] pieces =
                ("1|0|25|500|1e308|.|,| | |-|+|/|*|^|(|)|e|E|²|⁻|½|°|deg|delta_|m|K|C|g|a|bar|Pa|kg|h|W|s|%|\"|'|"
                                + "10^|x|per |sq|[|]|H2O|ü|İ|\u0000|\ud83d|_")
                        .split("\\|");
        List<Kind> kinds = Kind.all();
        Random random = new Random(1);
        int accepted = 0;
        for (int i = 0; i < 60_000; i++) {
            StringBuilder text = new StringBuilder(i % 2 == 0 ? "1 " : "");
            random.ints(random.nextInt(8), 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
            try {
                double value = Quantities.parse(text.toString(), kinds.get(random.nextInt(kinds.size())));
                assertTrue(Double.isFinite(value), text::toString);
                accepted++;
            } catch (QuantityException e) {
                assertTrue(e.reason().length() > 10, text::toString);
            }
        }
        assertTrue(accepted > 1000);
    }
}
