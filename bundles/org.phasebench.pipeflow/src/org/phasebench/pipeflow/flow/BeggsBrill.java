package org.phasebench.pipeflow.flow;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourthRoot;

import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.physics.Phases;

/** The liquid holdup of Beggs and Brill, on which both their void fraction and their friction rest. */
public final class BeggsBrill {
    public static final String ID = "beggs-brill";

    private static final Variable HOLDUP = Variable.number("H", "Liquid holdup");
    private static final Variable VELOCITY_NUMBER = Variable.number("N", "Liquid velocity number");
    private static final Tilt DOWNHILL = new Tilt(4.7, -0.3692, 0.1244, -0.5056);
    private static final Regime SEGREGATED = new Regime(0.98, 0.4846, 0.0868, new Tilt(0.011, -3.768, 3.539, -1.614));
    private static final Regime INTERMITTENT =
            new Regime(0.845, 0.5351, 0.0173, new Tilt(2.96, 0.305, -0.4473, 0.0978));
    private static final Regime DISTRIBUTED = new Regime(1.065, 0.5824, 0.0609, new Tilt(1, 0, 0, 0));

    private record Tilt(double d, double s, double u, double v) {}

    private record Regime(double a, double b, double c, Tilt uphill) {}

    private final double share;
    private final double logShare;
    private final double froude;
    private final double logFroude;
    private final double logNumber;
    private final double inclination;

    private BeggsBrill(Flow flow) {
        Phases phases = flow.phases();
        share = flow.liquidVelocity() / flow.velocity();
        logShare = Math.log(share);
        froude = flow.froude();
        logFroude = Math.log(froude);
        logNumber = Math.log(flow.context()
                .note(
                        VELOCITY_NUMBER,
                        flow.liquidVelocity()
                                * fourthRoot(phases.liquid().density() / (GRAVITY * phases.surfaceTension()))));
        inclination = flow.in().getInclination();
    }

    public static Method.Builder description() {
        return Method.named(ID, "Beggs-Brill")
                .source("Beggs and Brill 1973, with the revised map", Provenance.CHECKED)
                .equations("""
                        λ = 1 − β
                        Fr = j^2/(g D)
                        N = j_l (ρ_l/(g σ))^(1/4)
                        L_1 = 316 λ^0.302
                        L_2 = 0.0009252 λ^(−2.4684)
                        L_3 = 0.1 λ^(−1.4516)
                        L_4 = 0.5 λ^(−6.738)
                        -- For λ below 0.01: segregated for Fr below L_1, otherwise distributed.
                        -- For larger λ: segregated below L_2, in transition up to L_3, intermittent up to L_1 (L_4 from λ = 0.4), then distributed.
                        H = max(λ, a λ^b/Fr^c) (1 + C (t − t^3/3))
                        t = sin(1.8 θ)
                        C = max(0, (1 − λ) ln(d λ^s N^u Fr^v))
                        -- Segregated: a, b, c = 0.98, 0.4846, 0.0868; uphill d, s, u, v = 0.011, −3.768, 3.539, −1.614.
                        -- Intermittent: a, b, c = 0.845, 0.5351, 0.0173; uphill d, s, u, v = 2.96, 0.305, −0.4473, 0.0978.
                        -- Distributed: a, b, c = 1.065, 0.5824, 0.0609; uphill C = 0.
                        -- Downhill, in every regime: d, s, u, v = 4.7, −0.3692, 0.1244, −0.5056.
                        H = H_int + (H_seg − H_int) (L_3 − Fr)/(L_3 − L_2) -- in transition
                        """)
                .range(Ranges.AIR_WATER)
                .range(Limit.between(HOLDUP, 0, 1)
                        .advising("The correlation gives an impossible liquid holdup in so slow a flow."))
                .range(Limit.between("diameter", 0.025, 0.038), Limit.between("pressure", 2.4e5, 6.5e5));
    }

    /** It can leave 0 to 1 in slow flow, and grows without bound as the flow stops. */
    public static double holdup(Flow flow) {
        if (flow.massFlux() == 0) {
            double unbounded = flow.in().getInclination() < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            return flow.context().note(HOLDUP, unbounded);
        }
        return flow.context().note(HOLDUP, new BeggsBrill(flow).onMap());
    }

    private double onMap() {
        if (share < 0.01) {
            return in(froude < boundary(316, 0.302) ? SEGREGATED : DISTRIBUTED);
        }
        double second = boundary(0.0009252, -2.4684);
        if (froude < second) {
            return in(SEGREGATED);
        }
        double third = boundary(0.1, -1.4516);
        if (froude <= third) {
            double weight = (third - froude) / (third - second);
            return weight * in(SEGREGATED) + (1 - weight) * in(INTERMITTENT);
        }
        return in(froude <= (share < 0.4 ? boundary(316, 0.302) : boundary(0.5, -6.738)) ? INTERMITTENT : DISTRIBUTED);
    }

    private double boundary(double factor, double exponent) {
        return factor * Math.exp(exponent * logShare);
    }

    private double in(Regime regime) {
        double level = Math.max(share, regime.a * Math.exp(regime.b * logShare - regime.c * logFroude));
        Tilt tilt = inclination > 0 ? regime.uphill : DOWNHILL;
        double c = Math.max(
                0, (1 - share) * (Math.log(tilt.d) + tilt.s * logShare + tilt.u * logNumber + tilt.v * logFroude));
        double t = Math.sin(1.8 * inclination);
        return level * (1 + c * (t - cube(t) / 3));
    }
}
