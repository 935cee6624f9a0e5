package org.phasebench.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A kind of quantity. It fixes the SI unit, and tells apart quantities that share a unit but are typed or shown
 * differently: a temperature from a difference, a pipe's length from its bore.
 */
public final class Kind {
    private static final List<Kind> NAMED = new ArrayList<>();

    public static final Kind NUMBER = named("number", "");
    /** A share of a whole, shown in per cent. */
    public static final Kind PERCENTAGE = named("percentage", "");

    public static final Kind ANGLE = named("angle", "rad");
    public static final Kind TEMPERATURE = named("temperature", "K");
    public static final Kind TEMPERATURE_DIFFERENCE = named("temperatureDifference", "K");
    /** Absolute, and so the only kind that may be typed as gauge. */
    public static final Kind PRESSURE = named("pressure", "Pa");

    public static final Kind PRESSURE_DIFFERENCE = named("pressureDifference", "Pa");
    public static final Kind PRESSURE_GRADIENT = named("pressureGradient", "Pa/m");
    /** Shown in metres or feet. */
    public static final Kind LENGTH = named("length", "m");
    /** Shown in millimetres or inches. */
    public static final Kind SIZE = named("size", "m");
    /** Shown in micrometres. */
    public static final Kind FINE_SIZE = named("fineSize", "m");

    public static final Kind AREA = named("area", "m2");
    public static final Kind VOLUME = named("volume", "m3");
    /** Shown in cubic centimetres or cubic inches. */
    public static final Kind SMALL_VOLUME = named("smallVolume", "m3");

    public static final Kind TIME = named("time", "s");
    /** Shown in hours. */
    public static final Kind LONG_TIME = named("longTime", "s");

    public static final Kind FREQUENCY = named("frequency", "1/s");
    public static final Kind VELOCITY = named("velocity", "m/s");
    public static final Kind MASS = named("mass", "kg");
    public static final Kind MASS_FLOW = named("massFlow", "kg/s");
    public static final Kind MASS_FLOW_PER_LENGTH = named("massFlowPerLength", "kg/(m*s)");
    public static final Kind MASS_FLUX = named("massFlux", "kg/(m2*s)");
    public static final Kind VOLUME_FLOW = named("volumeFlow", "m3/s");
    public static final Kind DENSITY = named("density", "kg/m3");
    public static final Kind ENERGY = named("energy", "J");
    public static final Kind SPECIFIC_ENERGY = named("specificEnergy", "J/kg");
    public static final Kind SPECIFIC_HEAT = named("specificHeat", "J/(kg*K)");
    public static final Kind HEAT_FLOW = named("heatFlow", "W");
    public static final Kind HEAT_FLOW_PER_LENGTH = named("heatFlowPerLength", "W/m");
    public static final Kind HEAT_FLUX = named("heatFlux", "W/m2");
    public static final Kind HEAT_TRANSFER_COEFFICIENT = named("heatTransferCoefficient", "W/(m2*K)");
    public static final Kind THERMAL_RESISTANCE = named("thermalResistance", "m2*K/W");
    public static final Kind CONDUCTIVITY = named("conductivity", "W/(m*K)");
    public static final Kind VISCOSITY = named("viscosity", "Pa*s");
    public static final Kind DIFFUSIVITY = named("diffusivity", "m2/s");
    public static final Kind SURFACE_TENSION = named("surfaceTension", "N/m");
    public static final Kind COOLING_RATE = named("coolingRate", "K/s");
    public static final Kind EXPANSION_COEFFICIENT = named("expansionCoefficient", "1/K");

    private final String id;
    private final String unit;

    private Kind(String id, String unit) {
        this.id = id;
        this.unit = unit;
    }

    private static Kind named(String id, String unit) {
        Kind kind = new Kind(id, unit);
        NAMED.add(kind);
        return kind;
    }

    /**
     * Any other quantity, by its SI unit, such as {@code Pa*s/kg}. It is shown in that unit in every unit set, except
     * that {@code Pa} is shown in the set's unit of pressure.
     */
    public static Kind ofUnit(String siUnit) {
        return new Kind(siUnit, siUnit);
    }

    public static Optional<Kind> find(String id) {
        for (Kind kind : NAMED) {
            if (kind.id.equals(id)) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }

    public static List<Kind> all() {
        return List.copyOf(NAMED);
    }

    public String id() {
        return id;
    }

    /** The SI unit as it is typed; empty for a pure number. */
    public String unit() {
        return unit;
    }

    public Amount of(double value) {
        return new Amount(this, value);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Kind kind && kind.id.equals(id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
