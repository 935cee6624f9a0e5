package org.phasebench.bubbling.orifice;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourth;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.bubbling.model.OrificeInputs;
import org.phasebench.bubbling.model.OrificeOutputs;
import org.phasebench.bubbling.pool.Pool;

/** The laws for the size of a bubble at release and for the onset of jetting. */
final class OrificeMethods {
    private static final String WEBER_JETTING = "w_j = sqrt(4 σ / (ρ_g d))";
    private static final Variable LOAD = Variable.number("w/w_j", "Hole velocity over the jetting velocity");
    private static final Variable DENSITY_RATIO = Variable.number("ρ_g/ρ_l", "Gas density over liquid density");
    private static final Variable VISCOSITY = new Variable("μ_l", "Liquid viscosity", Kind.VISCOSITY);
    private static final Variable OVER_INERTIAL =
            Variable.number("d_b/d_DS", "Bubble diameter over that of Davidson and Schüler");
    private static final Variable OVER_STATIC = Variable.number("d_b/d_T", "Bubble diameter over that of Tate's law");
    private static final Limit SLOW = Limit.atLeast(OVER_INERTIAL, 1)
            .advising("It holds for slow bubbling only: at this flow the inertia of the liquid makes larger bubbles.");

    private record Release(double bubbleDiameter, double jettingVelocity) {}

    private interface Law {
        Release release(Hole hole, double velocity, Context context);
    }

    private OrificeMethods() {}

    static List<Method<OrificeInputs, OrificeOutputs>> all() {
        return List.of(gaddisVogelpohl(), kutateladzeStyrikovich(), kutateladzeViscous(), davidsonSchuler());
    }

    private static Method<OrificeInputs, OrificeOutputs> gaddisVogelpohl() {
        return method(
                Method.named("gaddis-vogelpohl", "Gaddis-Vogelpohl")
                        .source("Gaddis and Vogelpohl 1986", Provenance.UNCONFIRMED)
                        .equations(
                                "d_b = ((6 d σ / (ρ_l g))^(4/3) + 81 Q ν_l / (π g) + (135 Q^2 / (4 π^2 g))^(4/5))^(1/4)")
                        .equations(WEBER_JETTING)
                        .range(Limit.atMost(VISCOSITY, 1), Limit.atMost(DENSITY_RATIO, 0.1))
                        .rangeNote(
                                "A constant flow of gas that is much lighter than the liquid; the limit of a tenth is ours.")
                        .accuracy(
                                "For air and water at a 2 mm hole it meets Tate's law at low flow, and is 7 % below Davidson and Schüler at 10 m/s."),
                (hole, velocity, context) -> {
                    Pool pool = hole.pool();
                    context.note(VISCOSITY, pool.viscosity());
                    context.note(DENSITY_RATIO, pool.gasOverLiquid());
                    double flow = hole.volumeFlow(velocity);
                    double tension = fourth(
                            Math.cbrt(6 * hole.diameter() * pool.surfaceTension() / (pool.liquidDensity() * GRAVITY)));
                    double drag = 81 * flow * pool.kinematicViscosity() / (Math.PI * GRAVITY);
                    double inertia = Math.pow(135 * square(flow / Math.PI) / (4 * GRAVITY), 0.8);
                    return new Release(fourthRoot(tension + drag + inertia), weberJetting(hole));
                });
    }

    private static Method<OrificeInputs, OrificeOutputs> kutateladzeStyrikovich() {
        return method(
                Method.named("kutateladze-styrikovich", "Kutateladze-Styrikovich")
                        .source(Pool.BOOK + ", Eqs. 4-3 and 4-31", Provenance.RESTORED)
                        .equations("d_b = 2 R_0")
                        .equations(Hole.RADIUS_EQUATION)
                        .equations("w_j = 1.25 sqrt(σ / (ρ_g R_0))")
                        .range(Hole.SMALL, SLOW)
                        .accuracy(
                                "The authors report fair agreement with air in five liquids, and of the jetting velocity with air and water.")
                        .note(
                                "The jetting velocity is rederived from the steps in the text, which give a factor of 1.247. With the radius of Tate's law, which the text takes, it would be 1.17; later authors quote 1.25."),
                (hole, velocity, context) ->
                        slow(new Release(2 * hole.releaseRadius(), hole.jettingVelocity()), hole, velocity, context));
    }

