package org.phasebench.bubbling.layer;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.fourth;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.bubbling.model.LayerInputs;
import org.phasebench.bubbling.model.LayerOutputs;
import org.phasebench.bubbling.pool.Pool;
import org.phasebench.physics.Roots;

/** The laws for the void fraction of a bubbled pool. */
final class LayerMethods {
    private static final String GROUPS = """
            F = j / sqrt(g L_c)
            X = ρ_g / Δρ
            """;
    private static final double VISCOUS_SWITCH = 2.25e-3;
    private static final Variable FROUDE = Variable.number("F", "Froude number on the Laplace length");
    private static final Variable WIDTH = Variable.number("D/L_c", "Vessel diameter over the Laplace length");
    private static final Variable VISCOSITY_NUMBER = Variable.number("N", "Viscosity number");
    private static final Variable DISTRIBUTION = Variable.number("C_0", "Distribution parameter");
    private static final Variable DRIFT = Variable.number("V", "Dimensionless drift velocity");
    private static final Variable VAPOUR_SHARE =
            Variable.number("y_v", "Share of the gas that is the liquid's own vapour");
    private static final Limit WITH_GAS = Limit.atMost(VAPOUR_SHARE, 0);
    private static final Limit BELOW_FROTH = Limit.atMost("voidFraction", 0.7);
    private static final List<Limit> STEAM = List.of(
            Pool.WATER,
            Pool.OWN_VAPOUR.advising("This law for steam understates the swell of a cold column by about half."));

    private interface Law {
        double voidFraction(Pool pool, LayerInputs in, Context context);
    }

    private LayerMethods() {}

    static List<Method<LayerInputs, LayerOutputs>> all() {
        return List.of(kataokaIshii(), kutateladze(), sterman(), wilson(), zuberFindlay(), akitaYoshida());
    }

    private static Method<LayerInputs, LayerOutputs> kataokaIshii() {
        return method(
                Method.named("kataoka-ishii", "Kataoka-Ishii")
                        .source("Kataoka and Ishii 1987", Provenance.CHECKED)
                        .equations("""
                        φ = j / (C_0 j + V U_l)
                        C_0 = 1.2 − 0.2 sqrt(ρ_g / ρ_l)
                        N = μ_l / sqrt(ρ_l σ L_c)
                        V = 0.0019 min(D / L_c, 30)^0.809 (ρ_g / ρ_l)^(−0.157) N^(−0.562) -- for N up to 0.00225
                        V = 0.92 (ρ_g / ρ_l)^(−0.157) -- for N above 0.00225
                        """)
                        .equations(Pool.LIQUID_SCALE_EQUATION)
                        .range(
                                Limit.between("pressure", 1e5, 18e6),
                                Limit.atLeast(WIDTH, 30)
                                        .when(Limit.above(VISCOSITY_NUMBER, 2e-3))
                                        .advising(
                                                "The viscous branch needs a wide vessel. In a narrow one the void fraction can jump twofold at N = 0.00225, which is where water at 20 °C lies."))
                        .accuracy(
                                "On cold bubble columns: bias −6 %, mean absolute 19 %. At 1 atm it is 20 % low below 0.08 m/s and 21 % high above 0.2 m/s; at 0.2 to 4 MPa it is 19 % low."),
                (pool, in, context) -> {
                    double width = width(pool, in, context);
                    double n = context.note(
                            VISCOSITY_NUMBER,
                            pool.viscosity()
                                    / Math.sqrt(pool.liquidDensity() * pool.surfaceTension() * pool.laplaceLength()));
                    double factor = n <= VISCOUS_SWITCH
                            ? 0.0019 * Math.pow(Math.min(width, 30), 0.809) * Math.pow(n, -0.562)
                            : 0.92;
                    double drift = context.note(DRIFT, factor * Math.pow(pool.gasOverLiquid(), -0.157));
                    double distribution = context.note(DISTRIBUTION, 1.2 - 0.2 * Math.sqrt(pool.gasOverLiquid()));
                    return driftFlux(pool, in, distribution, drift);
                });
    }

