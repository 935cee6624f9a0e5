package org.phasebench.condensation.tube;

import static org.phasebench.physics.Constants.GAS_CONSTANT;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourth;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.condensation.film.CrossFlow;
import org.phasebench.condensation.film.Film;
import org.phasebench.condensation.model.TubeInputs;
import org.phasebench.condensation.model.TubeOutputs;
import org.phasebench.physics.Roots;

/** Laminar film condensation on one horizontal tube. */
final class TubeMethods {
    private static final Variable INTERFACE_RESISTANCE =
            new Variable("R_i", "Resistance of the interface", Kind.THERMAL_RESISTANCE);
    private static final Variable FILM_DROP =
            new Variable("x", "Temperature drop across the film", Kind.TEMPERATURE_DIFFERENCE);
    private static final Variable SUCTION = Variable.number("G", "Suction parameter");
    private static final Variable SHEAR_FACTOR = Variable.number("χ", "Shear factor");
    private static final Limit STILL =
            CrossFlow.stillVapour("Shear thins the film, so this reads low; compare the shear methods.");
    private static final String SHEAR_FACTOR_EQUATIONS = """
            χ = 0.9 (1 + 1/G)^(1/3)
            G = (k ΔT / (μ r_e)) sqrt(ρ μ / (ρ_v μ_v))
            """;

    private interface Coefficient {
        double of(Film film, TubeInputs in, Context context);
    }

    private TubeMethods() {}

    static List<Method<TubeInputs, TubeOutputs>> all() {
        return List.of(nusselt(), silver(), shekriladzeGomelauri(), fujii(), rose());
    }

    private static Method<TubeInputs, TubeOutputs> nusselt() {
        return method(
                Method.named("nusselt", "Nusselt")
                        .source("Nusselt 1916", Provenance.CHECKED)
                        .equations("h = 0.728 B^(1/4) k / D")
                        .range(STILL)
                        .accuracy("Commonly ±15 %. Shear adds 1 to 6 % at F = 100.")
                        .note("Berman measured clearly more than this in moving steam, even at 9 to 80 kPa."),
                (film, in, context) -> film.stillCoefficient(in.getDiameter()));
    }

    private static Method<TubeInputs, TubeOutputs> silver() {
        return method(
                Method.named("silver", "Silver")
                        .source("Silver's interface resistance, as eqs. 4 and 6 of Berman 1953", Provenance.SOURCE)
                        .equations("""
                                R_i = sqrt(2 π R / M) T_s^1.5 / (f ρ_v r^2)
                                h_N = 0.728 B^(1/4) k / D
                                q = h_N ΔT^(1/4) x^(3/4)
                                x + R_i q = ΔT -- solved for the drop x across the film
                                h = q / ΔT
                                """)
                        .range(
                                STILL,
                                Limit.oneOf("fluid", "Water"),
                                Limit.between("condensationCoefficient", 0.02, 0.04))
                        .note("Berman prints the resistance in technical units; this form returns his constant."),
                TubeMethods::withInterface);
    }

    private static double withInterface(Film film, TubeInputs in, Context context) {
        Saturation surface = film.surface();
        double resistance = context.note(
                INTERFACE_RESISTANCE,
                Math.sqrt(2
                                * Math.PI
                                * GAS_CONSTANT
                                * cube(surface.temperature())
                                / in.getFluid().molarMass())
                        / (in.getCondensationCoefficient()
                                * surface.vapour().density()
                                * square(surface.latentHeat())));
        double still = film.stillCoefficient(in.getDiameter());
        // In the fourth root of the film's share of the subcooling, the balance is a polynomial.
        double root = film.drop() == 0
                ? 0
                : Roots.between("the drop across the film", s -> fourth(s) + resistance * still * cube(s) - 1, 0, 1);
        context.note(FILM_DROP, fourth(root) * film.drop());
        if (in.getCondensationCoefficient() < 0.1) {
            context.warn(
                    "So small a condensation coefficient is a pessimistic bound: later work puts clean water near 1.");
        }
        return film.drop() == 0 ? 1 / resistance : still * cube(root);
    }

    private static Method<TubeInputs, TubeOutputs> shekriladzeGomelauri() {
        return sheared(
                Method.named("shekriladze-gomelauri", "Shekriladze-Gomelauri")
                        .source("Shekriladze and Gomelauri 1966", Provenance.CHECKED)
                        .equations("h = 0.64 sqrt(Re + sqrt(Re^2 + 1.69 B)) k / D")
                        .note("Written so that it holds in still vapour, where it gives 1.002 of Nusselt's value."),
                (film, in, context) -> film.shearedCoefficient(in.getDiameter(), in.getVapourVelocity()));
    }

