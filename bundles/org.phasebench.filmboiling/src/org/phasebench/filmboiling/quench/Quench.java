package org.phasebench.filmboiling.quench;

import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Variable;
import org.phasebench.filmboiling.model.QuenchInputs;

/**
 * A body in its bath.
 *
 * @param radius half the diameter or thickness
 * @param curvature 0 for a plate, 1 for a cylinder and 2 for a sphere
 * @param end where the centre's run ends: at the target, or at the first crisis if that is cooler
 */
record Quench(QuenchInputs in, Context context, FluxTable flux, double radius, int curvature, double end) {
    static final Variable CENTRE = new Variable("T_c", "Centre", Kind.TEMPERATURE);
    static final Variable SURFACE = new Variable("T_w", "Surface", Kind.TEMPERATURE);
    static final Variable RATE = new Variable("−dT/dt", "Cooling rate of the centre", Kind.COOLING_RATE);
    static final String RANGE = "That of the boiling curve.";
    static final String GEOMETRY =
            "-- R is half the diameter or thickness; m is 0 for a plate, 1 for a bar and 2 for a ball";

    static Quench of(QuenchInputs in, Context context) {
        FluxTable flux = FluxTable.of(in, context);
        int curvature = switch (in.getShape()) {
            case PLATE -> 0;
            case CYLINDER -> 1;
            case SPHERE -> 2;
        };
        double radius = (curvature == 0 ? in.getThickness() : in.getDiameter()) / 2;
        return new Quench(
                in, context, flux, radius, curvature, Math.min(in.getTargetTemperature(), flux.firstCrisis()));
    }

    static double bathTemperature(QuenchInputs in) {
        double boiling = in.getFluid().saturation(in.getPressure()).temperature();
        return in.isSetLiquidTemperature() ? Math.min(in.getLiquidTemperature(), boiling) : boiling;
    }

    double volumeHeatCapacity() {
        return in.getWallDensity() * in.getWallSpecificHeat();
    }

    void trace(double time, double centre, double surface, double rate) {
        context.trace(CENTRE, time, centre);
        context.trace(SURFACE, time, surface);
        context.trace(RATE, centre, rate);
    }
}