    private static Method<LayerInputs, LayerOutputs> kutateladze() {
        return method(
                Method.named("kutateladze", "Kutateladze")
                        .source(Pool.BOOK + ", Eqs. 5-12 and 5-13", Provenance.UNCONFIRMED)
                        .equations("""
                        φ = 0.4 (ρ_g / ρ_l)^0.15 F^0.68
                        F = j / sqrt(g L_c)
                        """)
                        .range(STEAM)
                        .range(
                                BELOW_FROTH,
                                Limit.between("pressure", 1e5, 4e6),
                                Limit.between("diameter", 0.082, 0.238))
                        .rangeNote("Deep layers of pure liquid. Fitted in a tube of 82 mm, and said to hold at 238 mm.")
                        .accuracy(
                                "The authors say that Margulova's data at 9 to 19 MPa lie somewhat lower. On cold bubble columns it is 40 % low.")
                        .note(
                                "The constants 0.4 and 0.15 are illegible, and are taken from Kutateladze's later books. With them it lies about 4 % below Sterman and Wilson for steam."),
                (pool, in, context) ->
                        0.4 * Math.pow(pool.gasOverLiquid(), 0.15) * Math.pow(froude(pool, in, context), 0.68));
    }

    private static Method<LayerInputs, LayerOutputs> sterman() {
        return method(
                Method.named("sterman", "Sterman")
                        .source("Sterman 1956", Provenance.UNCONFIRMED)
                        .equations("φ = 1.07 F^0.8 X^0.17 min(D / L_c, 260 X^0.2)^(−0.25)")
                        .equations(GROUPS)
                        .range(STEAM)
                        .range(BELOW_FROTH, Limit.between("pressure", 1e5, 19e6))
                        .accuracy("On cold bubble columns it is 51 % low.")
                        .note(
                                "In a wide vessel it becomes 0.266 F^0.8 X^0.12, which matches its other published form."),
                (pool, in, context) -> {
                    double x = pool.gasOverDifference();
                    double width = Math.min(width(pool, in, context), 260 * Math.pow(x, 0.2));
                    return 1.07 * Math.pow(froude(pool, in, context), 0.8) * Math.pow(x, 0.17) / fourthRoot(width);
                });
    }

    private static Method<LayerInputs, LayerOutputs> wilson() {
        return method(
                Method.named("wilson", "Wilson")
                        .source("Wilson, Grenda and Patterson 1961-62", Provenance.UNCONFIRMED)
                        .equations("""
                        φ = 0.68 X^0.17 (D / L_c)^(−0.1) F^0.62 -- for F up to 2
                        φ = 0.88 X^0.17 (D / L_c)^(−0.1) F^0.4 -- for F above 2
                        """)
                        .equations(GROUPS)
                        .range(STEAM)
                        .range(
                                Limit.between("pressure", 2e6, 4.2e6),
                                Limit.atLeast("diameter", 0.1),
                                Limit.atMost("diameter", 0.48)
                                        .advising(
                                                "Its void fraction goes on falling as the vessel widens, where a real one levels off."))
                        .accuracy("On cold bubble columns it is 38 % low.")
                        .note("The void fraction jumps by 11 % at F = 2."),
                (pool, in, context) -> {
                    double froude = froude(pool, in, context);
                    if (Math.abs(froude - 2) < 0.2) {
                        context.remark("The case is close to F = 2, where this void fraction jumps by 11 %.");
                    }
                    double load = froude <= 2 ? 0.68 * Math.pow(froude, 0.62) : 0.88 * Math.pow(froude, 0.4);
                    return load * Math.pow(pool.gasOverDifference(), 0.17) * Math.pow(width(pool, in, context), -0.1);
                });
    }

    private static Method<LayerInputs, LayerOutputs> zuberFindlay() {
        String tooHigh =
                "At low pressure large caps carry the gas and this is far too high: a cautious figure for the swell.";
        return method(
                Method.named("zuber-findlay", "Zuber-Findlay")
                        .source("Zuber and Findlay 1965, for churn-turbulent flow", Provenance.CHECKED)
                        .equations("φ = j / (1.2 j + 1.53 U_l)")
                        .equations(Pool.LIQUID_SCALE_EQUATION)
                        .range(
                                Limit.atLeast("pressure", 10e6)
                                        .when(Pool.OWN_VAPOUR)
                                        .advising(tooHigh),
                                Limit.atLeast("pressure", 0.4e6).when(WITH_GAS).advising(tooHigh))
                        .accuracy("On cold bubble columns it is 50 % high at 1 atm, and 4 % low at 0.2 to 4 MPa.")
                        .note("The limits on pressure are ours."),
                (pool, in, context) -> {
                    noteVapourShare(in, context);
                    return driftFlux(pool, in, 1.2, 1.53);
                });
    }

