package org.phasebench.pipeflow.fallingfilm;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import java.util.function.BiConsumer;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.physics.Phases;
import org.phasebench.physics.Roots;
import org.phasebench.pipeflow.flow.Ranges;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.model.FilmInputs;
import org.phasebench.pipeflow.model.FilmOutputs;

/** The thickness of a falling film and, where a method has one, its coefficient. */
final class FilmMethods {
    private static final Variable REYNOLDS = Variable.number("Re", "Reynolds number Γ/μ_l");
    private static final Variable PRANDTL = Variable.number("Pr", "Liquid Prandtl number");
    private static final Variable SCALE = new Variable("L", "Viscous length", Kind.FINE_SIZE);
    private static final Limit NO_SHEAR =
            Limit.between("interfacialShear", 0, 0).advising("Only Nusselt allows for shear.");
    private static final Limit TURBULENT = Limit.above(REYNOLDS, 400);
    /** The edge of the viscous sublayer, in wall units. */
    private static final double SUBLAYER = 11.6;

    private record Film(State liquid, double buoyancy, double shear, double reynolds, double scale, Context context) {
        double smoothThickness() {
            return scale * Math.cbrt(3 * reynolds);
        }

        double brauerThickness() {
            return 0.302 * Math.cbrt(3) * scale * Math.pow(reynolds, 8.0 / 15);
        }

        void conducting(double thickness, FilmOutputs out) {
            out.setFilmThickness(thickness);
            out.setHeatTransferCoefficient(liquid.conductivity() / thickness);
        }
    }

    private FilmMethods() {}

    static List<Method<FilmInputs, FilmOutputs>> all() {
        return List.of(chunSeban(), nusselt(), kapitsa(), kutateladze(), brauer(), takahamaKato());
    }

    private static Method<FilmInputs, FilmOutputs> chunSeban() {
        return method(
                Method.named("chun-seban", "Chun-Seban")
                        .source("Chun and Seban 1971", Provenance.ADAPTED)
                        .equations("""
                                h = (k_l/L) max(0.822 (4 Re)^(−0.22), 0.0038 (4 Re)^0.4 Pr^0.65)
                                δ = L max((3 Re)^(1/3), 0.302 (3 Re^1.6)^(1/3))
                                """)
                        .range(Limit.between(REYNOLDS, 80, 5250), Limit.between(PRANDTL, 1.7, 5.7), NO_SHEAR)
                        .rangeNote("The tests were on water that evaporated from its surface, with no bubbles.")
                        .note(
                                "The authors give only the coefficient. The thickness is the larger of Nusselt's and Brauer's."),
                (film, out) -> {
                    double prandtl = film.context.note(PRANDTL, film.liquid.prandtlNumber());
                    double wavy = 0.822 * Math.pow(4 * film.reynolds, -0.22);
                    double turbulent = 0.0038 * Math.pow(4 * film.reynolds, 0.4) * Math.pow(prandtl, 0.65);
                    out.setFilmThickness(Math.max(film.smoothThickness(), film.brauerThickness()));
                    out.setHeatTransferCoefficient(film.liquid.conductivity() / film.scale * Math.max(wavy, turbulent));
                });
    }

    private static Method<FilmInputs, FilmOutputs> nusselt() {
        return method(
                Method.named("nusselt", "Nusselt")
                        .source("Nusselt 1916, as in " + Ranges.BOOK + "eqs. 3-17, 3-18 and 3-51", Provenance.RESTORED)
                        .equations("Γ ν_l = g Δρ δ^3/3 + τ δ^2/2\nh = k_l/δ")
                        .range(Limit.below(REYNOLDS, 50)),
                (film, out) -> {
                    double smooth = film.smoothThickness();
                    // Gas that blows upward holds up a film of this thickness with no net flow.
                    double held = -1.5 * film.shear / film.buoyancy;
                    double pull = -held / smooth;
                    film.conducting(
                            smooth == 0
                                    ? Math.max(0, held)
                                    : smooth
                                            * Roots.between(
                                                    "the thickness",
                                                    r -> square(r) * (r + pull) - 1,
                                                    0,
                                                    1 + 2 * Math.max(0, -pull)),
                            out);
                    if (-film.shear > film.buoyancy * out.getFilmThickness() / 2) {
                        film.context.warn("The gas drags the surface of the film upward: check the tube for flooding.");
                    }
                });
    }

