package org.phasebench.plugins.fluid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.phasebench.api.Kind;
import org.phasebench.api.State;
import org.phasebench.engine.FluidProperty;
import org.phasebench.engine.table.TableException;
import org.phasebench.units.UnitSet;

/**
 * The rows of one phase off the saturation line, kept as ratios to a {@linkplain #estimate first estimate}, against
 * the distance from saturation. The ratios vary little with pressure, and are 1 on the line, so there is no step there.
 */
final class Isobars {
    /** Rows nearer to saturation than this, in kelvins, say nothing that the saturation rows do not. */
    private static final double NEAR = 0.5;
    /** Lets rows at 1 bar serve for 1 atm. */
    private static final double PRESSURE_SLACK = 1.02;

    private static final double LARGEST_RATIO = 8;

    /** @param coarse a property whose rows are too far apart here, or null */
    record Ratios(double[] values, FluidProperty coarse) {}

    private final Phase phase;
    private final SaturationTable saturation;
    private final TreeMap<Double, Curve[]> logRatios = new TreeMap<>();

    Isobars(Phase phase, List<PropertyRow> rows, SaturationTable saturation) {
        this.phase = phase;
        this.saturation = saturation;
        Map<Double, List<PropertyRow>> byPressure = new TreeMap<>();
        for (PropertyRow row : rows) {
            if (!saturation.pressures().contains(row.pressure())
                    || phase == Phase.LIQUID && !saturation.temperatures().contains(row.temperature())) {
                throw new TableException(row.place() + ": this " + phase + " lies beyond the saturation rows");
            }
            if (distance(row) < -NEAR) {
                throw new TableException(row.place() + ": it has only " + phase
                        + " properties, but at its pressure the " + "fluid boils at "
                        + UnitSet.METRIC.format(Kind.TEMPERATURE.of(saturation.temperatureAt(row.pressure()))));
            }
            if (distance(row) > NEAR) {
                byPressure
                        .computeIfAbsent(row.pressure(), first -> new ArrayList<>())
                        .add(row);
            }
        }
        byPressure.forEach((pressure, isobar) -> logRatios.put(pressure, curves(isobar)));
    }

    private double distance(PropertyRow row) {
        return distance(row.pressure(), row.temperature());
    }

    /** Superheat, or subcooling. */
    double distance(double pressure, double temperature) {
        return (temperature - saturation.temperatureAt(pressure)) * (phase == Phase.VAPOUR ? 1 : -1);
    }

    /** Saturated liquid at the same temperature; or saturated vapour at the same pressure, heated as a simple gas. */
    double[] estimate(double pressure, double temperature) {
        State state = phase == Phase.LIQUID
                ? saturation.atTemperature(temperature).liquid()
                : saturation.atPressure(pressure).vapour();
        double warming = temperature / state.temperature();
        return new double[] {
            state.density() / warming, state.specificHeat(), state.viscosity() * warming, state.conductivity() * warming
        };
    }

    private Curve[] curves(List<PropertyRow> isobar) {
        isobar.sort(Comparator.comparingDouble(this::distance));
        double[] x = new double[isobar.size() + 1];
        Curve[] curves = new Curve[phase.properties().size()];
        for (int p = 0; p < curves.length; p++) {
            curves[p] = new Curve(x, new double[x.length]);
        }
        for (int i = 1; i < x.length; i++) {
            PropertyRow row = isobar.get(i - 1);
            x[i] = distance(row);
            if (x[i] == x[i - 1]) {
                throw new TableException(row.place() + ": its state is also in "
                        + isobar.get(i - 2).place());
            }
            double[] estimate = estimate(row.pressure(), row.temperature());
            for (int p = 0; p < curves.length; p++) {
                FluidProperty property = phase.properties().get(p);
                double ratio = row.get(property) / estimate[p];
                double largest = p == 0 ? LARGEST_RATIO / 2 : LARGEST_RATIO;
                Sense.requireWithin(
                        row, property.label() + " over that which saturation suggests", ratio, 1 / largest, largest);
                curves[p].y()[i] = Math.log(ratio);
            }
        }
        return curves;
    }

    boolean isEmpty() {
        return logRatios.isEmpty();
    }

    /** Empty where the rows do not surround the state. */
    Optional<Ratios> ratios(double pressure, double distance) {
        if (isEmpty()
                || pressure * PRESSURE_SLACK < logRatios.firstKey()
                || pressure > PRESSURE_SLACK * logRatios.lastKey()) {
            return Optional.empty();
        }
        double within = Math.clamp(pressure, logRatios.firstKey(), logRatios.lastKey());
        Map.Entry<Double, Curve[]> lower = logRatios.floorEntry(within);
        Map.Entry<Double, Curve[]> upper = logRatios.ceilingEntry(within);
        if (distance > Math.min(reach(lower.getValue()), reach(upper.getValue()))) {
            return Optional.empty();
        }
        double span = Math.log(upper.getKey() / lower.getKey());
        double share = span == 0 ? 0 : Math.log(within / lower.getKey()) / span;
        double[] values = new double[phase.properties().size()];
        FluidProperty coarse = null;
        for (int p = 0; p < values.length; p++) {
            Curve low = lower.getValue()[p];
            Curve high = upper.getValue()[p];
            double gap = high.at(distance) - low.at(distance);
            values[p] = Math.exp(low.at(distance) + share * gap);
            // With two isobars the bend between them is unknown, so a part of their difference stands for it.
            double error = (1 - share) * low.error(distance)
                    + share * high.error(distance)
                    + share * (1 - share) * Math.abs(gap) / 2;
            coarse = coarse == null && error > SaturationTable.TOLERANCE
                    ? phase.properties().get(p)
                    : coarse;
        }
        return Optional.of(new Ratios(values, coarse));
    }

    private static double reach(Curve[] isobar) {
        double[] x = isobar[0].x();
        return x[x.length - 1] * (1 + 1e-9);
    }
}
