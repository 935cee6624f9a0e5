package org.phasebench.spray.fall;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Sweep;
import org.phasebench.physics.SchillerNaumann;
import org.phasebench.spray.common.Sprays;
import org.phasebench.spray.model.FallInputs;
import org.phasebench.spray.model.FallOutputs;
import org.phasebench.spray.model.SprayPackage;

/** The task {@code spray.drop-fall} and its methods. */
public final class FallTask {
    private static final Variable EOTVOS = Variable.number("Eo", "Eötvös number");
    private static final double ROUND_BELOW = 0.5;
    private static final double NEWTON_DRAG = 0.4;
    private static final String CLIFT_GAUVIN = "C_d = (24 / Re) (1 + 0.15 Re^0.687) + 0.42 / (1 + 42500 Re^(−1.16))\n";
    private static final String CAPILLARY_VELOCITY = "U_g = (g σ Δρ / ρ_g^2)^0.25";
    private static final String GUNN_KINZER =
            "Against the 35 velocities of Gunn and Kinzer 1949 for water in air, 0.078 to 5.8 mm, in range or not: ";

    private FallTask() {}

    public static Task<FallInputs, FallOutputs> define() {
        return Task.define("spray.drop-fall", SprayPackage.eINSTANCE, FallInputs.class, FallOutputs.class)
                .label("Fall and flight of a drop")
                .question("How fast does a drop settle, and how high does it fly when thrown straight up in still gas?")
                .check(Sprays::check)
                .advice(FallTask::advise)
                .method(kutateladzeStyrikovich())
                .method(cliftGauvin())
                .method(cliftGraceWeber())
                .chart(Sweep.of("fallVelocity", "dropDiameter")
                        .logLog()
                        .over("Fall velocity against diameter", 10e-6, 8e-3))
                .chart(Sweep.of("ejectionHeight", "dropDiameter")
                        .logLog()
                        .over("Ejection height against diameter", 10e-6, 8e-3))
                .withDefault("clift-grace-weber");
    }

    private static Method<FallInputs, FallOutputs> kutateladzeStyrikovich() {
        return method(
                Method.named("kutateladze-styrikovich", "Kutateladze-Styrikovich")
                        .source(Sprays.BOOK + ", eqs. 2-3, 2-8, 2-11 and 2-24", Provenance.ADAPTED)
                        .equations("""
                        C_d = max(24 / Re, 18.7 Re^(−0.68), 0.4)
                        w = min(w_s, sqrt(2 / 0.4) U_g)
                        """ + CAPILLARY_VELOCITY)
                        .range(Limit.below("reynoldsNumber", 2e5))
                        .accuracy(GUNN_KINZER + "bias +15.7%, mean absolute deviation 15.7%, worst +34%.")
                        .note(
                                "The book's curve for a sphere between Re = 2 and 1000 is a lost figure, so its law for bubbles fills the gap. The limit for a flattened drop takes the sphere's 0.4, since the text gives no other value.")
                        .caution("This joining of the book's drag laws is our own, and it reads fast."),
                re -> Math.max(Math.max(24 * re, 18.7 * Math.pow(re, 1.32)), NEWTON_DRAG * re * re),
                drop -> Math.min(drop.sphereVelocity(), Math.sqrt(2 / NEWTON_DRAG) * drop.capillaryVelocity()));
    }

    private static Method<FallInputs, FallOutputs> cliftGauvin() {
        return method(
                Method.named("clift-gauvin", "Clift-Gauvin")
                        .source("Clift and Gauvin 1970, rigid sphere", Provenance.CHECKED)
                        .equations(CLIFT_GAUVIN + "w = w_s")
                        .range(Limit.below(EOTVOS, ROUND_BELOW)
                                .advising("A larger drop flattens and falls more slowly; see Clift-Grace-Weber."))
                        .accuracy(
                                GUNN_KINZER
                                        + "bias +9.8%, mean absolute deviation 12.6%, worst +39%. A 0.2 mm drop thrown at 2 m/s in steam at 110 at rises 10.9 mm, where Kutateladze and Styrikovich print 10 mm."),
                FallTask::sphereDrag,
                Drop::sphereVelocity);
    }

