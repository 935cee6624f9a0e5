package org.phasebench.condensation.condenser;

import static org.phasebench.physics.Constants.ICE_POINT;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;

/** Berman's fit to tests of plant condensers. */
final class BermanLaw implements OverallLaw {
    /** In °C. Here the load below which the coefficient falls reaches zero. */
    private static final double HOTTEST_WATER = 75;

    private static final Variable VELOCITY_FACTOR = Variable.number("Φ_w", "Velocity factor");
    private static final Variable TEMPERATURE_FACTOR = Variable.number("Φ_t", "Temperature factor");
    private static final Variable PASS_FACTOR = Variable.number("Φ_z", "Pass factor");
    private static final Variable LOAD_FACTOR = Variable.number("Φ_d", "Load factor");

    @Override
    public Method.Builder description() {
        return Method.named("berman", "Berman")
                .source("Berman 1953, eqs. 26 to 29", Provenance.RESTORED)
                .equations("""
                        U = 4070.5 a f_m Φ_w Φ_t Φ_z Φ_d -- in W/(m² K)
                        Φ_w = (1.1 w / (1000 d)^(1/4))^n -- in SI
                        n = 0.12 a (1 + 0.15 t_1) -- t_1 is T_1 in °C
                        Φ_t = 1 − 0.00042 sqrt(a) (35 − t_1)^2
                        Φ_z = 1 + (z − 2) (1 − t_1/35) / 10
                        Φ_d = δ (2 − δ) -- for δ below 1, and otherwise 1
                        δ = λ / (0.9 − 0.012 t_1) -- λ is the load fraction, 1 in sizing
                        """)
                .range(Limit.atMost("waterInletTemperature", ICE_POINT + 35), Limit.between(Duty.VELOCITY, 0.9, 3))
                .rangeNote("Brass tubes.")
                .accuracy("Fitted to plant tests, with no figure stated. He calls Φ_z and Φ_d first approximations.")
                .note(
                        "The scan lacks the leading factor a. Without it fouling would improve a condenser in cold water, "
                                + "and the later handbook form has it.")
                .note("4070.5 is 3500 kcal/(m² h K). The root of the bore in mm is the fourth; the caption of his "
                        + "Fig. 19 shows a square root in error.");
    }

    @Override
    public List<Limit> ratingRange() {
        return List.of(Limit.atMost("loadFraction", 1));
    }

    @Override
    public double coefficient(Duty duty) {
        if (inlet(duty) >= HOTTEST_WATER) {
            throw new NoResult(
                    "Berman's formula has no meaning for cooling water at {} or warmer.",
                    Kind.TEMPERATURE.of(ICE_POINT + HOTTEST_WATER));
        }
        if (duty.loadFraction() == 0) {
            throw new NoResult("At a load fraction of 0 Berman's coefficient is 0, which fixes no pressure.");
        }
        return 4070.5
                * duty.in().getCleanliness()
                * duty.in().getMaterialFactor()
                * velocityFactor(duty)
                * temperatureFactor(duty)
                * passFactor(duty)
                * loadFactor(duty);
    }

    @Override
    public void explain(Duty duty, Context context) {
        context.note(VELOCITY_FACTOR, velocityFactor(duty));
        context.note(TEMPERATURE_FACTOR, temperatureFactor(duty));
        context.note(PASS_FACTOR, passFactor(duty));
        if (context.note(LOAD_FACTOR, loadFactor(duty)) < 1) {
            context.remark(
                    "The coefficient is cut for part load, by a factor that Berman calls a first approximation.");
        }
        if (duty.in().getMaterialFactor() != 1) {
            context.remark("Berman's formula was fitted to brass tubes; a factor for another metal is an estimate.");
        }
    }

    /** In °C. */
    private static double inlet(Duty duty) {
        return duty.in().getWaterInletTemperature() - ICE_POINT;
    }

    private static double velocityFactor(Duty duty) {
        double exponent = 0.12 * duty.in().getCleanliness() * (1 + 0.15 * inlet(duty));
        return Math.pow(1.1 * duty.velocity() / fourthRoot(1000 * duty.bore()), exponent);
    }

    private static double temperatureFactor(Duty duty) {
        return 1 - 0.42e-3 * Math.sqrt(duty.in().getCleanliness()) * square(35 - inlet(duty));
    }

    private static double passFactor(Duty duty) {
        return 1 + (duty.in().getPasses() - 2) / 10.0 * (1 - inlet(duty) / 35);
    }

    private static double loadFactor(Duty duty) {
        double load = duty.loadFraction() / (0.9 - 0.012 * inlet(duty));
        return load < 1 ? load * (2 - load) : 1;
    }
}
