package org.phasebench.bubbling.separator;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.bubbling.model.SeparatorInputs;
import org.phasebench.bubbling.model.SeparatorOutputs;
import org.phasebench.bubbling.pool.Pool;
import org.phasebench.physics.Phases;

/** The rules that carry the limit of a separator from one pressure and fluid to another. */
final class SeparatorMethods {
    private static final double PSI = 6894.757;
    private static final double FOOT = 0.3048;
    private static final Variable TENSION_RATIO = Variable.number("σ/σ_r", "Surface tension over that of the test");

    private interface Law {
        double velocity(Pool pool, SeparatorInputs in, Context context);
    }

    private SeparatorMethods() {}

    static List<Method<SeparatorInputs, SeparatorOutputs>> all() {
        return List.of(kutateladzeLabinsky(), soudersBrown(), york());
    }

    private static Method<SeparatorInputs, SeparatorOutputs> kutateladzeLabinsky() {
        return method(
                Method.named("kutateladze-labinsky", "Kutateladze-Labinsky")
                        .source(Pool.BOOK + ", Eq. 9-5", Provenance.RESTORED)
                        .equations("w = w_r U_g / U_{g,r} -- r marks the test")
                        .equations(Pool.GAS_SCALE_EQUATION)
                        .rangeNote("The same separator as in the test, and thin liquids.")
                        .note("The equation is illegible, but the text names the group that stays constant."),
                (pool, in, context) -> in.getReferenceVelocity()
                        * pool.gasScale()
                        / test(in, context).gasScale());
    }

    private static Method<SeparatorInputs, SeparatorOutputs> soudersBrown() {
        return method(
                Method.named("souders-brown", "Souders-Brown")
                        .source("Souders and Brown 1934", Provenance.CHECKED)
                        .equations("w = w_r sqrt((Δρ / ρ_g) / (Δρ_r / ρ_{g,r})) -- r marks the test")
                        .range(Limit.between(TENSION_RATIO, 0.7, 1.3)
                                .advising("It ignores surface tension, and so overrates a separator at high pressure."))
                        .rangeNote("The same separator as in the test."),
                (pool, in, context) -> {
                    Pool test = test(in, context);
                    context.note(TENSION_RATIO, pool.surfaceTension() / test.surfaceTension());
                    return in.getReferenceVelocity() * Math.sqrt(test.gasOverDifference() / pool.gasOverDifference());
                });
    }

    private static Method<SeparatorInputs, SeparatorOutputs> york() {
        return method(
                Method.named("york", "York (wire mesh)")
                        .source("York's curve, as fitted by Svrcek and Monnery 1993", Provenance.CHECKED)
                        .equations("""
                        w = 0.3048 k sqrt(Δρ / ρ_g) -- in m/s
                        k = 0.1821 + 0.0029 P + 0.046 ln(P) -- for P below 15
                        k = 0.35 -- for P from 15 to 40
                        k = 0.43 − 0.023 ln(P) -- for P above 40
                        -- P is the pressure in psia, held within 1 to 5500
                        """)
                        .range(Limit.between("pressure", 7e3, 38e6))
                        .caution(
                                "For a mesh pad in vertical upflow. It follows a general curve, and ignores the critical velocity that you give from a test."),
                (pool, in, context) -> FOOT
                        * yorkFactor(Math.clamp(in.getPressure() / PSI, 1, 5500))
                        / Math.sqrt(pool.gasOverDifference()));
    }

    private static double yorkFactor(double psia) {
        if (psia < 15) {
            return 0.1821 + 0.0029 * psia + 0.046 * Math.log(psia);
        }
        return psia <= 40 ? 0.35 : 0.43 - 0.023 * Math.log(psia);
    }

    private static Pool test(SeparatorInputs in, Context context) {
        return Pool.of(Phases.of(
                context,
                in.getReferenceFluid(),
                in.getReferencePressure(),
                in.getReferenceGas(),
                in.getReferenceTemperature()));
    }

    private static Method<SeparatorInputs, SeparatorOutputs> method(Method.Builder description, Law law) {
        return description.equations("A = m / (ρ_g w) -- the minimum area").formula((in, out, context) -> {
            Pool pool = Pool.of(in, context);
            double velocity = law.velocity(pool, in, context);
            out.setAllowableVelocity(velocity);
            out.setMinimumArea(in.getMassFlow() / (pool.gasDensity() * velocity));
            out.setKutateladzeNumber(velocity / pool.gasScale());
            out.setCapacityFactor(velocity * Math.sqrt(pool.gasOverDifference()));
        });
    }
}