    private static Method<LayerInputs, LayerOutputs> akitaYoshida() {
        return method(
                Method.named("akita-yoshida", "Akita-Yoshida")
                        .source("Akita and Yoshida 1973", Provenance.CHECKED)
                        .equations(
                                "φ / (1 − φ)^4 = 0.2 (g D^2 ρ_l / σ)^(1/8) (g D^3 / ν_l^2)^(1/12) j / sqrt(g D) -- D cancels")
                        .range(
                                WITH_GAS.advising("It was fitted to columns with a second gas, not to a boiling pool."),
                                Limit.between("pressure", 0.9e5, 1.3e5)
                                        .advising("It has no gas density in it, so it reads low under pressure."),
                                Limit.between("diameter", 0.15, 0.6),
                                Limit.between("superficialGasVelocity", 0.003, 0.4))
                        .rangeNote("Liquids that are not electrolytes, near 1 atm; the margin on pressure is ours.")
                        .accuracy(
                                "The best for cold bubble columns at 1 atm: mean absolute 11 %. At 0.2 to 4 MPa it is 39 % low."),
                (pool, in, context) -> {
                    noteVapourShare(in, context);
                    double group = 0.2
                            * Math.pow(GRAVITY * pool.liquidDensity() / pool.surfaceTension(), 1.0 / 8)
                            * Math.pow(GRAVITY / square(pool.kinematicViscosity()), 1.0 / 12)
                            * in.getSuperficialGasVelocity()
                            / Math.sqrt(GRAVITY);
                    return Roots.between(
                            "the void fraction", share -> share - group * fourth(1 - share), 0, Math.min(1, 2 * group));
                });
    }

    private static void noteVapourShare(LayerInputs in, Context context) {
        context.note(VAPOUR_SHARE, in.getGas() == null ? 1 : 0);
    }

    private static double froude(Pool pool, LayerInputs in, Context context) {
        return context.note(FROUDE, in.getSuperficialGasVelocity() / Math.sqrt(GRAVITY * pool.laplaceLength()));
    }

    private static double width(Pool pool, LayerInputs in, Context context) {
        return context.note(WIDTH, in.getDiameter() / pool.laplaceLength());
    }

    private static double driftFlux(Pool pool, LayerInputs in, double distribution, double drift) {
        double j = in.getSuperficialGasVelocity();
        return j / (distribution * j + drift * pool.liquidScale());
    }

    private static Method<LayerInputs, LayerOutputs> method(Method.Builder description, Law law) {
        return description.equations(Pool.LENGTH_EQUATION).equations("""
                        h = h_0 / (1 − φ)
                        ρ_m = ρ_l − φ Δρ
                        Δp = ρ_m g h
                        """).formula((in, out, context) -> {
            Pool pool = Pool.of(in, context);
            double voidFraction = law.voidFraction(pool, in, context);
            if (voidFraction >= 1) {
                throw new NoResult(
                        "The formula gives a void fraction of {}, and a pool needs one below 1: the load is too high for it.",
                        voidFraction);
            }
            double height = in.getLiquidHeight() / (1 - voidFraction);
            double density = pool.mixtureDensity(voidFraction);
            out.setVoidFraction(voidFraction);
            out.setMixtureHeight(height);
            out.setLevelSwell(height * voidFraction);
            out.setMixtureDensity(density);
            if (in.getSuperficialGasVelocity() > 0) {
                out.setVapourVelocity(in.getSuperficialGasVelocity() / voidFraction);
            } else {
                context.remark("With no flow the pool holds no gas, so its velocity, 0/0, is left out.");
            }
            out.setPressureDrop(density * GRAVITY * height);
        });
    }
}
