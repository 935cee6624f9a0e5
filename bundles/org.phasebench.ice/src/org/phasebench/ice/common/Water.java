package org.phasebench.ice.common;

import org.phasebench.api.Context;
import org.phasebench.api.State;
import org.phasebench.physics.Constants;

/** Fresh water at atmospheric pressure. */
public final class Water {
    private static final double TRIPLE_POINT = 273.16;

    private Water() {}

    /** The tables begin at the triple point, which stands for anything colder. */
    public static State at(double temperature, Context context) {
        return context.liquid(context.fluid("Water"), Constants.ATMOSPHERE, Math.max(temperature, TRIPLE_POINT));
    }

    /** Kell 1975. Near 4 °C, densities differ by hundredths of a kg/m³, which an interpolated table cannot resolve. */
    public static double density(double celsius) {
        double t = celsius;
        return (999.83952
                        + t
                                * (16.945176
                                        + t
                                                * (-7.9870401e-3
                                                        + t
                                                                * (-46.170461e-6
                                                                        + t * (105.56302e-9 - 280.54253e-12 * t)))))
                / (1 + 16.879850e-3 * t);
    }
}
