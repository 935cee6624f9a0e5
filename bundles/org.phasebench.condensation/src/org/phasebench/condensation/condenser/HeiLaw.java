package org.phasebench.condensation.condenser;

import static org.phasebench.physics.Constants.ICE_POINT;

import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.condensation.model.CondenserInputs;

/** The square-root law of the Heat Exchange Institute. */
final class HeiLaw implements OverallLaw {
    /** For inlet water at 30, 40 and so on to 120 °F. */
    private static final double[] TEMPERATURE_FACTORS = {
        0.650, 0.743, 0.834, 0.923, 1.000, 1.045, 1.075, 1.100, 1.123, 1.143
    };

    private static final Variable CONSTANT = Variable.number("C", "Constant for the tube diameter");
    private static final Variable TEMPERATURE_FACTOR = Variable.number("F_t", "Temperature factor");

    @Override
    public Method.Builder description() {
        return Method.named("hei", "HEI")
                .source("Heat Exchange Institute, Standards for Steam Surface Condensers", Provenance.CHECKED)
                .equations("""
                        U = C sqrt(w) F_t f_m a -- in SI
                        -- C is 2746 for D up to 20.6 mm, 2705 up to 27 mm, and 2664 above
                        -- F_t is 0.650, 0.743, 0.834, 0.923 and 1 for T_1 of 30, 40, 50, 60 and 70 °F
                        -- F_t is 1.045, 1.075, 1.100, 1.123 and 1.143 for T_1 of 80, 90, 100, 110 and 120 °F
                        -- F_t is linear between these, and keeps its end values beyond them
                        """)
                .range(
                        Limit.between("diameter", 0.0158, 0.032),
                        Limit.between(Duty.VELOCITY, 0.9, 3.6),
                        Limit.atLeast("terminalDifference", 2.8))
                .caution("For comparison, not for guarantees: those need the standard itself.")
                .note("A material factor of 1 means admiralty brass 1.24 mm thick. There is no effect of part load.");
    }

    @Override
    public double coefficient(Duty duty) {
        CondenserInputs in = duty.in();
        return constant(in)
                * Math.sqrt(duty.velocity())
                * temperatureFactor(in)
                * in.getMaterialFactor()
                * in.getCleanliness();
    }

    @Override
    public void explain(Duty duty, Context context) {
        context.note(CONSTANT, constant(duty.in()));
        context.note(TEMPERATURE_FACTOR, temperatureFactor(duty.in()));
        if (duty.velocity() > 2.44) {
            context.warn(
                    "Above {} the standard's table falls below this law, by 3.4 % at {}.",
                    Kind.VELOCITY.of(2.44), Kind.VELOCITY.of(3.66));
        }
        if (duty.loadFraction() < 1) {
            context.remark("This method makes no allowance for part load.");
        }
    }

    private static double constant(CondenserInputs in) {
        // A diameter typed in other units must not slip over an edge by its last digit.
        double diameter = in.getDiameter() - 1e-12;
        return diameter <= 0.0206 ? 2746 : diameter <= 0.027 ? 2705 : 2664;
    }

    private static double temperatureFactor(CondenserInputs in) {
        double fahrenheit = 32 + 1.8 * (in.getWaterInletTemperature() - ICE_POINT);
        int last = TEMPERATURE_FACTORS.length - 1;
        double place = Math.clamp((fahrenheit - 30) / 10, 0, last);
        int below = Math.min((int) place, last - 1);
        return TEMPERATURE_FACTORS[below]
                + (place - below) * (TEMPERATURE_FACTORS[below + 1] - TEMPERATURE_FACTORS[below]);
    }
}
