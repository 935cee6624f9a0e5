package org.phasebench.bubbling.carryover;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Field;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.bubbling.model.CarryoverInputs;
import org.phasebench.bubbling.model.CarryoverOutputs;
import org.phasebench.bubbling.pool.Pool;

/** The laws for the drops that a gas carries up from a pool. */
final class CarryoverMethods {
    private static final Limit PRESSURES = Limit.between("pressure", 1e5, 18.5e6);
    private static final Variable ARCHIMEDES = Variable.number("Ar", "Archimedes number");
    private static final Variable LOAD = Variable.number("J", "Dimensionless gas velocity");
    private static final Variable ALLOWED_LOAD = Variable.number("J_a", "Dimensionless allowable velocity");
    private static final Variable HEIGHT = Variable.number("H_r", "Height over the Laplace length");
    private static final Variable REACH = Variable.number("H_t", "Reach of thrown drops over the Laplace length");
    private static final Variable VISCOSITY_NUMBER = Variable.number("N", "Gas viscosity number");
    private static final Variable OVER_HIGH_FLUX =
            Variable.number("J/J_h", "Load over that at which the high-flux regime begins");

    private CarryoverMethods() {}

    static List<Method<CarryoverInputs, CarryoverOutputs>> all() {
        return List.of(sterman(), kataokaIshii());
    }

    private static Method<CarryoverInputs, CarryoverOutputs> sterman() {
        return Method.named("sterman", "Sterman")
                .source("Sterman 1958", Provenance.UNCONFIRMED)
                .equations("""
                        E = 6.09 10^9 (j^2 / (g H))^1.38 (L_c / H)^0.92 Ar^(−1.1)
                        Ar = g L_c^3 Δρ / (ν_l^2 ρ_g)
                        j_a = j (E_a / E)^(1/2.76)
                        """)
                .equations(Pool.LENGTH_EQUATION)
                .range(
                        Pool.WATER,
                        Pool.OWN_VAPOUR,
                        PRESSURES,
                        Limit.between("entrainment", 1e-5, 5e-4),
                        Limit.between("height", 0.5, 0.9))
                .note(
                        "The limits on entrainment and height are ours, from the trends that Kutateladze and Styrikovich report.")
                .formula((in, out, context) -> {
                    Pool pool = Pool.of(in, context);
                    double archimedes = context.note(
                            ARCHIMEDES,
                            GRAVITY
                                    * cube(pool.laplaceLength())
                                    / (square(pool.kinematicViscosity()) * pool.gasOverDifference()));
                    double factor =
                            6.09e9 * Math.pow(pool.laplaceLength() / in.getHeight(), 0.92) * Math.pow(archimedes, -1.1);
                    double scale = Math.sqrt(GRAVITY * in.getHeight());
                    if (in.getAllowableEntrainment() < 1e-5) {
                        context.warn(
                                "The allowable entrainment is below 0.001 %, where the allowable load is an extrapolation.");
                    }
                    fill(
                            in,
                            out,
                            pool,
                            factor * Math.pow(in.getSuperficialGasVelocity() / scale, 2.76),
                            scale * Math.pow(in.getAllowableEntrainment() / factor, 1 / 2.76));
                });
    }