    private static Method<OrificeInputs, OrificeOutputs> kutateladzeViscous() {
        return method(
                Method.named("kutateladze-viscous", "Kutateladze (viscous)")
                        .source(Pool.BOOK + ", Eqs. 4-32 to 4-39", Provenance.RESTORED)
                        .equations("d_b = 2 R(w)")
                        .equations(Hole.VISCOUS_EQUATIONS)
                        .range(Hole.SMALL, SLOW)
                        .note(
                                "Rederived by adding Stokes drag to the two balances. A thin liquid gives Tate's law, 14.5 % above Eq. 4-3. The inertia of the liquid is left out, so in water the bubble hardly grows with the flow."),
                (hole, velocity, context) -> slow(
                        new Release(2 * hole.viscousRadius(velocity), hole.viscousJettingVelocity()),
                        hole,
                        velocity,
                        context));
    }

    private static Method<OrificeInputs, OrificeOutputs> davidsonSchuler() {
        return method(
                Method.named("davidson-schuler", "Davidson-Schüler")
                        .source("Davidson and Schüler 1960, for an inviscid liquid", Provenance.ADAPTED)
                        .equations("""
                        d_b = (6 V / π)^(1/3)
                        V = 1.378 Q^1.2 g^(−0.6)
                        d_T = 2 (0.75 L_c^2 d)^(1/3) -- Tate's law, for the range
                        """)
                        .equations(WEBER_JETTING)
                        .range(
                                Limit.atLeast(OVER_STATIC, 1)
                                        .advising(
                                                "It holds for high flow only: here surface tension keeps the bubble on the hole until it is larger."))
                        .note(
                                "The authors give no jetting velocity. We pair their bubble with that of Gaddis and Vogelpohl."),
                (hole, velocity, context) -> {
                    if (velocity == 0) {
                        throw new NoResult(
                                "With no flow this law of inertia gives no bubble. The other methods have the size at rest.");
                    }
                    double diameter = inertialDiameter(hole, velocity);
                    context.note(OVER_STATIC, diameter / (2 * hole.staticRadius()));
                    return new Release(diameter, weberJetting(hole));
                });
    }

    private static double weberJetting(Hole hole) {
        return 2 * hole.capillaryVelocity(hole.diameter());
    }

    private static double inertialDiameter(Hole hole, double velocity) {
        return Math.cbrt(6 / Math.PI * 1.378 * Math.pow(square(hole.volumeFlow(velocity)) / GRAVITY, 0.6));
    }

    private static Release slow(Release release, Hole hole, double velocity, Context context) {
        context.note(OVER_INERTIAL, release.bubbleDiameter() / inertialDiameter(hole, velocity));
        return release;
    }

    private static Method<OrificeInputs, OrificeOutputs> method(Method.Builder description, Law law) {
        return description
                .equations("Q = w π d^2 / 4 -- the frequency is Q over the volume of a bubble")
                .equations(Pool.LENGTH_EQUATION)
                .range(Limit.below(LOAD, 1).advising("The hole discharges a continuous jet, not single bubbles."))
                .formula((in, out, context) -> {
                    Hole hole = Hole.of(in, in.getOrificeDiameter(), context);
                    Release release = law.release(hole, in.getOrificeVelocity(), context);
                    double flow = hole.volumeFlow(in.getOrificeVelocity());
                    context.note(LOAD, in.getOrificeVelocity() / release.jettingVelocity());
                    out.setBubbleDiameter(release.bubbleDiameter());
                    out.setFrequency(6 * flow / (Math.PI * cube(release.bubbleDiameter())));
                    out.setJettingVelocity(release.jettingVelocity());
                    out.setMassFlow(hole.pool().gasDensity() * flow);
                });
    }
}
