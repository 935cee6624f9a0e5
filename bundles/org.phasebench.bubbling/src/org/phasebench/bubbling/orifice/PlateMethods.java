package org.phasebench.bubbling.orifice;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.bubbling.model.PlateInputs;
import org.phasebench.bubbling.model.PlateOutputs;
import org.phasebench.bubbling.pool.Pool;

/** The laws for the least hole velocity of a perforated plate, and the pressure drop that they share. */
final class PlateMethods {
    private static final Variable LOSS = Variable.number("ζ", "Loss coefficient");
    private static final Variable EXPANSION = Variable.number("Δp/p", "Pressure drop over the pressure");
    private static final Limit SMALL_HOLES = Hole.SMALL.advising(
            "Its minimum falls as holes grow, whereas large holes weep more readily: it is not on the safe side.");

    private PlateMethods() {}

    static List<Method<PlateInputs, PlateOutputs>> all() {
        return List.of(mersmannRuff(), kutateladzeStyrikovich(), kutateladzeViscous(), uniformDischarge());
    }

    private static Method<PlateInputs, PlateOutputs> mersmannRuff() {
        return method(
                Method.named("mersmann-ruff", "Mersmann-Ruff")
                        .source("Mersmann; Ruff, Pilhofer and Mersmann 1976", Provenance.UNCONFIRMED)
                        .equations("w_min = sqrt(max(2 σ / (ρ_g d), 0.37 g d (Δρ / ρ_g)^1.25))")
                        .rangeNote("Sieve plates in thin liquids.")
                        .note("The first term makes all small holes work; the second keeps large holes from weeping."),
                hole -> {
                    double ratio = 1 / hole.pool().gasOverDifference();
                    double weeping = 0.37 * GRAVITY * hole.diameter() * ratio * fourthRoot(ratio);
                    return Math.max(hole.capillaryVelocity(hole.diameter() / 2), Math.sqrt(weeping));
                });
    }

    private static Method<PlateInputs, PlateOutputs> kutateladzeStyrikovich() {
        return method(
                Method.named("kutateladze-styrikovich", "Kutateladze-Styrikovich")
                        .source(Pool.BOOK + ", Eqs. 4-30 and 4-31", Provenance.RESTORED)
                        .equations("w_min = 1.25 sqrt(σ / (ρ_g R_0)) -- the jetting velocity of one hole")
                        .equations(Hole.RADIUS_EQUATION)
                        .range(SMALL_HOLES),
                Hole::jettingVelocity);
    }

    private static Method<PlateInputs, PlateOutputs> kutateladzeViscous() {
        return method(
                Method.named("kutateladze-viscous", "Kutateladze (viscous)")
                        .source(Pool.BOOK + ", Eq. 4-36", Provenance.RESTORED)
                        .equations("w_min = w_j -- the jetting velocity of one hole")
                        .equations(Hole.VISCOUS_EQUATIONS)
                        .range(SMALL_HOLES),
                Hole::viscousJettingVelocity);
    }

    private static Method<PlateInputs, PlateOutputs> uniformDischarge() {
        return method(
                Method.named("uniform-discharge", "Uniform discharge")
                        .source("Sterman, as in later Soviet texts on boiler design", Provenance.ADAPTED)
                        .equations("w_min = 2.44 sqrt(σ / (ρ_g R_0))")
                        .equations(Hole.RADIUS_EQUATION)
                        .range(Limit.atMost("orificeDiameter", 0.012))
                        .note(
                                "We pair it with the bubble radius of Kutateladze and Styrikovich. Their energy balance, for a steady flow in the hole, gives a factor of 2.449."),
                hole -> 2.44 * hole.capillaryVelocity(hole.releaseRadius()));
    }

    private static Method<PlateInputs, PlateOutputs> method(Method.Builder description, ToDoubleFunction<Hole> law) {
        return description
                .equations(Pool.LENGTH_EQUATION)
                .equations("""
                        w = j / f
                        Δp = 4 σ / d + ζ ρ_g w^2 / 2 -- the total adds ρ_l g h_0
                        ζ = (1 + 0.707 sqrt(1 − f) − f)^2 -- unless it is given (Idelchik; unconfirmed)
                        δ = Δp / (g Δρ)
                        """)
                .range(Limit.atMost(EXPANSION, 0.2)
                        .advising("This limit is ours: the gas is taken not to expand in the holes."))
                .range(Limit.atLeast("liquidHeight", 0.2)
                        .advising("Under a shallow layer the minimum velocity fluctuates."))
                .formula((in, out, context) -> {
                    Hole hole = Hole.of(in, in.getOrificeDiameter(), context);
                    double open = in.getOpenArea();
                    double loss = context.note(
                            LOSS,
                            in.isSetLossCoefficient()
                                    ? in.getLossCoefficient()
                                    : square(1 + 0.707 * Math.sqrt(1 - open) - open));
                    double least = law.applyAsDouble(hole);
                    double velocity = in.getSuperficialGasVelocity() / open;
                    double drop = pressureDrop(hole, loss, velocity);
                    context.note(EXPANSION, drop / in.getPressure());
                    double buoyancy = GRAVITY * hole.pool().densityDifference();
                    out.setMinimumOrificeVelocity(least);
                    out.setOrificeVelocity(velocity);
                    out.setMaximumOpenArea(Math.min(1, in.getSuperficialGasVelocity() / least));
                    out.setPressureDrop(drop);
                    out.setTotalPressureDrop(drop + hole.pool().liquidDensity() * GRAVITY * in.getLiquidHeight());
                    out.setCushionThickness(drop / buoyancy);
                    out.setMinimumCushionThickness(pressureDrop(hole, loss, least) / buoyancy);
                });
    }

    private static double pressureDrop(Hole hole, double loss, double velocity) {
        return 4 * hole.pool().surfaceTension() / hole.diameter()
                + loss * hole.pool().gasDensity() * square(velocity) / 2;
    }
}
