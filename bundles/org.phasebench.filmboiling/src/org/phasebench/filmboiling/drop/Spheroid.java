package org.phasebench.filmboiling.drop;

import static org.phasebench.physics.Powers.cube;

import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Sweep;
import org.phasebench.filmboiling.model.DropInputs;
import org.phasebench.filmboiling.model.DropOutputs;
import org.phasebench.physics.Capillarity;

/**
 * Liquid that floats on its vapour. Its size W is its volume over the cube of the capillary length.
 *
 * @param film the vapour at the mean of the plate and saturation temperatures
 */
record Spheroid(
        DropInputs in, Context context, Saturation saturation, State film, double superheat, double capillaryLength) {
    static final Variable SIZE = Variable.number("W", "Volume over capillary length cubed");
    static final Variable VOLUME = new Variable("V", "Volume", Kind.SMALL_VOLUME);
    static final String EQUATIONS = """
            W = V / L_c^3 -- the time is t(V_0) − t(V_1)
            L_c = sqrt(σ / (g Δρ)) -- vapour (f) at T_s + ΔT/2, the rest at saturation
            """;

    private static final int PROFILE_POINTS = 80;

    static Spheroid of(DropInputs in, Context context) {
        Saturation saturation = context.saturation(in.getFluid(), in.getPressure());
        double superheat = in.getWallTemperature() - saturation.temperature();
        State film = context.vapour(in.getFluid(), in.getPressure(), saturation.temperature() + superheat / 2);
        return new Spheroid(in, context, saturation, film, superheat, Capillarity.length(saturation));
    }

    double size() {
        return context.note(SIZE, in.getVolume() / cube(capillaryLength));
    }

    /** The heat that evaporates a unit of volume. */
    double volumeHeat() {
        return saturation.liquid().density() * saturation.latentHeat();
    }

    double superheatNumber() {
        return film.specificHeat() * superheat / saturation.latentHeat();
    }

    /** @param lifetime the time in which a size W vanishes */
    void report(DoubleUnaryOperator lifetime, double coefficient, double area, DropOutputs out) {
        double whole = lifetime.applyAsDouble(size());
        out.setEvaporationTime(whole - lifetime.applyAsDouble(in.getFinalVolume() / cube(capillaryLength)));
        out.setHeatTransferCoefficient(coefficient);
        out.setHeatFlux(coefficient * superheat);
        out.setEvaporationRate(coefficient * superheat * area / saturation.latentHeat());
        if (context.traces()) {
            for (double edge :
                    Sweep.steps(Math.cbrt(in.getVolume()), Math.cbrt(in.getFinalVolume()), PROFILE_POINTS, false)) {
                context.trace(VOLUME, whole - lifetime.applyAsDouble(cube(edge / capillaryLength)), cube(edge));
            }
        }
    }
}
