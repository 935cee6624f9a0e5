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
import org.phasebench.jet.model.JetInputs;

/** How heat spreads inside an unbroken jet. Each theory gives a Fourier number, and has its own range. */
public enum Mixing {
    /** Molecular and eddy diffusion in a jet that gravity speeds up and thins. */
    TURBULENT {
        @Override
        public double fourierNumber(Feed feed, JetInputs in, double length, Context context) {
            double w = in.getLiquidVelocity();
            double contraction = in.getContractionCoefficient();
            double z = context.note(FALL, 2 * square(contraction / w) * GRAVITY * length);
            double eddies = in.getEddyCoefficient()
                    * square(w / contraction)
                    / (5 * Math.sqrt(contraction) * GRAVITY * in.getDiameter())
                    * Math.expm1(1.25 * Math.log1p(z));
            return context.note(FOURIER, molecular(feed, in, length) + 4 * eddies);
        }

        @Override
        public Method.Builder describe(Method.Builder method) {
            return method.equations("""
                            F = 4 a L / (w d^2) + 4 ε w^2 ((1 + z)^1.25 − 1) / (5 φ^2.5 g d) -- a is the thermal diffusivity
                            z = 2 φ^2 g L / w^2
                            """)
                    .range(WATER_NEAR_ONE_ATMOSPHERE)
                    .range(
                            Limit.between("diameter", 3e-3, 7.05e-3),
                            Limit.between("length", 0.3, 0.45),
                            Limit.atLeast("liquidVelocity", 0.5),
                            Limit.atMost("liquidVelocity", 1.5)
                                    .advising(
                                            "Zinger found far more heating in thick jets at 10 to 25 m/s. His one figure needs an eddy coefficient of 0.0012 to 0.0018: a hint, not a correlation."))
                    .rangeNote(
                            "An unbroken jet, as in the tests of Zakharov and Chernaya. The margin on pressure is ours.");
        }
    },
    /** Molecular diffusion alone. */
    LAMINAR {
        @Override
        public double fourierNumber(Feed feed, JetInputs in, double length, Context context) {
            noteReynoldsNumber(feed, in, context);
            return context.note(FOURIER, molecular(feed, in, length));
        }

        @Override
        public Method.Builder describe(Method.Builder method) {
            return method.source(
                            "The Graetz problem for plug flow; for jets, Hasson, Luss and Peck 1964",
                            Provenance.CHECKED)
                    .equations("F = 4 a L / (w d^2) -- a is the thermal diffusivity; gravity and contraction cancel")
                    .equations(REYNOLDS_EQUATION)
                    .range(Limit.below(REYNOLDS, 2300)
                            .advising("For a turbulent jet it is only a lower bound on the heating."))
                    .rangeNote("An unbroken jet.")
                    .accuracy(
                            "Exact for its assumptions, and the lower bound for any jet. On tray jets its coefficient is 0.24 to 0.36 times Vasiliev's.");
        }
    };

    public static final String ZINGER = "Zinger 1953, Heating of a jet of water in a vapor-filled space";
    public static final String SERIES_SOURCE = "Kutateladze and Borishansky: the theory behind Eq. 2 of " + ZINGER;

    static final String REYNOLDS_EQUATION = "Re = w d / ν -- at the inlet temperature";
    static final Variable REYNOLDS = Variable.number("Re", "Reynolds number in the hole");
    static final List<Limit> WATER_NEAR_ONE_ATMOSPHERE =
            List.of(Limit.oneOf("fluid", "Water"), Limit.between("pressure", 0.9e5, 1.3e5));

    private static final Variable FOURIER = Variable.number("F", "Fourier number on the radius");
    private static final Variable FALL = Variable.number("z", "Dimensionless fall");

    public abstract double fourierNumber(Feed feed, JetInputs in, double length, Context context);

    /** Adds the equation of the Fourier number and the range. */
    public abstract Method.Builder describe(Method.Builder method);

    static void noteReynoldsNumber(Feed feed, JetInputs in, Context context) {
        context.note(
                REYNOLDS,
                in.getLiquidVelocity() * in.getDiameter() / feed.inlet().kinematicViscosity());
    }

    private static double molecular(Feed feed, JetInputs in, double length) {
        return 4 * feed.mean().thermalDiffusivity() * length / (in.getLiquidVelocity() * square(in.getDiameter()));
    }
}
