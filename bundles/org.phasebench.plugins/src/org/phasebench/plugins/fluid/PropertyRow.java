package org.phasebench.plugins.fluid;

import org.phasebench.engine.FluidProperty;

/**
 * One row of a fluid's table, in SI.
 *
 * @param place for messages, such as "row 12"
 * @param values by the order of {@link FluidProperty}; NaN for an empty cell
 */
record PropertyRow(String place, double temperature, double pressure, double[] values) {
    double get(FluidProperty property) {
        return values[property.ordinal()];
    }

    boolean has(FluidProperty property) {
        return !Double.isNaN(get(property));
    }
}