    private static Method<TubeInputs, TubeOutputs> fujii() {
        return sheared(
                Method.named("fujii", "Fujii-Uehara-Kurata")
                        .source("Fujii, Uehara and Kurata 1972", Provenance.CHECKED)
                        .equations("h = (χ^4 Re^2 + 0.276 B)^(1/4) k / D")
                        .equations(SHEAR_FACTOR_EQUATIONS)
                        .note("In still vapour it gives 0.996 of Nusselt's value."),
                (film, in, context) -> {
                    double diameter = in.getDiameter();
                    double shear = fourth(shearFactor(film, context))
                            * square(film.shearReynolds(diameter, in.getVapourVelocity()));
                    return fourthRoot(shear + 0.276 * film.gravityNumber(diameter))
                            * film.liquid().conductivity()
                            / diameter;
                });
    }

    private static Method<TubeInputs, TubeOutputs> rose() {
        return sheared(
                Method.named("rose", "Rose")
                        .source("Rose 1984", Provenance.UNCONFIRMED)
                        .equations("h = (χ Re + 0.728 sqrt(B)) / (Re^2 + 3.44 Re sqrt(B) + B)^(1/4) k / D")
                        .equations(SHEAR_FACTOR_EQUATIONS)
                        .accuracy(
                                "For steam at 5 kPa and 30 m/s, 4 K above a 25 mm tube, it gives 2.15 times Nusselt's "
                                        + "value, where Butterworth's method, which allows for separation, gives 1.39."),
                (film, in, context) -> {
                    double reynolds = film.shearReynolds(in.getDiameter(), in.getVapourVelocity());
                    double gravity = Math.sqrt(film.gravityNumber(in.getDiameter()));
                    double nusselt = (shearFactor(film, context) * reynolds + 0.728 * gravity)
                            / fourthRoot(square(reynolds) + 3.44 * reynolds * gravity + square(gravity));
                    return nusselt * film.liquid().conductivity() / in.getDiameter();
                });
    }

    private static double shearFactor(Film film, Context context) {
        State liquid = film.liquid();
        State vapour = film.surface().vapour();
        double suction = context.note(
                SUCTION,
                liquid.conductivity()
                        * film.drop()
                        / (liquid.viscosity() * film.heat())
                        * Math.sqrt(liquid.density() * liquid.viscosity() / (vapour.density() * vapour.viscosity())));
        return context.note(SHEAR_FACTOR, 0.9 * Math.cbrt(1 + 1 / suction));
    }

    private static Method<TubeInputs, TubeOutputs> sheared(Method.Builder description, Coefficient law) {
        return method(description.range(Limit.below(CrossFlow.REYNOLDS, 1e6)), (film, in, context) -> {
            double coefficient = law.of(film, in, context);
            if (context.explains() && coefficient > 1.25 * film.stillCoefficient(in.getDiameter())) {
                context.warn(
                        "This theory ignores separation of the vapour flow, and tends to read high in fast vapour.");
            }
            return coefficient;
        });
    }

    private static Method<TubeInputs, TubeOutputs> method(Method.Builder description, Coefficient law) {
        return description
                .equations(Film.TUBE_EQUATIONS)
                .equations(Film.EQUATIONS)
                .equations("Γ = π D h ΔT / r_e")
                .range(Film.LAMINAR)
                .formula((TubeInputs in, TubeOutputs out, Context context) -> {
                    Film film = Film.of(in, context);
                    CrossFlow.noteGroups(film, in, context);
                    double coefficient = law.of(film, in, context);
                    if (film.drop() == 0 && !Double.isFinite(coefficient)) {
                        throw Film.vanished();
                    }
                    double flow = film.flowPerLength(coefficient * film.drop(), in.getDiameter());
                    out.setHeatTransferCoefficient(coefficient);
                    out.setHeatFlux(coefficient * film.drop());
                    out.setCondensateFlowPerLength(flow);
                    out.setRatioToNusselt(coefficient / film.stillCoefficient(in.getDiameter()));
                    out.setFilmReynolds(film.tubeReynolds(flow));
                    out.setSaturationTemperature(film.surface().temperature());
                });
    }
}
