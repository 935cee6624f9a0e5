package org.phasebench.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static tech.units.indriya.unit.Units.CELSIUS;
import static tech.units.indriya.unit.Units.DAY;
import static tech.units.indriya.unit.Units.GRAM;
import static tech.units.indriya.unit.Units.HERTZ;
import static tech.units.indriya.unit.Units.HOUR;
import static tech.units.indriya.unit.Units.JOULE;
import static tech.units.indriya.unit.Units.KELVIN;
import static tech.units.indriya.unit.Units.LITRE;
import static tech.units.indriya.unit.Units.METRE;
import static tech.units.indriya.unit.Units.MINUTE;
import static tech.units.indriya.unit.Units.MOLE;
import static tech.units.indriya.unit.Units.NEWTON;
import static tech.units.indriya.unit.Units.PASCAL;
import static tech.units.indriya.unit.Units.SECOND;
import static tech.units.indriya.unit.Units.WATT;

import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.measure.MetricPrefix;
import org.junit.jupiter.api.Test;
import org.phasebench.api.Kind;

/** Indriya as the independent reference for the unit algebra. */
class IndriyaTest {
    private static final List<Map.Entry<String, javax.measure.Unit<?>>> UNITS = List.of(
            Map.entry("m", METRE),
            Map.entry("mm", MetricPrefix.MILLI(METRE)),
            Map.entry("um", MetricPrefix.MICRO(METRE)),
            Map.entry("l", LITRE),
            Map.entry("g", GRAM),
            Map.entry("s", SECOND),
            Map.entry("min", MINUTE),
            Map.entry("h", HOUR),
            Map.entry("d", DAY),
            Map.entry("kHz", MetricPrefix.KILO(HERTZ)),
            Map.entry("K", KELVIN),
            Map.entry("kmol", MetricPrefix.KILO(MOLE)),
            Map.entry("kN", MetricPrefix.KILO(NEWTON)),
            Map.entry("hPa", MetricPrefix.HECTO(PASCAL)),
            Map.entry("GJ", MetricPrefix.GIGA(JOULE)),
            Map.entry("MW", MetricPrefix.MEGA(WATT)));

    @Test
    void productsAgreeInFactorAndDimension() {
        Random random = new Random(5);
        for (int i = 0; i < 300; i++) {
            StringBuilder text = new StringBuilder("m");
            javax.measure.Unit<?> reference = METRE;
            for (int factor = 0; factor < 3; factor++) {
                Map.Entry<String, javax.measure.Unit<?>> next = UNITS.get(random.nextInt(UNITS.size()));
                int power = random.nextInt(1, 3);
                boolean below = random.nextBoolean();
                text.insert(0, '(')
                        .append(below ? ")/" : ")*")
                        .append(next.getKey())
                        .append(power);
                javax.measure.Unit<?> raised = next.getValue().pow(power);
                reference = below ? reference.divide(raised) : reference.multiply(raised);
            }
            Unit unit = Units.parse(text.toString());
            assertEquals(1, unit.factor() / toSi(reference, 1), 1e-12, text::toString);
            assertEquals(dimension(reference), unit.dimension(), text::toString);
        }
    }

    @Test
    void celsiusAgrees() {
        assertEquals(toSi(CELSIUS, -12.5), Quantities.parse("-12.5 °C", Kind.TEMPERATURE), 1e-12);
    }

    private static <Q extends javax.measure.Quantity<Q>> double toSi(javax.measure.Unit<Q> unit, double value) {
        return unit.getConverterTo(unit.getSystemUnit()).convert(value);
    }

    private static Dimension dimension(javax.measure.Unit<?> unit) {
        Map<javax.measure.Dimension, Dimension> bases = Map.of(
                METRE.getDimension(), Dimension.LENGTH,
                GRAM.getDimension(), Dimension.MASS,
                SECOND.getDimension(), Dimension.TIME,
                KELVIN.getDimension(), Dimension.TEMPERATURE,
                MOLE.getDimension(), Dimension.AMOUNT);
        Map<? extends javax.measure.Dimension, Integer> powers =
                unit.getDimension().getBaseDimensions();
        if (powers == null) {
            return bases.get(unit.getDimension());
        }
        return powers.entrySet().stream()
                .map(power -> bases.get(power.getKey()).power(power.getValue()))
                .reduce(Dimension.NONE, Dimension::times);
    }
}
