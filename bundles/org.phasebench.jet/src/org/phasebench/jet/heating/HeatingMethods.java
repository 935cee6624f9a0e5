package org.phasebench.jet.heating;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.jet.feed.Feed;
import org.phasebench.jet.model.HeatingInputs;
import org.phasebench.jet.model.HeatingOutputs;

/** The laws for the heating of one jet. The length of a jet and the tray column are built on them. */
public final class HeatingMethods {
    /** Noted only by a method that keeps just the first term of the series. */
    static final Variable ONE_TERM_FOURIER = Variable.number("F_1", "Fourier number of the one-term form");

    static final double ONE_TERM_LIMIT = 0.05;

    private static final double LN_10 = Math.log(10);
    private static final String SERIES = """
            θ = Σ 4 exp(−b_n^2 F) / b_n^2 -- for F from 0.01, over the first 20 zeros b_n of the Bessel function J_0
            θ = 1 − 4 sqrt(F / π) + F + F^1.5 / (3 sqrt(π)) -- for F below 0.01
            """;
    private static final double[] TABLE_JAKOB = {0.0020, 0.0067, 0.016, 0.031, 0.053, 0.123, 0.233};
    private static final double[] TABLE_PHI = {0.100, 0.149, 0.198, 0.246, 0.288, 0.370, 0.432};
    private static final Variable UNITS = Variable.number("N", "Number of transfer units");
    private static final Variable FROUDE = Variable.number("Fr", "Froude number");
    private static final Variable SLENDERNESS = Variable.number("L/d", "Length over the hole diameter");
    private static final Variable PHI = Variable.number("Φ", "Abramovich's function");

    private interface Law {
        double transferUnits(Feed feed, HeatingInputs in, Context context);
    }

    private HeatingMethods() {}

    public static List<Method<HeatingInputs, HeatingOutputs>> all() {
        return List.of(kutateladzeSeries(), kutateladze(), vasiliev(), abramovich(), laminar());
    }

    /** Those that hold for the slow, long jets under a tray. */
    public static List<Method<HeatingInputs, HeatingOutputs>> forTrays() {
        return List.of(kutateladzeSeries(), kutateladze(), vasiliev(), laminar());
    }

    private static Method<HeatingInputs, HeatingOutputs> kutateladzeSeries() {
        return series(
                Method.named("kutateladze-series", "Kutateladze (full series)")
                        .source(Mixing.SERIES_SOURCE, Provenance.RESTORED)
                        .accuracy("Where both apply, its coefficient is 1.18 to 1.50 times Vasiliev's.")
                        .note(
                                "The print keeps only the first term, which fails for short jets. This is the whole series, rederived from the stated assumptions."),
                Mixing.TURBULENT);
    }

    private static Method<HeatingInputs, HeatingOutputs> laminar() {
        return series(Method.named("laminar", "Laminar jet"), Mixing.LAMINAR);
    }

    private static Method<HeatingInputs, HeatingOutputs> series(Method.Builder description, Mixing mixing) {
        return method(
                mixing.describe(description.equations(SERIES)),
                (feed, in, context) -> Cylinder.transferUnits(mixing.fourierNumber(feed, in, in.getLength(), context)));
    }

    private static Method<HeatingInputs, HeatingOutputs> kutateladze() {
        return method(
                Mixing.TURBULENT
                        .describe(Method.named("kutateladze", "Kutateladze (first term)")
                                .source("Kutateladze and Borishansky, as Eq. 2 of " + Mixing.ZINGER, Provenance.SOURCE)
                                .equations("log_10(1 / θ) = 0.162 + 10.08 F / 4"))
                        .range(Limit.atLeast(ONE_TERM_FOURIER, ONE_TERM_LIMIT)
                                .advising("One term overstates the heating of a short jet: use the full series."))
                        .accuracy(
                                "Said to agree satisfactorily with the tests of Zakharov and Chernaya. Where both apply, its coefficient is 1.22 to 1.52 times Vasiliev's. Zinger found it much too low for fast, thick jets.")
                        .note(
                                "At no length it gives θ = 0.689, not 1. Its θ is below the full series by 17 % at F = 0.01, and by 6 % at 0.05."),
                (feed, in, context) -> LN_10
                        * (0.162
                                + 10.08
                                        / 4
                                        * context.note(
                                                ONE_TERM_FOURIER,
                                                Mixing.TURBULENT.fourierNumber(feed, in, in.getLength(), context))));
    }

