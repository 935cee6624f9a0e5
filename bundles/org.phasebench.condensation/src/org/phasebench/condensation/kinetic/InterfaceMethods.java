package org.phasebench.condensation.kinetic;

import static org.phasebench.physics.Constants.GAS_CONSTANT;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.hipparchus.special.Erf;
import org.phasebench.api.Context;
import org.phasebench.api.Formula;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.api.Variable;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.model.InterfaceInputs;
import org.phasebench.condensation.model.InterfaceOutputs;
import org.phasebench.condensation.superheat.BalekjianFit;
import org.phasebench.condensation.superheat.Vapour;
import org.phasebench.physics.Clapeyron;
import org.phasebench.physics.Roots;

/** The net flux of molecules into a liquid surface below saturation. */
final class InterfaceMethods {
    static final String NO_VERDICT =
            "Kinetic theory exceeds Balekjian's measurements 10 to 1600 times. That shows his resistance is "
                    + "not a molecular one, and is no verdict on the kinetic methods.";
    private static final Variable DRIFT = Variable.number("a", "Drift speed over the most probable molecular speed");
    private static final double ROOT_PI = Math.sqrt(Math.PI);
    private static final String FLUXES = "q = h ΔT = m ΔH -- with T_i = T_s − ΔT and T_g = T_s + ΔT_sup";
    private static final String LATENT_FLUXES = "q = h ΔT = m r";

    /** A law that counts the superheat. */
    private interface MassFlux {
        double of(InterfaceInputs in, Vapour vapour, double surface, Context context);
    }

    /** Its mass flux for each kelvin of a vanishing subcooling. */
    private interface Slope {
        double of(InterfaceInputs in, Vapour vapour);
    }

    /** A law that ignores it. */
    private interface Coefficient {
        double of(InterfaceInputs in, Saturation saturation);
    }

    private InterfaceMethods() {}

    static List<Method<InterfaceInputs, InterfaceOutputs>> all() {
        return List.of(
                schrageLinear(),
                schrage(),
                hertzKnudsen(),
                silver(),
                balekjian(BalekjianFit.ON_SUPERHEAT),
                balekjian(BalekjianFit.ON_SURFACE));
    }

    private static Method<InterfaceInputs, InterfaceOutputs> schrageLinear() {
        return kinetic(
                Method.named("schrage-linear", "Schrage, linear")
                        .source("Schrage 1953 for small subcooling, as in Berman 1967", Provenance.CHECKED)
                        .equations("h = (2 f / (2 − f)) K(T_s) r^2 p M / (R T_s^2)")
                        .equations(LATENT_FLUXES)
                        .note("It ignores superheat, and for water lies about 3 % above Schrage's full equation."),
                saturated((in, saturation) -> {
                    double captured = in.getCondensationCoefficient();
                    double temperature = saturation.temperature();
                    return 2
                            * captured
                            / (2 - captured)
                            * Vapour.kineticFactor(in.getFluid(), temperature)
                            * square(saturation.latentHeat())
                            * in.getPressure()
                            * in.getFluid().molarMass()
                            / (GAS_CONSTANT * square(temperature));
                }));
    }

    private static Method<InterfaceInputs, InterfaceOutputs> schrage() {
        return kinetic(
                Method.named("schrage", "Schrage")
                        .source("Schrage 1953, as eqs. 17 and 19 of Balekjian 1956", Provenance.RESTORED)
                        .equations("""
                                m = 2 sqrt(π) a p K(T_g)
                                f (exp(−a^2) + a sqrt(π) (1 + erf(a)) − b) = 2 sqrt(π) a -- solved for a
                                b = (p_sat(T_i) / p) sqrt(T_g / T_i)
                                """)
                        .equations(FLUXES)
                        .equations(Vapour.HEAT_EQUATION)
                        .range(Limit.below(DRIFT, 0.1))
                        .note(
                                "The signs are turned so that condensation is positive. Balekjian's eqs. 30 and 31 divide a by f "
                                        + "and drop a modulus, and so reach f/1.52 where Schrage's limit is 2f/(2 − f)."),
                superheated(InterfaceMethods::withDrift, (in, vapour) -> {
                    double captured = in.getCondensationCoefficient();
                    return 2 * captured / (2 - captured) * kineticSlope(vapour);
                }));
    }

    private static double withDrift(InterfaceInputs in, Vapour vapour, double surface, Context context) {
        if (in.getSuperheat() > 0) {
            context.warn(
                    "Schrage's equation takes the superheat to reach the surface itself, where a few kelvin can stop condensation.");
        }
        double escaping =
                context.saturationAtTemperature(in.getFluid(), surface).pressure()
                        / in.getPressure()
                        * Math.sqrt(vapour.temperature() / surface);
        double captured = in.getCondensationCoefficient();
        double drift = escaping >= 1
                ? 0
                : Roots.between(
                        "the drift of the vapour",
                        a -> captured * (Math.exp(-a * a) + a * ROOT_PI * (1 + Erf.erf(a)) - escaping)
                                - 2 * ROOT_PI * a,
                        0,
                        5);
        return 2
                * ROOT_PI
                * context.note(DRIFT, drift)
                * in.getPressure()
                * Vapour.kineticFactor(in.getFluid(), vapour.temperature());
    }

