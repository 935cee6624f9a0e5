package org.phasebench.units;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasebench.api.Kind;

/** For each kind, its unit in each {@link UnitSet} in their order, then any others worth offering. */
final class DisplayUnits {
    private static final Map<Kind, List<String>> UNITS = new HashMap<>();

    static {
        put(Kind.NUMBER, "", "", "", "%", "ppm");
        put(Kind.PERCENTAGE, "%", "%", "%", "ppm");
        put(Kind.ANGLE, "deg", "deg", "deg");
        put(Kind.TEMPERATURE, "degC", "degC", "degF", "degR");
        put(Kind.TEMPERATURE_DIFFERENCE, "K", "K", "delta_degF");
        put(Kind.PRESSURE, "bar", "at", "psia", "barg", "mbar", "kPa", "kPag", "MPa", "atm", "atü", "psig", "mmHg");
        put(Kind.PRESSURE_DIFFERENCE, "kPa", "kgf/m2", "psi", "mbar", "bar", "MPa", "at", "mmH2O", "inH2O", "mmHg");
        // It may be a level or a difference, so no unit may say which.
        put(Kind.ofUnit("Pa"), "bar", "at", "psi", "mbar", "kPa", "MPa");
        put(Kind.PRESSURE_GRADIENT, "kPa/m", "kgf/m3", "psi/ft", "mbar/m", "bar/m", "mmH2O/m");
        put(Kind.LENGTH, "m", "m", "ft", "mm", "cm", "in");
        put(Kind.SIZE, "mm", "mm", "in", "um", "cm", "ft");
        put(Kind.FINE_SIZE, "um", "um", "um", "mm", "in", "thou");
        put(Kind.AREA, "m2", "m2", "ft2", "cm2", "mm2", "in2");
        put(Kind.VOLUME, "m3", "m3", "ft3", "l", "gal");
        put(Kind.SMALL_VOLUME, "cm3", "cm3", "in3", "mm3", "ml", "l");
        put(Kind.TIME, "s", "s", "s", "ms", "min", "h");
        put(Kind.LONG_TIME, "h", "h", "h", "min");
        put(Kind.FREQUENCY, "1/s", "1/s", "1/s", "1/min", "1/h");
        put(Kind.VELOCITY, "m/s", "m/s", "ft/s", "mm/s", "m/h", "ft/min");
        put(Kind.MASS, "kg", "kg", "lb", "g", "t");
        put(Kind.MASS_FLOW, "kg/s", "kg/h", "lb/h", "t/h", "g/s", "lb/s");
        put(Kind.MASS_FLOW_PER_LENGTH, "kg/(m*s)", "kg/(m*h)", "lb/(h*ft)");
        put(Kind.MASS_FLUX, "kg/(m2*s)", "kg/(m2*h)", "lb/(h*ft2)", "t/(m2*h)", "lb/(s*ft2)");
        put(Kind.VOLUME_FLOW, "m3/h", "m3/h", "ft3/min", "l/s", "l/min", "gpm");
        put(Kind.DENSITY, "kg/m3", "kg/m3", "lb/ft3", "g/cm3");
        put(Kind.ENERGY, "kJ", "kcal", "Btu", "MJ", "kWh");
        put(Kind.SPECIFIC_ENERGY, "kJ/kg", "kcal/kg", "Btu/lb");
        put(Kind.SPECIFIC_HEAT, "kJ/(kg*K)", "kcal/(kg*K)", "Btu/(lb*degF)");
        put(Kind.HEAT_FLOW, "kW", "kcal/h", "Btu/h", "MW", "Gcal/h", "MMBtu/h", "TR");
        put(Kind.HEAT_FLOW_PER_LENGTH, "kW/m", "kcal/(m*h)", "Btu/(h*ft)");
        put(Kind.HEAT_FLUX, "kW/m2", "kcal/(m2*h)", "Btu/(h*ft2)", "MW/m2", "W/cm2");
        put(Kind.HEAT_TRANSFER_COEFFICIENT, "W/(m2*K)", "kcal/(m2*h*K)", "Btu/(h*ft2*degF)", "kW/(m2*K)");
        put(Kind.THERMAL_RESISTANCE, "m2*K/W", "m2*h*K/kcal", "h*ft2*degF/Btu", "m2*K/kW");
        put(Kind.CONDUCTIVITY, "W/(m*K)", "kcal/(m*h*K)", "Btu/(h*ft*degF)", "mW/(m*K)");
        put(Kind.VISCOSITY, "mPa*s", "kgf*s/m2", "lb/(ft*h)", "uPa*s", "cP");
        put(Kind.DIFFUSIVITY, "mm2/s", "m2/h", "ft2/h", "cm2/s", "cSt");
        put(Kind.SURFACE_TENSION, "mN/m", "kgf/m", "lbf/ft", "dyn/cm");
        put(Kind.COOLING_RATE, "K/s", "K/s", "degF/s", "K/min");
        put(Kind.EXPANSION_COEFFICIENT, "1/K", "1/K", "1/degF");
    }

    private DisplayUnits() {}

    private static void put(Kind kind, String... afterSi) {
        String[] units = new String[afterSi.length + 1];
        units[0] = kind.unit();
        System.arraycopy(afterSi, 0, units, 1, afterSi.length);
        UNITS.put(kind, List.of(units));
    }

    static List<String> of(Kind kind) {
        List<String> units = UNITS.get(kind);
        return units != null ? units : List.of(kind.unit(), kind.unit(), kind.unit(), kind.unit());
    }
}