    private static Method<HeatingInputs, HeatingOutputs> vasiliev() {
        return method(
                Method.named("vasiliev", "Vasiliev")
                        .source("Vasiliev 1938-39, as Eq. 1 of " + Mixing.ZINGER, Provenance.SOURCE)
                        .equations("""
                        log_10(1 / θ) = 0.029 Fr^(−0.2) (L / d)^0.7
                        Fr = w^2 / (g d)
                        """)
                        .equations(Mixing.REYNOLDS_EQUATION)
                        .range(Mixing.WATER_NEAR_ONE_ATMOSPHERE)
                        .range(
                                Limit.above(Mixing.REYNOLDS, 1500),
                                Limit.between(FROUDE, 1, 40),
                                Limit.between(SLENDERNESS, 40, 100))
                        .rangeNote(
                                "Tested with holes of 3 to 7 mm, lengths of 0.2 to 0.55 m, 0.2 to 1.4 m/s and inlets at 20 to 90 °C. The margin on pressure is ours.")
                        .accuracy(
                                "None is stated. Its coefficients are lower than those that Zinger quotes for the same tests, for no known reason. It is the more cautious of the turbulent methods.")
                        .note("The text does not define the Froude number. This form matches the tested velocities."),
                (feed, in, context) -> {
                    Mixing.noteReynoldsNumber(feed, in, context);
                    double froude = context.note(FROUDE, square(in.getLiquidVelocity()) / (GRAVITY * in.getDiameter()));
                    return LN_10 * 0.029 * Math.pow(froude, -0.2) * Math.pow(slenderness(in, context), 0.7);
                });
    }

    private static Method<HeatingInputs, HeatingOutputs> abramovich() {
        return method(
                Method.named("abramovich", "Abramovich")
                        .source("Abramovich and Proskuryakov (Abramovich 1948), in " + Mixing.ZINGER, Provenance.SOURCE)
                        .equations("""
                        ln(1 / θ) = 0.36 Φ L / d -- a Stanton number of 0.09 Φ
                        Ja = c_p (T_s − T_1) / r
                        -- Φ is 0.100, 0.149, 0.198, 0.246, 0.288, 0.370 and 0.432 at Ja of 0.0020, 0.0067, 0.016, 0.031, 0.053, 0.123 and 0.233, and is interpolated in logarithms.
                        """)
                        .range(
                                Feed.jakobBetween(0.002, 0.233),
                                Limit.between("liquidVelocity", 10, 25),
                                Limit.atMost(SLENDERNESS, 5).advising("It holds only while the jet keeps a cold core."))
                        .accuracy(
                                "Zinger's means over 0.8 m lay far below it, and approached it as the jet was shortened. On slow tray jets its coefficient is 8 to 17 times Vasiliev's.")
                        .note(
                                "The theory is for a plane jet; Zinger applied its coefficient along a round one. The limit on length is ours.")
                        .unsafeForDesign("It is an upper bound on the heating. Never size a tray with it."),
                (feed, in, context) ->
                        4 * 0.09 * context.note(PHI, phi(feed.jakobNumber())) * slenderness(in, context));
    }

    /** The end segments are extended beyond the table. */
    private static double phi(double jakob) {
        int i = 0;
        while (i < TABLE_JAKOB.length - 2 && jakob > TABLE_JAKOB[i + 1]) {
            i++;
        }
        double slope = Math.log(TABLE_PHI[i + 1] / TABLE_PHI[i]) / Math.log(TABLE_JAKOB[i + 1] / TABLE_JAKOB[i]);
        return TABLE_PHI[i] * Math.pow(jakob / TABLE_JAKOB[i], slope);
    }

    private static double slenderness(HeatingInputs in, Context context) {
        return context.note(SLENDERNESS, in.getLength() / in.getDiameter());
    }

    private static Method<HeatingInputs, HeatingOutputs> method(Method.Builder description, Law law) {
        return description.equations("""
                        m = ρ_1 w π d^2 / 4 -- with the density at the inlet; the duty is m Δh and the condensate m y
                        h = ρ_1 c_p w d ln(1 / θ) / (4 L)
                        """).equations(Feed.BALANCE_EQUATIONS).formula((in, out, context) -> {
            Feed feed = Feed.of(in, context);
            double units = context.note(UNITS, law.transferUnits(feed, in, context));
            Feed.Uptake uptake = feed.heatTo(Math.exp(-units), out, context);
            double flow = feed.inlet().density() * in.getLiquidVelocity() * Math.PI * square(in.getDiameter()) / 4;
            out.setHeatTransferCoefficient(
                    flow * feed.mean().specificHeat() * units / (Math.PI * in.getDiameter() * in.getLength()));
            out.setMassFlow(flow);
            out.setHeatDuty(flow * uptake.heat());
            out.setCondensateFlow(flow * uptake.condensate());
        });
    }
}
