package org.phasebench.pipeflow.pattern;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.square;

import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Variable;
import org.phasebench.physics.Phases;
import org.phasebench.physics.Roots;
import org.phasebench.pipeflow.flow.Flow;
import org.phasebench.pipeflow.flow.Mixture;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.model.PatternInputs;

/** Liquid and gas in an inclined tube, with the criteria that need no stratified layer. */
record TwoStreams(Phases phases, Stream liquid, Stream gas, double diameter, double inclination, Context context) {
    static final String BUBBLY = """
            -- Bubbly means that both of these hold:
            D > 19 sqrt(Δρ σ/(ρ_l^2 g))
            j_l > 3 j_g − 1.15 U sin θ
            """ + Mixture.RISE_SCALE;

    private static final Variable LEAST_BORE = new Variable("D_min", "Least bore for bubble flow", Kind.SIZE);
    private static final Variable MARTINELLI = Variable.number("X^2", "Ratio of the superficial gradients");
    private static final Variable GRAVITY_GROUP = Variable.number("Y", "Inclination parameter");
    private static final Variable FILM_HOLDUP = Variable.number("H", "Holdup of an annular film");
    /** The holdup at which a film bridges the core. */
    private static final double BRIDGING = 0.24;

    static TwoStreams of(PatternInputs in, Context context) {
        Phases phases = States.of(in, context);
        return new TwoStreams(
                phases,
                Stream.of(phases.liquid(), in.getSuperficialLiquidVelocity(), in.getDiameter()),
                Stream.of(phases.gas(), in.getSuperficialGasVelocity(), in.getDiameter()),
                in.getDiameter(),
                in.getInclination(),
                context);
    }

    double velocity() {
        return liquid.velocity() + gas.velocity();
    }

    /** Whether the bubbles are few enough to stay apart. */
    boolean isLoose() {
        return context.note(Flow.VOLUMETRIC_QUALITY, gas.velocity() / velocity()) <= 0.52;
    }

    double gravityAcross() {
        return GRAVITY * Math.max(0, Math.cos(inclination));
    }

    double buoyancyAlong() {
        return phases.densityDifference() * GRAVITY * Math.sin(inclination);
    }

    boolean isBubbly(double sine) {
        double least = context.note(
                LEAST_BORE,
                19 * Math.sqrt(phases.densityDifference() * phases.surfaceTension() / GRAVITY) / liquid.density());
        boolean sparse = liquid.velocity() > 3 * gas.velocity() - 1.15 * Mixture.riseScale(phases) * sine;
        if (sparse && diameter <= least && diameter > 0.9 * least) {
            context.warn(
                    "The flow would be bubbly in a bore above {}, and Shoham saw bubble flow just below this limit.",
                    Kind.SIZE.of(least));
        }
        return sparse && diameter > least;
    }

    /** Barnea's test: a film that neither bridges the core nor runs back. */
    boolean holdsAFilm() {
        double x2 = context.note(MARTINELLI, liquid.gradient(diameter) / gas.gradient(diameter));
        double y = context.note(GRAVITY_GROUP, buoyancyAlong() / gas.gradient(diameter));
        DoubleUnaryOperator balance = h -> (1 + 75 * h) / (h * square(1 - h) * Math.sqrt(1 - h)) - x2 / cube(h) - y;
        // The balance is negative for the thinnest film, so a root that lies below the scan is still bracketed.
        double low = Double.MIN_NORMAL;
        for (Level level : Level.SCAN) {
            double high = level.depth();
            if (high > BRIDGING) {
                break;
            }
            if (balance.applyAsDouble(high) >= 0) {
                double h = context.note(
                        FILM_HOLDUP,
                        Roots.between(
                                "the film", t -> cube(t) == 0 ? -x2 : cube(t) * balance.applyAsDouble(t), low, high));
                return h < BRIDGING && y < x2 * (2 - 1.5 * h) / (cube(h) * (1 - 1.5 * h));
            }
            low = high;
        }
        return false;
    }
}
