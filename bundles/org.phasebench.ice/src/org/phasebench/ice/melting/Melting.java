package org.phasebench.ice.melting;

import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Profile;
import org.phasebench.ice.common.Ice;
import org.phasebench.ice.common.Integrals;
import org.phasebench.ice.model.MeltingOutputs;

/**
 * A piece of ice that melts from every side and keeps its shape.
 *
 * @param size the diameter, or the thickness of a plate, at the start
 * @param warmth the temperature of the water above the melting point
 * @param coefficient the heat transfer coefficient at each size
 * @param varies false where the coefficient rests on a length that does not shrink
 */
record Melting(double size, double warmth, DoubleUnaryOperator coefficient, boolean varies) {
    static final String BALANCE = "ΔT = T_l − T_0\n" + Ice.CONSTANTS;
    static final String TIME =
            "τ = (ρ_i L_f / (2 ΔT)) ∫ dD / h(D) -- from 0 to the starting diameter, or the thickness of a plate";
    static final String LEFT_OUT =
            "The piece keeps its shape. The ends of a cylinder, the edges of a plate and the effect of the melt water on the coefficient are left out.";

    private static final Variable SIZE = new Variable("D", "Diameter or thickness", Kind.SIZE);
    private static final int PROFILE_STEPS = 40;

    static <I extends EObject, O extends EObject> Chart<I, O> sizeAgainstTime() {
        return Profile.ofEachMethod("Size against time", Axis.of("Time", Kind.LONG_TIME), SIZE);
    }

    double startingCoefficient() {
        return coefficient.applyAsDouble(size);
    }

    /** By the heat balance. */
    double time() {
        return timeFrom(size);
    }

    private double timeFrom(double from) {
        // The coefficient goes as a fractional power of the size, which is smoother in the square root of the size.
        double resistance = varies
                ? Integrals.fromZeroTo(Math.sqrt(from), root -> 2 * root / coefficient.applyAsDouble(root * root))
                : from / startingCoefficient();
        return Ice.FUSION_PER_VOLUME / (2 * warmth) * resistance;
    }

    /** The profile is stretched to end at the given time, for a method that has a time of its own. */
    void report(double meltingTime, MeltingOutputs out, Context context) {
        out.setMeltingTime(meltingTime);
        out.setHeatTransferCoefficient(startingCoefficient());
        out.setHeatFlux(out.getHeatTransferCoefficient() * warmth);
        out.setRecessionRate(out.getHeatFlux() / Ice.FUSION_PER_VOLUME);
        if (context.traces()) {
            double whole = time();
            for (int i = PROFILE_STEPS; i > 0; i--) {
                double left = size * ((double) i / PROFILE_STEPS);
                context.trace(SIZE, meltingTime * (1 - timeFrom(left) / whole), left);
            }
            context.trace(SIZE, meltingTime, 0);
        }
    }
}
