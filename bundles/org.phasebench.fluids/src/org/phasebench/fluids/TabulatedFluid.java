package org.phasebench.fluids;

import org.phasebench.api.Fluid;
import org.phasebench.api.NoResult;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;

/**
 * A fluid served from generated tables. Up to the end of the saturation line it is liquid or vapour; hotter, it is gas
 * up to the pressure of that end and dense fluid above.
 */
final class TabulatedFluid implements Fluid {
    /** In K. The tables are continued this far down, which takes in water at 0 °C. */
    private static final double BELOW_LOWEST = 0.010_001;
    /** The relative error in pressure that still counts as on the saturation line: some microkelvin. */
    private static final double ROUNDING = 2e-7;

    private enum Region {
        LIQUID("-liquid"),
        VAPOUR("-vapour"),
        GAS("-gas"),
        DENSE("-dense");

        private final String suffix;

        Region(String suffix) {
            this.suffix = suffix;
        }
    }

    private final String name;
    private final Constants constants;
    private final Caveats caveats;
    private final Refusals refusals;
    /** Null for a fluid that is covered only as a gas. */
    private final SaturationLine line;

    private final double floorTemperature;
    private final double floorPressure;
    private final double triplePressure;
    /** Filled on first use, without a lock: a surface is immutable, so a race only reads a file twice. */
    private final Surface[] surfaces = new Surface[Region.values().length];

    TabulatedFluid(String name) {
        this.name = name;
        TableFile file = new TableFile(FluidNames.key(name));
        constants = Constants.read(file);
        caveats = new Caveats(name, constants);
        refusals = new Refusals(name, constants);
        floorTemperature = constants.lowestTemperature() - BELOW_LOWEST;
        line = constants.gasOnly() ? null : new SaturationLine(file, caveats);
        floorPressure = line == null ? 0 : line.pressure(floorTemperature);
        triplePressure = line == null ? 0 : line.pressure(constants.lowestTemperature());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String source() {
        return constants.source();
    }

    @Override
    public double molarMass() {
        return constants.molarMass();
    }

    @Override
    public double criticalTemperature() {
        return constants.criticalTemperature();
    }

    @Override
    public double criticalPressure() {
        return constants.criticalPressure();
    }

    @Override
    public double tripleTemperature() {
        return constants.lowestTemperature();
    }

    @Override
    public double triplePressure() {
        return triplePressure;
    }

    @Override
    public Saturation saturation(double pressure) {
        if (line != null && pressure >= floorPressure && pressure <= constants.endPressure() * (1 + ROUNDING)) {
            return line.atPressure(pressure);
        }
        throw refusals.saturationAtPressure(pressure, triplePressure);
    }

    @Override
    public Saturation saturationAtTemperature(double temperature) {
        if (temperature >= floorTemperature && isOnLine(temperature)) {
            return line.atTemperature(temperature);
        }
        throw refusals.saturationAtTemperature(temperature);
    }

    @Override
    public State liquid(double pressure, double temperature) {
        if (line == null) {
            throw refusals.gasOnly();
        }
        double top = constants.topLiquidPressure();
        requireInBounds(pressure, temperature, top);
        if (isOnLine(temperature)) {
            double saturated = line.pressure(temperature);
            if (pressure >= saturated * (1 - ROUNDING)) {
                return state(Region.LIQUID, pressure, temperature, (pressure - saturated) / (top - saturated));
            }
        }
        if (temperature > constants.criticalTemperature()) {
            throw refusals.liquidAboveCritical(temperature);
        }
        if (pressure >= constants.criticalPressure()) {
            return dense(pressure, temperature);
        }
        throw wrongPhase("liquid", pressure, temperature);
    }

    @Override
    public State vapour(double pressure, double temperature) {
        requireInBounds(pressure, temperature, constants.topGasPressure());
        if (isOnLine(temperature)) {
            double share = pressure / line.pressure(temperature);
            if (share <= 1 + ROUNDING) {
                return state(Region.VAPOUR, pressure, temperature, share);
            }
        } else if (pressure <= constants.endPressure()) {
            return state(Region.GAS, pressure, temperature, pressure / constants.endPressure());
        } else if (temperature >= constants.criticalTemperature()) {
            return dense(pressure, temperature);
        }
        throw pressure >= constants.criticalPressure()
                ? refusals.vapourAboveCritical(pressure, temperature)
                : wrongPhase("vapour", pressure, temperature);
    }

    private boolean isOnLine(double temperature) {
        return line != null && temperature <= constants.endTemperature() * (1 + ROUNDING);
    }

    private void requireInBounds(double pressure, double temperature, double topPressure) {
        boolean inBounds = pressure > 0
                && pressure <= topPressure
                && temperature >= floorTemperature
                && temperature <= constants.topTemperature();
        if (!inBounds) {
            throw refusals.outside(pressure, temperature, topPressure);
        }
    }

    private NoResult wrongPhase(String phase, double pressure, double temperature) {
        if (pressure < floorPressure) {
            return refusals.saturationAtPressure(pressure, triplePressure);
        }
        return pressure > constants.endPressure()
                ? refusals.uncovered(pressure, temperature, true)
                : refusals.wrongPhase(phase, pressure, temperature, line.temperature(pressure));
    }

    private State dense(double pressure, double temperature) {
        double low = constants.endPressure();
        double top = constants.topGasPressure();
        if (pressure > top) {
            throw refusals.uncovered(pressure, temperature, true);
        }
        return state(Region.DENSE, pressure, temperature, (pressure - low) / (top - low));
    }

    private State state(Region region, double pressure, double temperature, double share) {
        Surface surface = surfaces[region.ordinal()];
        if (surface == null) {
            surface = load(region);
        }
        State state = surface.state(pressure, temperature, share);
        if (state == null) {
            throw refusals.uncovered(pressure, temperature, caveats.isNearCritical(pressure, temperature));
        }
        return state;
    }

    private Surface load(Region region) {
        TableFile file = new TableFile(FluidNames.key(name).concat(region.suffix));
        Surface surface = new Surface(file, region == Region.LIQUID, caveats);
        surfaces[region.ordinal()] = surface;
        return surface;
    }

    @Override
    public String toString() {
        return name;
    }
}