    private static Method<FilmInputs, FilmOutputs> kapitsa() {
        return method(
                Method.named("kapitsa", "Kapitsa")
                        .source("Kapitsa 1948, as in " + Ranges.BOOK + "eqs. 3-33 to 3-35", Provenance.ADAPTED)
                        .equations("δ = L (2.4 Re)^(1/3)\nh = k_l/δ")
                        .range(Limit.between(REYNOLDS, 30, 400), NO_SHEAR)
                        .note(
                                "2.4 is 3 times the wave factor of 0.8. Conduction across the mean thickness is an extension."),
                (film, out) -> film.conducting(film.scale * Math.cbrt(2.4 * film.reynolds), out));
    }

    private static Method<FilmInputs, FilmOutputs> kutateladze() {
        return method(
                Method.named("kutateladze", "Kutateladze")
                        .source(Ranges.BOOK + "eqs. 3-46 to 3-48", Provenance.RESTORED)
                        .equations("""
                                δ = L η^(2/3)
                                Re = η (9.1 + 2.5 ln(η/11.6)) − 38.28 -- for Re above 67.28
                                η = sqrt(2 Re) -- otherwise
                                """)
                        .range(TURBULENT, NO_SHEAR)
                        .accuracy("Within 0.3 % of Takahama-Kato at Re = 400 and 1000, and 10 % above it at 10000.")
                        .note(
                                "Rederived by integrating the authors' two-layer velocity profile, which gives the legible entries of their Table 3-1."),
                (film, out) -> {
                    double eta = Math.sqrt(2 * film.reynolds);
                    if (eta > SUBLAYER) {
                        eta = Roots.between(
                                "the thickness",
                                y -> y * (9.1 + 2.5 * Math.log(y / SUBLAYER)) - 38.28 - film.reynolds,
                                SUBLAYER / 2,
                                film.reynolds);
                    }
                    out.setFilmThickness(film.scale * square(Math.cbrt(eta)));
                });
    }

    private static Method<FilmInputs, FilmOutputs> brauer() {
        return method(
                Method.named("brauer", "Brauer")
                        .source("Brauer 1956", Provenance.UNCONFIRMED)
                        .equations("δ = 0.302 L (3 Re^1.6)^(1/3)")
                        .range(TURBULENT, NO_SHEAR),
                (film, out) -> out.setFilmThickness(film.brauerThickness()));
    }

    private static Method<FilmInputs, FilmOutputs> takahamaKato() {
        return method(
                Method.named("takahama-kato", "Takahama-Kato")
                        .source("Takahama and Kato 1980", Provenance.UNCONFIRMED)
                        .equations("δ = 0.228 L (4 Re)^0.526")
                        .range(TURBULENT, NO_SHEAR),
                (film, out) -> out.setFilmThickness(0.228 * film.scale * Math.pow(4 * film.reynolds, 0.526)));
    }

    private static Method<FilmInputs, FilmOutputs> method(
            Method.Builder description, BiConsumer<Film, FilmOutputs> model) {
        return description
                .equations("Re = Γ/μ_l\nL = (ν_l^2 ρ_l/(g Δρ))^(1/3)\nu = Γ/(ρ_l δ)")
                .formula((in, out, context) -> {
                    Phases phases = States.of(in, context);
                    State liquid = phases.liquid();
                    double buoyancy = GRAVITY * phases.densityDifference();
                    double reynolds = context.note(REYNOLDS, in.getWettingRate() / liquid.viscosity());
                    double scale =
                            context.note(SCALE, Math.cbrt(square(liquid.viscosity()) / (liquid.density() * buoyancy)));
                    model.accept(new Film(liquid, buoyancy, in.getInterfacialShear(), reynolds, scale, context), out);
                    if (out.getFilmThickness() == 0 && out.isSetHeatTransferCoefficient()) {
                        out.unsetHeatTransferCoefficient();
                        context.remark(
                                "With no flow there is no film. Its coefficient grows without bound, and is left out.");
                    }
                    out.setLiquidVelocity(
                            reynolds == 0 ? 0 : in.getWettingRate() / (liquid.density() * out.getFilmThickness()));
                    out.setFilmReynolds(4 * reynolds);
                });
    }
}
