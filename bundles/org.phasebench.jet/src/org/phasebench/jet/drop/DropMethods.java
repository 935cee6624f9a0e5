package org.phasebench.jet.drop;

import static org.phasebench.physics.Powers.square;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.jet.feed.Feed;
import org.phasebench.jet.model.DropInputs;
import org.phasebench.jet.model.DropOutputs;

/** The laws for the mean temperature of a drop, each a function of its Fourier number. */
final class DropMethods {
    private static final int TERMS = 10;
    private static final Limit STILL_INSIDE = Limit.atMost("diameter", 1e-3)
            .advising("A larger drop moves inside, so this is a lower bound on its heating.");
    private static final Variable FOURIER = Variable.number("F", "Fourier number on the radius");
    private static final Variable WEBER = Variable.number("We", "Highest Weber number of the fall");

    private DropMethods() {}

    static List<Method<DropInputs, DropOutputs>> all() {
        return List.of(conduction(), fordLekic(), calderbankKorchinski());
    }

    private static Method<DropInputs, DropOutputs> conduction() {
        return method(
                Method.named("conduction", "Conduction")
                        .source("Newman 1931; for drops in steam, Brown 1951", Provenance.CHECKED)
                        .equations("""
                        θ = (6 / π^2) Σ exp(−n^2 π^2 F) / n^2 -- for F from 0.02, with n from 1 to 10
                        θ = 1 − 6 sqrt(F / π) + 3 F -- for F below 0.02
                        """)
                        .range(STILL_INSIDE)
                        .note("It takes F = 0.253 to make 95 % of the rise in temperature."),
                DropMethods::series);
    }

    private static Method<DropInputs, DropOutputs> fordLekic() {
        return method(
                Method.named("ford-lekic", "Ford-Lekic")
                        .source("Ford and Lekic 1973, with Vermeulen's closed form of the series", Provenance.CHECKED)
                        .equations("θ = 1 − sqrt(1 − exp(−π^2 F))")
                        .range(STILL_INSIDE)
                        .accuracy(
                                "The heat taken up is within −7 % to +3 % of the series. At large F the underheating is up to 18 % too small."),
                DropMethods::vermeulen);
    }

    private static Method<DropInputs, DropOutputs> calderbankKorchinski() {
        return method(
                Method.named("calderbank-korchinski", "Calderbank-Korchinski")
                        .source(
                                "Calderbank and Korchinski 1956, a fit to the circulating drop of Kronig and Brink",
                                Provenance.UNCONFIRMED)
                        .equations("θ = 1 − sqrt(1 − exp(−2.25 π^2 F))")
                        .range(Limit.atLeast("diameter", 1e-3)
                                .advising("A smaller drop hardly circulates, and heats more slowly."))
                        .note(
                                "It is not an upper bound: a drop that oscillates, as it does just after a nozzle, heats faster still."),
                fourier -> vermeulen(2.25 * fourier));
    }

    private static double series(double fourier) {
        if (fourier < 0.02) {
            return 1 - 6 * Math.sqrt(fourier / Math.PI) + 3 * fourier;
        }
        double sum = 0;
        for (int n = 1; n <= TERMS; n++) {
            double root = square(n * Math.PI);
            sum += 6 / root * Math.exp(-root * fourier);
        }
        return sum;
    }

    /** Arranged so that a small underheating keeps its digits. */
    private static double vermeulen(double fourier) {
        double decay = Math.exp(-square(Math.PI) * fourier);
        return decay / (1 + Math.sqrt(1 - decay));
    }

    private static Method<DropInputs, DropOutputs> method(
            Method.Builder description, DoubleUnaryOperator underheating) {
        return description
                .equations("F = 4 a t / d^2 -- a is the thermal diffusivity")
                .equations(Fall.EQUATIONS)
                .equations("""
                        We = ρ_v u^2 d / σ
                        d_2 = d ((1 + y) ρ_1 / ρ_2)^(1/3)
                        """)
                .equations(Feed.BALANCE_EQUATIONS)
                .range(Limit.below(WEBER, 12).advising("The drop shatters."))
                .formula((in, out, context) -> {
                    Feed feed = Feed.of(in, context);
                    double d = in.getDiameter();
                    State vapour = feed.saturation().vapour();
                    Fall.Moment end =
                            new Fall(d, feed.mean().density(), vapour).through(in.getHeight(), in.getLiquidVelocity());
                    double fastest = Math.max(in.getLiquidVelocity(), end.velocity());
                    context.note(
                            WEBER,
                            vapour.density()
                                    * square(fastest)
                                    * d
                                    / feed.saturation().surfaceTension());
                    double fourier =
                            context.note(FOURIER, 4 * feed.mean().thermalDiffusivity() * end.time() / square(d));
                    double condensed = feed.heatTo(underheating.applyAsDouble(fourier), out, context)
                            .condensate();
                    State outlet = context.liquid(in.getFluid(), in.getPressure(), out.getOutletTemperature());
                    out.setContactTime(end.time());
                    out.setFinalVelocity(end.velocity());
                    out.setCondensedRatio(condensed);
                    out.setFinalDiameter(
                            d * Math.cbrt((1 + condensed) * feed.inlet().density() / outlet.density()));
                });
    }
}
