package org.phasebench.bubbling.gamma;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;

import org.phasebench.api.Context;
import org.phasebench.api.Interval;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.bubbling.model.BubblingPackage;
import org.phasebench.bubbling.model.GammaInputs;
import org.phasebench.bubbling.model.GammaOutputs;
import org.phasebench.bubbling.pool.Pool;

/** The task {@code bubbling.gamma-void} and its methods. */
public final class GammaTask {
    private static final Variable SPAN = Variable.number("S", "Logarithmic span from liquid to gas");

    private interface Calibration {
        double span(Pool pool, GammaInputs in);
    }

    private GammaTask() {}

    public static Task<GammaInputs, GammaOutputs> define() {
        return Task.define("bubbling.gamma-void", BubblingPackage.eINSTANCE, GammaInputs.class, GammaOutputs.class)
                .label("Void fraction from a gamma-ray reading")
                .question("What void fraction does a count of gamma rays through a vessel mean?")
                .check(GammaTask::check)
                .advice(GammaTask::advise)
                .method(twoPoint())
                .method(onePoint())
                .chart(Sweep.of("voidFraction", "mixtureCount")
                        .over(
                                "Void fraction against the count",
                                (GammaInputs in) -> Interval.between(in.getLiquidCount(), in.getGasCount())))
                .sketch(Sketch.blank()
                        .circle(SOLID, 120, 60, 50)
                        .circle(LIQUID, 120, 60, 44)
                        .circle(VAPOUR, 105, 36, 7)
                        .circle(VAPOUR, 135, 82, 9)
                        .box(SOLID, 18, 52, 20, 16)
                        .box(SOLID, 202, 52, 20, 16)
                        .arrow(38, 60, 68, 60)
                        .arrow(172, 60, 202, 60)
                        .dimension(76, 60, 164, 60, "L")
                        .label(28, 78, "source")
                        .label(212, 78, "counter"))
                .withDefault("two-point");
    }

    private static Method<GammaInputs, GammaOutputs> twoPoint() {
        return method(
                Method.named("two-point", "Two-point calibration")
                        .source(Pool.BOOK + ", Eqs. 10-1 to 10-6", Provenance.RESTORED)
                        .equations("S = ln((N_g − N_b) / (N_l − N_b))")
                        .note("Rederived from exponential absorption."),
                (pool, in) -> logOverLiquid(in.getGasCount(), in));
    }

    private static Method<GammaInputs, GammaOutputs> onePoint() {
        return method(
                Method.named("one-point", "One-point calibration")
                        .source(Pool.BOOK + ", Eq. 10-5", Provenance.RESTORED)
                        .equations("S = κ Δρ L")
                        .note("For a vessel that cannot be emptied."),
                (pool, in) -> in.getMassAttenuation() * pool.densityDifference() * in.getLength());
    }

    private static Method<GammaInputs, GammaOutputs> method(Method.Builder description, Calibration calibration) {
        return description
                .equations("""
                        φ = ln((N_m − N_b) / (N_l − N_b)) / S
                        ρ_m = ρ_l − φ Δρ
                        s_φ = sqrt(N_m) / ((N_m − N_b) S) -- the counting error
                        """)
                .range(Limit.between("voidFraction", 0, 1)
                        .advising("A reading outside 0 to 1 is impossible: check the counts and the calibration."))
                .rangeNote("A narrow beam, and phases that are finely mixed.")
                .formula((in, out, context) -> {
                    Pool pool = Pool.of(in, context);
                    double span = context.note(SPAN, calibration.span(pool, in));
                    double count = in.getMixtureCount();
                    out.setVoidFraction(logOverLiquid(count, in) / span);
                    out.setMixtureDensity(pool.mixtureDensity(out.getVoidFraction()));
                    out.setCountingError(Math.sqrt(count) / ((count - in.getBackgroundCount()) * span));
                });
    }

    private static double logOverLiquid(double count, GammaInputs in) {
        return Math.log((count - in.getBackgroundCount()) / (in.getLiquidCount() - in.getBackgroundCount()));
    }

    private static void check(GammaInputs in, Context context) {
        Pool.check(in, context);
        if (in.getGasCount() <= in.getLiquidCount()) {
            throw new InvalidInput(
                    "gasCount",
                    "{} is not allowed: it must be above the liquidCount, {}.",
                    in.getGasCount(),
                    in.getLiquidCount());
        }
        if (in.getBackgroundCount() >= Math.min(in.getLiquidCount(), in.getMixtureCount())) {
            throw new InvalidInput(
                    "backgroundCount",
                    "{} is not allowed: it must be below the liquidCount, {}, and the mixtureCount, {}.",
                    in.getBackgroundCount(),
                    in.getLiquidCount(),
                    in.getMixtureCount());
        }
    }

    private static void advise(GammaInputs in, GammaOutputs out, Context context) {

        context.remark(
                "This is the mean along the beam. A central chord reads 10 to 15 % above the mean of the section.");
    }
}