    private static Method<CarryoverInputs, CarryoverOutputs> kataokaIshii() {
        return Method.named("kataoka-ishii", "Kataoka-Ishii")
                .source("Kataoka and Ishii 1984, on pool entrainment", Provenance.UNCONFIRMED)
                .equations("""
                        E = B max(2.213 J / H_r, 5.417 10^6 (J / H_r)^3) -- for H_r below H_t
                        B = N^1.5 D_r^1.25 X^(−0.31)
                        E = 7.13 10^(−4) N^0.5 X^(−1) exp(−0.205 H / D) J^3 -- for H_r from H_t
                        H_t = 1970 N^0.33 D_r^0.42 X^0.23
                        E_max = 0.00484 / X -- at the surface; it caps E, but j_a, at which E = E_a, ignores it
                        J = j / U_g
                        J_a = j_a / U_g
                        H_r = H / L_c
                        D_r = D / L_c
                        X = ρ_g / Δρ
                        N = μ_g / sqrt(ρ_g σ L_c)
                        J_h = 5.7 10^(−4) H_r N^(−0.5) D_r^(−0.42) X^0.1 -- for the range
                        """)
                .equations(Pool.GAS_SCALE_EQUATION)
                .equations(Pool.LENGTH_EQUATION)
                .range(
                        Pool.WATER,
                        Limit.oneOf("gas", Field.NONE, "Air"),
                        PRESSURES,
                        Limit.atMost("diameter", 0.5)
                                .advising(
                                        "It is from laboratory columns. Its growth with the diameter cannot hold for a full-size drum."),
                        Limit.atMost(ALLOWED_LOAD, 3.2)
                                .advising(
                                        "This limit is ours: gas so fast floods the vessel, so the allowable velocity means nothing."),
                        Limit.below(OVER_HIGH_FLUX, 1)
                                .when(Limit.above(OVER_HIGH_FLUX, 0))
                                .advising("Entrainment then rises much more steeply than this."))
                .note("The entrainment jumps at the height that thrown drops reach.")
                .formula(CarryoverMethods::poolEntrainment);
    }

    private static void poolEntrainment(CarryoverInputs in, CarryoverOutputs out, Context context) {
        Pool pool = Pool.of(in, context);
        double x = pool.gasOverDifference();
        double width = in.getDiameter() / pool.laplaceLength();
        double load = context.note(LOAD, in.getSuperficialGasVelocity() / pool.gasScale());
        double height = context.note(HEIGHT, in.getHeight() / pool.laplaceLength());
        double n = context.note(
                VISCOSITY_NUMBER,
                pool.phases().gas().viscosity()
                        / Math.sqrt(pool.gasDensity() * pool.surfaceTension() * pool.laplaceLength()));
        double widthFactor = Math.pow(width, 0.42);
        double allowed = in.getAllowableEntrainment();
        double entrainment;
        double allowedLoad;
        if (height < context.note(REACH, 1970 * Math.pow(n, 0.33) * widthFactor * Math.pow(x, 0.23))) {
            context.remark("The outlet is within reach of drops thrown up from the surface.");
            context.note(OVER_HIGH_FLUX, load / height * Math.sqrt(n) * widthFactor / (5.7e-4 * Math.pow(x, 0.1)));
            double b = n * Math.sqrt(n) * width * fourthRoot(width) * Math.pow(x, -0.31);
            entrainment = b * Math.max(2.213 * load / height, 5.417e6 * cube(load / height));
            allowedLoad = height * Math.min(allowed / (2.213 * b), Math.cbrt(allowed / (5.417e6 * b)));
        } else {
            context.remark("Only drops that the gas can carry reach the outlet.");
            double c = 7.13e-4 * Math.sqrt(n) / x * Math.exp(-0.205 * in.getHeight() / in.getDiameter());
            entrainment = c * cube(load);
            allowedLoad = Math.cbrt(allowed / c);
            if (Double.isInfinite(allowedLoad)) {
                throw new NoResult(
                        "The space is so tall and narrow that the formula lets no drop through, at any load.");
            }
        }
        fill(
                in,
                out,
                pool,
                Math.min(entrainment, 4.84e-3 / x),
                context.note(ALLOWED_LOAD, allowedLoad) * pool.gasScale());
    }

    private static void fill(
            CarryoverInputs in, CarryoverOutputs out, Pool pool, double entrainment, double allowable) {
        out.setEntrainment(entrainment);
        out.setMoisture(entrainment / (1 + entrainment));
        out.setAllowableVelocity(allowable);
        out.setAllowableMassFlux(pool.gasDensity() * allowable);
        out.setAllowableVolumeLoad(allowable / in.getHeight());
    }
}
