package org.phasebench.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.phasebench.api.Kind;

class UnitSetTest {
    @Test
    void showsFourDigitsAndThePrintedUnit() {
        assertEquals("6.35 mm", UnitSet.METRIC.format(Kind.SIZE.of(0.00635)));
        assertEquals("116.3 kW/m²", UnitSet.METRIC.format(Kind.HEAT_FLUX.of(116_300)));
        assertEquals("100000 kcal/(m²·h)", UnitSet.TECHNICAL.format(Kind.HEAT_FLUX.of(116_300)));
        assertEquals("0 °F", UnitSet.US.format(Kind.TEMPERATURE.of(459.67 / 1.8)));
        assertEquals("9 °F", UnitSet.US.format(Kind.TEMPERATURE_DIFFERENCE.of(5)));
        assertEquals("90°", UnitSet.METRIC.format(Kind.ANGLE.of(Math.PI / 2)));
        assertEquals("5 µm", UnitSet.METRIC.format(Kind.FINE_SIZE.of(5e-6)));
        assertEquals("1.235e-5 Pa·s", UnitSet.SI.format(Kind.VISCOSITY.of(1.23456789e-5)));
        assertEquals("2 Pa·s/kg", UnitSet.US.format(Kind.ofUnit("Pa*s/kg").of(2)));
        assertEquals("0", UnitSet.SI.format(Kind.NUMBER.of(-0.0)));
    }

    @Test
    void everyChoiceReadsBackFromItsTextAndItsSymbol() {
        Random random = new Random(2);
        for (Kind kind : Kind.all()) {
            for (Unit unit : Units.choices(kind)) {
                assertEquals(unit, Units.parse(unit.symbol(), kind));
                for (int i = 0; i < 30; i++) {
                    double value = Math.pow(10, 24 * random.nextDouble() - 12);
                    double read = Quantities.parse(Numbers.shortest(unit.fromSi(value)) + " " + unit.text(), kind);
                    assertEquals(value, read, 1e-13 * (value + unit.toSi(0)), unit.text());
                }
            }
        }
    }

    @Test
    void whatIsShownReadsBackAsTheSameText() {
        Random random = new Random(3);
        for (Kind kind : Kind.all()) {
            for (UnitSet set : UnitSet.values()) {
                assertTrue(Units.choices(kind).contains(set.unit(kind)));
                for (int i = 0; i < 30; i++) {
                    String shown = set.format(kind.of(Math.pow(10, 24 * random.nextDouble() - 12)));
                    assertEquals(shown, set.format(kind.of(Quantities.parse(shown, kind))));
                }
            }
        }
    }

    @Test
    void shortestFormIsExact() {
        assertEquals("101325", Numbers.shortest(101_325));
        assertEquals("17000000", Numbers.shortest(1.7e7));
        assertEquals("0.0005", Numbers.shortest(5e-4));
        new Random(4)
                .longs(5000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> assertEquals(value, Numbers.parse(Numbers.shortest(value), '.')));
    }

    @Test
    void localeChangesNothing() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertEquals(Optional.of(UnitSet.METRIC), UnitSet.find("METRIC"));
            assertEquals("si", UnitSet.SI.id());
            assertEquals("38.1 mm", UnitSet.METRIC.format(Kind.SIZE.of(Quantities.parse("1.5 INCH", Kind.SIZE))));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void spellingOffersOnlyWhatIsClose() {
        List<String> names = List.of("Water", "diameter", "innerDiameter", "wallSuperheat");
        assertEquals(Optional.of("Water"), Spelling.nearest("WATR", names));
        assertEquals(Optional.of("diameter"), Spelling.nearest("daimeter", names));
        assertEquals(Optional.of("wallSuperheat"), Spelling.nearest("superheat", names));
        assertEquals(Optional.empty(), Spelling.nearest("pressure", names));
        assertEquals(Optional.empty(), Spelling.nearest("", names));
    }

    @Test
    void whatWasTypedKeepsItsDigitsAndLargeGroupsTakeAnExponent() {
        assertEquals("101325 Pa", UnitSet.SI.format(Kind.PRESSURE.of(101_325)));
        assertEquals("101300 Pa", UnitSet.SI.format(Kind.PRESSURE.of(101_325.37)));
        assertEquals("1.00001", UnitSet.SI.format(Kind.NUMBER.of(1.00001)));
        assertEquals("2.82e6", UnitSet.SI.format(Kind.NUMBER.of(2_820_123.4)));
    }
}