    private static Method<InterfaceInputs, InterfaceOutputs> hertzKnudsen() {
        return kinetic(
                Method.named("hertz-knudsen", "Hertz-Knudsen")
                        .source("Hertz and Knudsen, as eq. 7 of Balekjian 1956", Provenance.SOURCE)
                        .equations("m = f K(T_i) (p − p_sat(T_i))")
                        .equations(FLUXES)
                        .equations(Vapour.HEAT_EQUATION)
                        .note(
                                "It omits the drift of the vapour, so it is half of Schrage's value at f = 1, and close to it at small f."),
                superheated(
                        (in, vapour, surface, context) -> in.getCondensationCoefficient()
                                * Vapour.kineticFactor(in.getFluid(), surface)
                                * (in.getPressure()
                                        - context.saturationAtTemperature(in.getFluid(), surface)
                                                .pressure()),
                        (in, vapour) -> in.getCondensationCoefficient()
                                * Vapour.kineticFactor(
                                        in.getFluid(), vapour.saturation().temperature())
                                * Clapeyron.slope(vapour.saturation())));
    }

    private static Method<InterfaceInputs, InterfaceOutputs> silver() {
        return kinetic(
                Method.named("silver", "Silver")
                        .source("Silver 1946, as eqs. 10 to 12 of Balekjian 1956", Provenance.RESTORED)
                        .equations("h = f K(T_i) r^2 ρ_v / ((T_i + T_s)/2) -- with T_i = T_s − ΔT")
                        .equations(LATENT_FLUXES)
                        .note(
                                "It ignores superheat. Balekjian prints the density of the liquid, where Clapeyron's slope needs "
                                        + "that of the vapour; with this it meets Hertz-Knudsen, from which it was derived."),
                saturated((in, saturation) -> Vapour.silverCoefficient(
                        in.getFluid(),
                        saturation,
                        saturation.temperature() - in.getSubcooling(),
                        in.getCondensationCoefficient())));
    }

    private static Method<InterfaceInputs, InterfaceOutputs> balekjian(BalekjianFit fit) {
        return fit.description()
                .equations(FLUXES)
                .equations(Vapour.HEAT_EQUATION)
                .fittedTo(InterfaceTask.MEASUREMENTS)
                .formula(superheated(
                        (in, vapour, surface, context) -> {
                            context.note(BalekjianFit.FACTOR, fit.factor(vapour, surface));
                            return fit.massFlux(vapour, surface);
                        },
                        (in, vapour) -> kineticSlope(vapour) / BalekjianFit.DIVISOR));
    }

    private static Method<InterfaceInputs, InterfaceOutputs> kinetic(
            Method.Builder description, Formula<InterfaceInputs, InterfaceOutputs> formula) {
        return description
                .equations(Vapour.KINETIC_EQUATION)
                .rangeNote("An ideal gas, and a subcooling that is small beside the saturation temperature.")
                .accuracy(NO_VERDICT)
                .formula((InterfaceInputs in, InterfaceOutputs out, Context context) -> {
                    formula.calculate(in, out, context);
                    context.remark(NO_VERDICT);
                    if (in.getPressure() > 0.1 * in.getFluid().criticalPressure()) {
                        context.warn(
                                "Above a tenth of the critical pressure the vapour is not the ideal gas that kinetic theory takes.");
                    }
                });
    }

    private static Formula<InterfaceInputs, InterfaceOutputs> saturated(Coefficient law) {
        return (in, out, context) -> {
            Saturation saturation = context.saturation(in.getFluid(), in.getPressure());
            double heat = saturation.latentHeat();
            report(law.of(in, saturation), heat, in, out);
            if (context.explains()) {
                warnOfCurvature(in, saturation, context);
            }
        };
    }

    /** The linear laws follow the tangent to the saturation line, whose error is about half the relative fall. */
    private static void warnOfCurvature(InterfaceInputs in, Saturation saturation, Context context) {
        double surface = Math.max(
                saturation.temperature() - in.getSubcooling(), in.getFluid().tripleTemperature());
        if (in.getFluid().saturationAtTemperature(surface).pressure() < 0.8 * in.getPressure()) {
            context.warn("The subcooling is not small: the vapour pressure of the surface is over a fifth below the "
                    + "pressure, and this linear law reads high by about 10 % or more.");
        }
    }

    private static Formula<InterfaceInputs, InterfaceOutputs> superheated(MassFlux law, Slope slope) {
        return (in, out, context) -> {
            Saturation saturation = context.saturation(in.getFluid(), in.getPressure());
            Vapour vapour = Vapour.of(in.getFluid(), saturation, saturation.temperature() + in.getSuperheat(), context);
            double massFlux = law.of(in, vapour, saturation.temperature() - in.getSubcooling(), context);
            double perKelvin =
                    Walls.isNil(in.getSubcooling()) ? slope.of(in, vapour) : Math.max(0, massFlux) / in.getSubcooling();
            if (perKelvin == 0) {
                context.warn("There is no net condensation: as many molecules leave the surface as reach it, or more.");
            }
            report(perKelvin * vapour.heat(), vapour.heat(), in, out);
        };
    }

    /** Of a law driven by {@link Vapour#drive}, which any superheat makes negative just below saturation. */
    private static double kineticSlope(Vapour vapour) {
        return vapour.superheat() > 0
                ? 0
                : Vapour.kineticFactor(vapour.fluid(), vapour.temperature()) * vapour.driveSlope();
    }

    private static void report(double coefficient, double heat, InterfaceInputs in, InterfaceOutputs out) {
        out.setHeatTransferCoefficient(coefficient);
        out.setHeatFlux(coefficient * in.getSubcooling());
        out.setCondensationFlux(out.getHeatFlux() / heat);
    }
}
