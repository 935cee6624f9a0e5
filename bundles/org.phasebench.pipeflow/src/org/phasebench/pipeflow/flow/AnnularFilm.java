package org.phasebench.pipeflow.flow;

import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.physics.Darcy;
import org.phasebench.physics.Roots;

/** Kutateladze and Styrikovich's film on the wall round a core of gas, which gives both void and friction. */
public record AnnularFilm(double voidFraction, double gradient) {
    private static final Variable VOID = Variable.number("α", "Void fraction");
    private static final Variable EXPONENT = Variable.number("n", "Exponent of the film");

    public static Method.Builder description() {
        return Method.named("kutateladze-annular", "Kutateladze, annular")
                .source(Ranges.BOOK + "eqs. 6-7, 6-18 and 6-30", Provenance.ADAPTED)
                .equations("""
                        α^2.5/(1 − α)^n = ψ P_g/P_l -- n = 2 for Re_l below 2040, otherwise 2.35
                        ψ = 1 + 75 (1 − α)
                        """)
                .range(Limit.above(VOID, 0.75), Limit.above(Flow.DENSITY_RATIO, 100))
                .rangeNote("Annular flow with no drops in the core. The velocity of the film's surface is neglected.")
                .note("The exponent of eq. 6-30 is illegible. 2.35 is fitted to the 26 legible entries of Table 6-4, "
                        + "which it meets within 7 %, save one at 14 %.")
                .note(
                        "The authors give no ratio ψ of interfacial to smooth-tube friction; that of Wallis 1969 is added.");
    }

    public static AnnularFilm of(Flow flow) {
        flow.densityRatio();
        double n = flow.context().note(EXPONENT, flow.liquidReynolds() < Darcy.TRANSITION ? 2 : 2.35);
        double liquid = flow.liquidGradient();
        double gas = flow.gasGradient();
        // As the flow stops, both phases turn laminar.
        double ratio = flow.massFlux() > 0 ? gas / liquid : 1 / (flow.liquidOverGas() * flow.viscosityRatio());
        // Solved for the holdup, whose last digits decide the friction of a thin film.
        double holdup = Roots.between(
                "the void fraction",
                h -> square(1 - h) * Math.sqrt(1 - h) - (1 + 75 * h) * ratio * Math.pow(h, n),
                0,
                1);
        return new AnnularFilm(flow.context().note(VOID, 1 - holdup), liquid / Math.pow(holdup, n));
    }
}
