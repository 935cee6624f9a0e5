package org.phasebench.plugins.fluid;

import static org.phasebench.engine.FluidProperty.LATENT_HEAT;
import static org.phasebench.engine.FluidProperty.LIQUID_CONDUCTIVITY;
import static org.phasebench.engine.FluidProperty.LIQUID_DENSITY;
import static org.phasebench.engine.FluidProperty.LIQUID_SPECIFIC_HEAT;
import static org.phasebench.engine.FluidProperty.SURFACE_TENSION;
import static org.phasebench.engine.FluidProperty.VAPOUR_DENSITY;
import static org.phasebench.engine.FluidProperty.VAPOUR_SPECIFIC_HEAT;
import static org.phasebench.engine.FluidProperty.VAPOUR_VISCOSITY;

import java.util.List;
import org.phasebench.api.Kind;
import org.phasebench.engine.FluidProperty;
import org.phasebench.engine.table.TableException;
import org.phasebench.physics.Constants;
import org.phasebench.units.Numbers;
import org.phasebench.units.UnitSet;

/** Refuses saturation rows that no real fluid has. The bounds are wide: they are for wrong units and slipped digits. */
final class Sense {
    private static final int FEWEST_ROWS = 3;
    private static final double CLAPEYRON_FACTOR = 1.25;
    private static final double SPIKE_FACTOR = 2;
    /** Only liquid metals have their critical point above this, in kelvins. */
    private static final double METALLIC = 1400;

    private Sense() {}

    /** @param rows by rising temperature */
    static void check(Substance substance, List<PropertyRow> rows) {
        if (rows.size() < FEWEST_ROWS) {
            throw new TableException("it needs at least " + FEWEST_ROWS + " rows of saturation properties, under "
                    + "headings such as 'temperature [°C]', 'pressure [bar]' and 'latent heat [kJ/kg]'");
        }
        for (int i = 1; i < rows.size(); i++) {
            checkOrder(rows.get(i - 1), rows.get(i));
        }
        for (int i = 1; i < rows.size() - 1; i++) {
            checkSpikes(rows.get(i - 1), rows.get(i), rows.get(i + 1));
        }
        rows.forEach(row -> checkState(substance, row));
        for (int i = 0; i < rows.size(); i++) {
            checkClapeyron(rows.get(Math.max(0, i - 1)), rows.get(i), rows.get(Math.min(rows.size() - 1, i + 1)));
        }
        rows.forEach(row -> checkSizes(substance, row));
        // Cold oils have any Prandtl number, so only the hottest row can tell.
        requireWithin(rows.getLast(), "liquid's Prandtl number", prandtl(rows.getLast(), Phase.LIQUID), 1e-3, 500);
    }

    private static void require(boolean sound, PropertyRow row, String cause) {
        if (!sound) {
            throw new TableException(row.place() + ": " + cause);
        }
    }

    private static void checkOrder(PropertyRow colder, PropertyRow row) {
        require(row.temperature() > colder.temperature(), row, "its temperature is also in " + colder.place());
        require(
                row.pressure() > colder.pressure(),
                row,
                "the pressure must rise with the temperature, but is no higher than in " + colder.place());
        require(
                row.get(VAPOUR_DENSITY) > colder.get(VAPOUR_DENSITY),
                row,
                "the vapour density must rise with the temperature, but is no higher than in " + colder.place());
        require(
                row.get(SURFACE_TENSION) <= colder.get(SURFACE_TENSION),
                row,
                "the surface tension must fall with the temperature, but is higher than in " + colder.place());
    }

    private static void checkSpikes(PropertyRow before, PropertyRow row, PropertyRow after) {
        for (FluidProperty property : FluidProperty.values()) {
            double value = row.get(property);
            require(
                    value < SPIKE_FACTOR * Math.max(before.get(property), after.get(property))
                            && SPIKE_FACTOR * value > Math.min(before.get(property), after.get(property)),
                    row,
                    "the " + property.label() + " is far from that of both its neighbours; has a digit slipped?");
        }
    }

    private static void checkState(Substance substance, PropertyRow row) {
        require(
                row.temperature() < substance.criticalTemperature() && row.pressure() < substance.criticalPressure(),
                row,
                "a saturated state must lie below the critical temperature and pressure; check their units");
        require(row.get(LIQUID_DENSITY) > row.get(VAPOUR_DENSITY), row, "the liquid must be denser than the vapour");
    }

    /** r = T (v'' − v') dp/dT, with ln p straight in 1/T between the neighbours. */
    private static void checkClapeyron(PropertyRow before, PropertyRow row, PropertyRow after) {
        double slope =
                Math.log(after.pressure() / before.pressure()) / (1 / before.temperature() - 1 / after.temperature());
        double volume = 1 / row.get(VAPOUR_DENSITY) - 1 / row.get(LIQUID_DENSITY);
        double implied = volume * row.pressure() * slope / row.temperature();
        require(
                Math.abs(Math.log(implied / row.get(LATENT_HEAT))) < Math.log(CLAPEYRON_FACTOR),
                row,
                "the latent heat is " + UnitSet.METRIC.format(Kind.SPECIFIC_ENERGY.of(row.get(LATENT_HEAT)))
                        + ", but by the Clausius-Clapeyron equation the pressures and densities imply "
                        + UnitSet.METRIC.format(Kind.SPECIFIC_ENERGY.of(implied))
                        + "; check the units of these columns and of the temperature");
    }

    private static void checkSizes(Substance substance, PropertyRow row) {
        boolean metal = substance.criticalTemperature() > METALLIC;
        double compressibility = row.pressure()
                * substance.molarMass()
                / (row.get(VAPOUR_DENSITY) * Constants.GAS_CONSTANT * row.temperature());
        requireWithin(
                row, "vapour's compressibility factor, which rests on the molar mass,", compressibility, 0.15, 1.15);
        requireWithin(row, LIQUID_DENSITY, 25, 25_000);
        requireWithin(row, SURFACE_TENSION, 0, metal ? 3 : 0.2);
        requireWithin(row, LIQUID_SPECIFIC_HEAT, 50, 1e7);
        requireWithin(row, VAPOUR_SPECIFIC_HEAT, 50, 1e7);
        requireWithin(row, LIQUID_CONDUCTIVITY, 0.005, metal ? 400 : 2);
        requireWithin(row, VAPOUR_VISCOSITY, 2e-7, 3e-4);
        requireWithin(row, "vapour's Prandtl number", prandtl(row, Phase.VAPOUR), 0.2, 100);
        requireWithin(row, "liquid's Prandtl number", prandtl(row, Phase.LIQUID), metal ? 1e-3 : 0.3, 1e6);
    }

    private static double prandtl(PropertyRow row, Phase phase) {
        List<FluidProperty> of = phase.properties();
        return row.get(of.get(1)) * row.get(of.get(2)) / row.get(of.get(3));
    }

    private static void requireWithin(PropertyRow row, FluidProperty property, double least, double most) {
        requireWithin(row, property.label() + " in " + property.kind().unit(), row.get(property), least, most);
    }

    static void requireWithin(PropertyRow row, String what, double value, double least, double most) {
        require(
                value >= least && value <= most,
                row,
                "the " + what + " is " + Numbers.format(value) + ", where " + Numbers.format(least) + " to "
                        + Numbers.format(most) + " is plausible; check the units");
    }
}
