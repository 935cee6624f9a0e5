package org.phasebench.spray.distribution;

import static org.phasebench.physics.Powers.square;

import org.hipparchus.special.Erf;
import org.phasebench.api.Interval;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Sweep;
import org.phasebench.spray.common.RosinRammler;
import org.phasebench.spray.common.Sprays;
import org.phasebench.spray.model.DistributionInputs;
import org.phasebench.spray.model.DistributionOutputs;
import org.phasebench.spray.model.SprayPackage;

/** The task {@code spray.drop-distribution} and its methods. */
public final class DistributionTask {
    private static final Variable SCALE = new Variable("X", "Characteristic diameter", Kind.FINE_SIZE);
    private static final Variable CUT_RATIO = Variable.number("d/D_50", "Cut size over mass median");
    private static final String SURFACE = "S = 6 / D_32";
    private static final double ROOT_DEVIATION = 0.238;
    /** Nine tenths of a standard normal distribution lie below this. */
    private static final double UPPER_DECILE = 1.28155;

    private DistributionTask() {}

    public static Task<DistributionInputs, DistributionOutputs> define() {
        return Task.define(
                        "spray.drop-distribution",
                        SprayPackage.eINSTANCE,
                        DistributionInputs.class,
                        DistributionOutputs.class)
                .label("Distribution of drop sizes")
                .question("What share of a spray is coarser than a given size?")
                .method(rosinRammler())
                .method(simmons())
                .chart(Sweep.of("massFractionAbove", "dropDiameter")
                        .over(
                                "Share of mass in larger drops",
                                (DistributionInputs in) ->
                                        Interval.between(0.02 * in.getSauterDiameter(), 4 * in.getSauterDiameter())))
                .note("Not recoverable from " + Sprays.BOOK + ": every measured distribution.")
                .withDefault("rosin-rammler");
    }

    private static Method<DistributionInputs, DistributionOutputs> rosinRammler() {
        return Method.named("rosin-rammler", "Rosin-Rammler")
                .source("Rosin and Rammler, as eq. 8-21 of " + Sprays.BOOK, Provenance.RESTORED)
                .equations("""
                        X = D_32 Γ(1 − 1/m) -- Γ is the gamma function
                        v = exp(−(d / X)^m)
                        D(p) = X (−ln(1 − p))^(1/m) -- with the share p of the mass below it
                        """ + SURFACE)
                .range(Limit.between("spreadExponent", 2, 3))
                .note("Only the outline of the printed equation is legible. As restored, it has the right mass mean.")
                .formula((in, out, context) -> {
                    RosinRammler law = RosinRammler.ofSauter(in.getSauterDiameter(), in.getSpreadExponent());
                    context.note(SCALE, law.scale());
                    out.setMassFractionAbove(law.massAbove(in.getDropDiameter()));
                    out.setFineDiameter(law.quantile(0.1));
                    out.setMassMedianDiameter(law.quantile(0.5));
                    out.setCoarseDiameter(law.quantile(0.9));
                    out.setSpecificSurface(6 / in.getSauterDiameter());
                });
    }

    private static Method<DistributionInputs, DistributionOutputs> simmons() {
        return Method.named("simmons", "Simmons")
                .source("Simmons 1977, root-normal distribution", Provenance.UNCONFIRMED)
                .equations("""
                        D_50 = 1.2 D_32
                        v = erfc((sqrt(d / D_50) − 1) / (0.238 sqrt(2))) / 2
                        D(p) = D_50 (1 + 0.238 z)^2 -- z is −1.28155, 0 and 1.28155 for p of 0.1, 0.5 and 0.9
                        """ + SURFACE)
                .range(Limit.below(CUT_RATIO, 3))
                .rangeNote("Fuel nozzles, both pressure and airblast.")
                .note("The ratio 1.2 was compared with an open text; the deviation 0.238 was not.")
                .formula((in, out, context) -> {
                    double median = 1.2 * in.getSauterDiameter();
                    double cut = context.note(CUT_RATIO, in.getDropDiameter() / median);
                    out.setMassFractionAbove(Erf.erfc((Math.sqrt(cut) - 1) / (ROOT_DEVIATION * Math.sqrt(2))) / 2);
                    out.setFineDiameter(median * square(1 - ROOT_DEVIATION * UPPER_DECILE));
                    out.setMassMedianDiameter(median);
                    out.setCoarseDiameter(median * square(1 + ROOT_DEVIATION * UPPER_DECILE));
                    out.setSpecificSurface(6 / in.getSauterDiameter());
                });
    }
}