    private static Method<FallInputs, FallOutputs> cliftGraceWeber() {
        return method(
                Method.named("clift-grace-weber", "Clift-Grace-Weber")
                        .source("Clift, Grace and Weber 1978, drops in gases", Provenance.UNCONFIRMED)
                        .equations(CLIFT_GAUVIN + """
                        w = w_s -- below Eo = 0.5
                        w = U_g min(1.62 Eo^0.255, 1.83 Eo^0.055, 2) -- from there on
                        """ + CAPILLARY_VELOCITY)
                        .range(Limit.below(EOTVOS, 16))
                        .rangeNote("Liquids of low viscosity.")
                        .accuracy(
                                GUNN_KINZER
                                        + "bias −1.0%, mean absolute deviation 2.2%, worst −11%. It was fitted to data of this kind, so the test is not independent.")
                        .note("The velocity steps down at Eo = 0.5, by 3% in air and 10% in steam at 7 MPa."),
                FallTask::sphereDrag,
                drop -> {
                    double eotvos = drop.eotvos();
                    if (eotvos < ROUND_BELOW) {
                        return drop.sphereVelocity();
                    }
                    return drop.capillaryVelocity()
                            * Math.min(Math.min(1.62 * Math.pow(eotvos, 0.255), 1.83 * Math.pow(eotvos, 0.055)), 2);
                });
    }

    /** C_d Re² by Clift and Gauvin. */
    private static double sphereDrag(double re) {
        return 24 * re * SchillerNaumann.factor(re) + 0.42 * re * re / (1 + 42_500 * Math.pow(re, -1.16));
    }

    private static Method<FallInputs, FallOutputs> method(
            Method.Builder description, DoubleUnaryOperator drag, ToDoubleFunction<Drop> fallVelocity) {
        return description
                .equations("""
                        F(v) = C_d v^2 -- with C_d at Re = ρ_g v d / μ_g
                        F(w_s) = 4 g d Δρ / (3 ρ_g) -- solved for w_s, the velocity of a sphere
                        Eo = g Δρ d^2 / σ
                        H = (ρ_l / (g Δρ)) ∫ v dv / (1 + F(v) / F(w)) -- from 0 to v_0
                        """)
                .range(Limit.above("dropDiameter", 10e-6)
                        .advising("A finer drop slips between the molecules and falls faster."))
                .formula((in, out, context) -> {
                    Drop drop = new Drop(Sprays.phases(in, context), in.getDropDiameter(), drag);
                    context.note(EOTVOS, drop.eotvos());
                    double velocity = fallVelocity.applyAsDouble(drop);
                    out.setFallVelocity(velocity);
                    out.setReynoldsNumber(drop.reynolds(velocity));
                    out.setWeberNumber(Sprays.weber(drop.phases(), velocity, drop.diameter()));
                    out.setEjectionHeight(drop.ejectionHeight(in.getLaunchVelocity(), velocity));
                });
    }

    private static void advise(FallInputs in, FallOutputs out, Context context) {
        Sprays.advise(in, context);
        if (out.getWeberNumber() > Sprays.FIRST_SPLITTING) {
            context.warn(
                    "The drop may break as it falls: its Weber number, {}, is above {}.",
                    out.getWeberNumber(),
                    Sprays.FIRST_SPLITTING);
        }
        double launchWeber = Sprays.weber(Sprays.phases(in, context), in.getLaunchVelocity(), in.getDropDiameter());
        if (launchWeber > Sprays.FIRST_SPLITTING) {
            context.warn(
                    "The drop may break as it is thrown, at a Weber number of {}, and then fly less high.",
                    launchWeber);
        }
    }
}
