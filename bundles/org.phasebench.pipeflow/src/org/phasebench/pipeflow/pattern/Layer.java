package org.phasebench.pipeflow.pattern;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Kind;
import org.phasebench.api.NoResult;
import org.phasebench.api.Variable;
import org.phasebench.physics.Roots;

/** The stratified layer that balances the two streams, after Taitel and Dukler, and the criteria on it. */
record Layer(TwoStreams flow, Level level) {
    static final String EQUATIONS = Stream.FANNING + """

            y = 2 h − 1
            S_g = D acos(y)
            S_l = π D − S_g
            S_i = D sqrt(1 − y^2)
            A_g = D (S_g − y S_i)/4
            A_l = A − A_g -- A is the area of the bore
            u_l = j_l A/A_l
            u_g = j_g A/A_g
            φ_l = φ(4 ρ_l u_l A_l/(S_l μ_l))
            φ_g = φ(4 ρ_g u_g A_g/((S_g + S_i) μ_g))
            φ_g ρ_g u_g^2 ((S_g + S_i)/A_g + S_i/A_l) − φ_l ρ_l u_l^2 S_l/A_l = 2 Δρ g sin θ -- h is the smallest root
            u_g < (1 − h) sqrt(Δρ g cos θ A_g/(ρ_g S_i)) -- the layer is stable
            u_g ≥ sqrt(4 ν_l Δρ g cos θ/(0.01 ρ_g u_l)) -- the gas raises waves
            """;

    private static final Variable DEPTH = Variable.number("h", "Depth of a stratified layer over the bore");
    private static final Variable LIQUID_VELOCITY = new Variable("u_l", "Velocity of the layer", Kind.VELOCITY);
    private static final Variable GAS_VELOCITY =
            new Variable("u_g", "Velocity of the gas over the layer", Kind.VELOCITY);
    private static final Variable STABLE_VELOCITY =
            new Variable("u_{g,max}", "Most gas velocity for a stable layer", Kind.VELOCITY);

    /** Upflow can have three levels, so the lowest is found by a scan. */
    static Layer of(TwoStreams flow) {
        double weight = flow.buoyancyAlong() * flow.diameter();
        Level below = null;
        for (Level level : Level.SCAN) {
            if (drag(flow, level) >= weight) {
                if (below == null) {
                    break;
                }
                double depth = Roots.between(
                        "the liquid level", h -> drag(flow, Level.at(h)) - weight, below.depth(), level.depth());
                return new Layer(flow, Level.at(flow.context().note(DEPTH, depth)));
            }
            below = level;
        }
        throw new NoResult("One phase is too scarce to form a layer: the flow is as good as single-phase.");
    }

    /** The frictional gradient in the gas less that in the liquid, times the bore. */
    private static double drag(TwoStreams flow, Level at) {
        double gas = flow.gas().shear(at.gasArea(), at.gasScale(), at.gasPower());
        double liquid = flow.liquid().shear(at.liquidArea(), at.liquidScale(), at.liquidPower());
        return gas * (at.gasWall() + at.surface()) / at.gasArea()
                + (gas * at.surface() - liquid * at.liquidWall()) / at.liquidArea();
    }

    boolean isStable() {
        double most = (1 - level.depth())
                * Math.sqrt(buoyancyAcross() * gasDepth() / flow.gas().density());
        return gasVelocity() < flow.context().note(STABLE_VELOCITY, most);
    }

    boolean isWavy() {
        double viscosity = flow.phases().liquid().kinematicViscosity();
        return gasVelocity()
                >= Math.sqrt(
                        4 * viscosity * buoyancyAcross() / (0.01 * flow.gas().density() * liquidVelocity()));
    }

    /** Whether its turbulence overcomes the buoyancy of the gas. */
    boolean dispersesTheGas() {
        return square(liquidVelocity())
                >= 4
                        * gasDepth()
                        * buoyancyAcross()
                        / (liquidFanning() * flow.liquid().density());
    }

    /** Whether it runs downhill so fast that its drops reach the top of the tube. */
    boolean wetsTheTop() {
        return flow.inclination() < 0
                && square(liquidVelocity())
                        > flow.gravityAcross() * flow.diameter() * (1 - level.depth()) / liquidFanning();
    }

    /** Whether it runs downhill fast enough to make waves with no help from the gas. */
    boolean rolls() {
        return flow.inclination() < 0 && liquidVelocity() >= 1.5 * Math.sqrt(GRAVITY * level.depth() * flow.diameter());
    }

    private double gasDepth() {
        return flow.diameter() * level.gasArea() / level.surface();
    }

    private double buoyancyAcross() {
        return flow.phases().densityDifference() * flow.gravityAcross();
    }

    private double liquidFanning() {
        return flow.liquid().fanning(level.liquidScale(), level.liquidPower());
    }

    private double liquidVelocity() {
        return flow.context().note(LIQUID_VELOCITY, flow.liquid().velocityIn(level.liquidArea()));
    }

    private double gasVelocity() {
        return flow.context().note(GAS_VELOCITY, flow.gas().velocityIn(level.gasArea()));
    }
}
