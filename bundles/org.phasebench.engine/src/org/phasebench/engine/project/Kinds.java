package org.phasebench.engine.project;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.units.Dimension;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;
import org.phasebench.units.Unit;
import org.phasebench.units.UnitSet;
import org.phasebench.units.Units;
import org.phasebench.units.expression.Type;

/** Kinds of quantity for values that state only a unit. */
public final class Kinds {
    /** A value in K may be a temperature or a difference, and one in Pa a pressure or a difference. */
    private static final Kind ANY_TEMPERATURE = Kind.ofUnit("K");

    private static final Kind ANY_PRESSURE = Kind.ofUnit("Pa");

    /** Without these a heat capacity would be shown in kg·m²/(s²·K). */
    private static final List<String> FAMILIAR_UNITS =
            List.of("J/K", "W/K", "K/W", "W/m3", "J/(m3*K)", "W/(m3*K)", "W/kg", "N", "J/mol");

    private Kinds() {}

    static Kind of(Unit unit) {
        return switch (unit.zero()) {
            case SHIFTED -> Kind.TEMPERATURE;
            case GAUGE, ABSOLUTE -> Kind.PRESSURE;
            case DIFFERENCE -> differenceOf(of(unit.dimension()));
            case UNSTATED -> unit.text().equals("%") ? Kind.PERCENTAGE : ofScale(unit);
        };
    }

    /** So that what was typed in millimetres or hours is not shown in metres or seconds. */
    private static Kind ofScale(Unit unit) {
        return Stream.of(Kind.SIZE, Kind.FINE_SIZE, Kind.SMALL_VOLUME, Kind.LONG_TIME)
                .filter(kind -> unit.equals(UnitSet.METRIC.unit(kind)) || unit.equals(UnitSet.US.unit(kind)))
                .findFirst()
                .orElseGet(() -> of(unit.dimension()));
    }

    static Kind of(Type.Quantity type) {
        return type.level() == Type.Level.UNKNOWN ? of(type.dimension()) : type.kind();
    }

    static Type.Quantity typeOf(Kind kind) {
        return isOpen(kind) ? new Type.Quantity(Units.dimension(kind), Type.Level.UNKNOWN) : Type.of(kind);
    }

    /** Whether it leaves open if it is a difference. */
    static boolean isOpen(Kind kind) {
        return kind.equals(ANY_TEMPERATURE) || kind.equals(ANY_PRESSURE);
    }

    /** An open kind as the unit of this text settles it: °C makes it a temperature, and barg a pressure. */
    public static Kind narrowed(Kind kind, String text) {
        try {
            Kind stated = of(Units.parse(Quantities.split(text).unit()));
            return isOpen(kind) && fit(stated, kind) ? stated : kind;
        } catch (QuantityException reportedWhenRead) {
            return kind;
        }
    }

    private static Kind of(Dimension dimension) {
        if (dimension.equals(Dimension.TEMPERATURE)) {
            return ANY_TEMPERATURE;
        } else if (dimension.equals(Dimension.PRESSURE)) {
            return ANY_PRESSURE;
        }
        return Stream.concat(Kind.all().stream(), FAMILIAR_UNITS.stream().map(Kind::ofUnit))
                .filter(kind -> Units.dimension(kind).equals(dimension))
                .findFirst()
                .orElseGet(() -> Kind.ofUnit(dimension.toString()));
    }

    /**
     * The kind with this id, or else the one with this SI unit.
     *
     * @throws InvalidInput if it is neither
     */
    static Kind withId(String id) {
        return Kind.find(id).orElseGet(() -> {
            try {
                if (Units.parse(id).toSi(1) == 1) {
                    return Kind.ofUnit(id);
                }
            } catch (QuantityException e) {
                throw unknown(id);
            }
            throw unknown(id);
        });
    }

    private static InvalidInput unknown(String id) {
        return new InvalidInput("kind", "there is no kind of quantity '{}'.", id);
    }

    static Optional<Kind> of(Field field) {
        return field.isNumeric() ? Optional.of(field.kind()) : Optional.empty();
    }

    public static Kind differenceOf(Kind kind) {
        if (kind.equals(Kind.TEMPERATURE) || kind.equals(ANY_TEMPERATURE)) {
            return Kind.TEMPERATURE_DIFFERENCE;
        }
        return kind.equals(Kind.PRESSURE) || kind.equals(ANY_PRESSURE) ? Kind.PRESSURE_DIFFERENCE : kind;
    }

    /** Whether a value of one can stand for the other as it is. */
    static boolean fit(Kind given, Kind wanted) {
        return Units.dimension(given).equals(Units.dimension(wanted))
                && (isOpen(given)
                        || isOpen(wanted)
                        || given.equals(differenceOf(given)) == wanted.equals(differenceOf(wanted)));
    }
}
