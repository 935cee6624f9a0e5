package org.phasebench.spray.breakup;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Series;
import org.phasebench.api.chart.Sweep;
import org.phasebench.physics.Phases;
import org.phasebench.physics.Roots;
import org.phasebench.spray.common.Sprays;
import org.phasebench.spray.model.BreakupInputs;
import org.phasebench.spray.model.BreakupOutputs;
import org.phasebench.spray.model.SprayPackage;

/** The task {@code spray.drop-breakup} and its methods. */
public final class BreakupTask {
    private static final Variable OHNESORGE = Variable.number("Oh", "Ohnesorge number");
    private static final double INVISCID_WEBER = 12;
    private static final double MOST_VISCOUS = 4;
    private static final String GROUPS = """
            We = ρ_g w^2 d / σ
            Oh = μ_l / sqrt(ρ_l σ d)
            w_c = sqrt(We_c σ / (ρ_g d))
            We(d_max) = We_c(d_max) -- solved for the largest stable diameter
            """;

    private BreakupTask() {}

    public static Task<BreakupInputs, BreakupOutputs> define() {
        return Task.define("spray.drop-breakup", SprayPackage.eINSTANCE, BreakupInputs.class, BreakupOutputs.class)
                .label("Break-up of a drop in a gas stream")
                .question("Will a drop survive a sudden gas stream, and what is the largest that does?")
                .check(Sprays::check)
                .advice(BreakupTask::advise)
                .method(volynsky(
                        "volynsky-onset",
                        "Volynsky, onset",
                        Sprays.FIRST_SPLITTING,
                        "the first drops split, mostly in two"))
                .method(volynsky("volynsky-complete", "Volynsky, complete", 14, "all drops break"))
                .method(pilchErdman())
                .chart(Sweep.of("criticalVelocity", "dropDiameter")
                        .logLog()
                        .<BreakupInputs, BreakupOutputs>over("Critical velocity against diameter", 20e-6, 10e-3)
                        .plus(plotter -> List.of(Series.mark(
                                "This drop in its stream",
                                plotter.inputs().getDropDiameter(),
                                plotter.inputs().getRelativeVelocity()))))
                .note(
                        "The slowing of the fragments is left out, so the largest stable diameter is not the size that a breaking drop ends at.")
                .withDefault("pilch-erdman");
    }

    private static Method<BreakupInputs, BreakupOutputs> volynsky(
            String id, String label, double critical, String event) {
        return Method.named(id, label)
                .source("Volynsky, as eqs. 8-11 and 8-13 of " + Sprays.BOOK, Provenance.SOURCE)
                .equations("We_c = " + critical + " -- " + event + "\n" + GROUPS)
                .range(Limit.below(OHNESORGE, 0.1).advising("A viscous drop is harder to break; see Pilch-Erdman."))
                .range(Sprays.ATMOSPHERIC_AIR)
                .rangeNote("Drops of a few millimetres.")
                .formula((in, out, context) -> {
                    Phases phases = Sprays.phases(in, context);
                    context.note(OHNESORGE, Sprays.ohnesorge(phases, in.getDropDiameter()));
                    report(critical, in, phases, out);
                    if (in.getRelativeVelocity() > 0) {
                        out.setMaximumStableDiameter(in.getDropDiameter() * critical / out.getWeberNumber());
                    }
                });
    }

    private static Method<BreakupInputs, BreakupOutputs> pilchErdman() {
        return Method.named("pilch-erdman", "Pilch-Erdman")
                .source("Pilch and Erdman 1987, after Brodkey", Provenance.CHECKED)
                .equations("We_c = 12 (1 + 1.077 Oh^1.6)\n" + GROUPS)
                .range(Limit.below(OHNESORGE, MOST_VISCOUS))
                .formula((in, out, context) -> {
                    Phases phases = Sprays.phases(in, context);
                    double ohnesorge = context.note(OHNESORGE, Sprays.ohnesorge(phases, in.getDropDiameter()));
                    report(INVISCID_WEBER * (1 + viscousGain(ohnesorge)), in, phases, out);
                    if (in.getRelativeVelocity() == 0) {
                        return;
                    }
                    double inviscid = in.getDropDiameter() * INVISCID_WEBER / out.getWeberNumber();
                    double gain = viscousGain(Sprays.ohnesorge(phases, inviscid));
                    // The unknown is the logarithm of the diameter over the inviscid one; the gain goes as d^-0.8.
                    double growth = Roots.between(
                            "the largest stable diameter",
                            x -> x - Math.log1p(gain * Math.exp(-0.8 * x)),
                            0,
                            Math.log1p(gain));
                    out.setMaximumStableDiameter(inviscid * Math.exp(growth));
                    if (Sprays.ohnesorge(phases, out.getMaximumStableDiameter()) >= MOST_VISCOUS) {
                        context.warn(
                                "The largest stable drop is so small that its Ohnesorge number is beyond the range of the fit.");
                    }
                });
    }

    private static double viscousGain(double ohnesorge) {
        return 1.077 * Math.pow(ohnesorge, 1.6);
    }

    private static void report(double criticalWeber, BreakupInputs in, Phases phases, BreakupOutputs out) {
        out.setCriticalWeberNumber(criticalWeber);
        out.setWeberNumber(Sprays.weber(phases, in.getRelativeVelocity(), in.getDropDiameter()));
        out.setCriticalVelocity(Math.sqrt(criticalWeber / Sprays.weber(phases, 1, in.getDropDiameter())));
    }

    private static void advise(BreakupInputs in, BreakupOutputs out, Context context) {
        Sprays.advise(in, context);
        if (in.getRelativeVelocity() == 0) {
            context.remark("Still gas breaks no drop, so the largest stable diameter is left out.");
        }
        if (out.isSetCriticalVelocity()) {
            context.remark(
                    in.getRelativeVelocity() > out.getCriticalVelocity()
                            ? "The drop breaks: the stream is faster than the critical velocity."
                            : "The stream is no faster than the critical velocity of this drop.");
        }
    }
}
