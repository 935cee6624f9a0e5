package org.phasebench.condensation.hottube;

import static org.phasebench.physics.Constants.ATMOSPHERE;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourthRoot;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.condensation.film.Film;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.model.SuperheatedInputs;
import org.phasebench.condensation.model.SuperheatedOutputs;
import org.phasebench.condensation.superheat.BalekjianFit;
import org.phasebench.condensation.superheat.HotVapourTube;
import org.phasebench.condensation.superheat.Vapour;
import org.phasebench.physics.Radiation;

/** The flux to a wet tube in superheated vapour. The water-cooled tube has a method for each of these. */
public final class SuperheatedMethods {
    private static final Variable JAKOB = Variable.number("Ja", "Heat of subcooling over ΔH");
    private static final Variable WET_FLUX = new Variable("q_wet", "Heat flux to a wet tube", Kind.HEAT_FLUX);
    private static final String BALANCE = "q_wet = q_f(T_i, ΔH) = m ΔH -- solved for T_i";

    /** @param drop across the film */
    private record Wet(double heatFlux, double massFlux, double drop, State liquid) {
        static Wet through(HotVapourTube tube, double drop, Context context) {
            State liquid = tube.liquid(drop, context);
            double flux = tube.filmFlux(liquid, drop, tube.vapour().heat());
            return new Wet(flux, flux / tube.vapour().heat(), drop, liquid);
        }
    }

    /** Asked only of a wall below saturation. */
    private interface WetLaw {
        Wet of(HotVapourTube tube, Context context);
    }

    private SuperheatedMethods() {}

    public static List<Method<SuperheatedInputs, SuperheatedOutputs>> all() {
        return List.of(
                nusselt(),
                rohsenow(),
                balekjian(BalekjianFit.ON_SUPERHEAT),
                balekjian(BalekjianFit.ON_SURFACE),
                silverCornell());
    }

    private static Method<SuperheatedInputs, SuperheatedOutputs> nusselt() {
        return method(
                Method.named("nusselt-superheat", "Nusselt with superheat")
                        .source(
                                "Nusselt 1916 with the superheat added to the latent heat, as eq. 1 of Balekjian 1956",
                                Provenance.SOURCE)
                        .equations("""
                                T_i = T_s
                                q_wet = q_f(T_s, ΔH) = m ΔH
                                """)
                        .range(
                                Limit.atMost(Vapour.SUPERHEAT, 111),
                                Limit.between("pressure", ATMOSPHERE, 5 * ATMOSPHERE)
                                        .advising(
                                                "These are the pressures that Balekjian gives; the rule is in common use beyond them."))
                        .accuracy("Balekjian finds it 15 to 25 % high at 55 to 111 K of superheat."),
                (tube, context) -> Wet.through(tube, tube.subcooling(), context));
    }

    private static Method<SuperheatedInputs, SuperheatedOutputs> rohsenow() {
        return method(
                Method.named("rohsenow", "Rohsenow")
                        .source("Rohsenow 1956, with Bromley's constant", Provenance.CHECKED)
                        .equations("""
                                T_i = T_s
                                q_wet = 0.728 (k^3 ρ (ρ − ρ_v) g r_e / (μ D))^(1/4) (T_s − T_w)^(3/4) = m r_e -- ρ_v is saturated
                                r_e = ΔH + 0.68 c_p (T_s − T_w)
                                Ja = c_p (T_s − T_w) / ΔH
                                """)
                        .range(Limit.below(JAKOB, 1))
                        .note(
                                "The scan of Balekjian's eq. 4 has 0.60 for the standard 0.68. The condensate leaves subcooled."),
                (tube, context) -> {
                    double drop = tube.subcooling();
                    State liquid = tube.liquid(drop, context);
                    Vapour vapour = tube.vapour();
                    double jakob = context.note(JAKOB, liquid.specificHeat() * drop / vapour.heat());
                    double heat = context.note(Film.HEAT, vapour.heat() * (1 + 0.68 * jakob));
                    double weight = new Film(vapour.saturation(), liquid, drop).weight();
                    double flux = 0.728
                            * fourthRoot(cube(liquid.conductivity() * drop)
                                    * weight
                                    * heat
                                    / (liquid.viscosity() * tube.diameter()));
                    return new Wet(flux, flux / heat, drop, liquid);
                });
    }

    private static Method<SuperheatedInputs, SuperheatedOutputs> balekjian(BalekjianFit fit) {
        return method(
                fit.description()
                        .equations(BALANCE)
                        .range(BalekjianFit.TUBE)
                        .note(
                                "Present properties give 9 to 10 % less flux than his worked example, because of his chart for R114.")
                        .note(
                                "The loss grows as the wall nears saturation. It calls his run 36 dry, which he saw wet."),
                (tube, context) -> {
                    double drop = tube.filmDrop(fit);
                    context.note(BalekjianFit.FACTOR, fit.factor(tube.vapour(), tube.wall() + drop));
                    return Wet.through(tube, drop, context);
                });
    }

    private static Method<SuperheatedInputs, SuperheatedOutputs> silverCornell() {
        return method(
                Method.named("silver-cornell", "Silver-Cornell")
                        .source(
                                "Silver 1946 as applied by Cornell 1952; eqs. 10 to 13 of Balekjian 1956",
                                Provenance.RESTORED)
                        .equations("q_wet = 0.036 K(T_i) r^2 ρ_v (T_s − T_i) / ((T_i + T_s)/2) -- ρ_v is saturated")
                        .equations(Vapour.KINETIC_EQUATION)
                        .equations(BALANCE)
                        .range(
                                Limit.oneOf("fluid", "Water"),
                                Limit.atMost("pressure", ATMOSPHERE).advising("It was meant for vacuum."))
                        .caution(
                                "Its condensation coefficient of 0.036 overstates the resistance: later work puts clean water near 1.")
                        .note(
                                "Balekjian prints the density of the liquid, where Clapeyron's slope needs that of the vapour."),
                (tube, context) -> {
                    Saturation saturation = tube.vapour().saturation();
                    double drop = tube.filmDrop(surface -> (saturation.temperature() - surface)
                            * Vapour.silverCoefficient(tube.vapour().fluid(), saturation, surface, 0.036));
                    return Wet.through(tube, drop, context);
                });
    }

    private static Method<SuperheatedInputs, SuperheatedOutputs> method(Method.Builder description, WetLaw law) {
        return description
                .equations(HotVapourTube.FILM_EQUATIONS)
                .equations(Vapour.HEAT_EQUATION)
                .equations(HotVapourTube.DRY_EQUATIONS)
                .equations("q = max(q_wet, q_dry) -- a dry tube has m = 0 and T_i = T_w")
                .range(
                        HotVapourTube.LAMINAR_CONVECTION.when(Limit.oneOf("wet", "no")),
                        Limit.below(Film.REYNOLDS, Film.TURBULENT))
                .rangeNote("Still vapour with no air.")
                .formula((SuperheatedInputs in, SuperheatedOutputs out, Context context) ->
                        calculate(law, in, out, context));
    }

    private static void calculate(WetLaw law, SuperheatedInputs in, SuperheatedOutputs out, Context context) {
        Vapour vapour = Vapour.of(in, context);
        double difference = Walls.fall(vapour.temperature(), in.getWallTemperature());
        HotVapourTube tube =
                HotVapourTube.of(in, vapour, difference > 0 ? in.getWallTemperature() : vapour.temperature());
        double dryFlux = tube.dryFlux(context);
        out.setWet(false);
        out.setHeatFlux(dryFlux);
        out.setCondensationFlux(0);
        out.setSurfaceTemperature(tube.wall());
        if (tube.subcooling() > 0) {
            Wet wet = law.of(tube, context);
            if (context.note(WET_FLUX, wet.heatFlux()) > dryFlux) {
                reportWet(tube, wet, out, context);
                out.setArea(in.getMassFlow() / wet.massFlux());
            }
        }
        if (difference == 0) {
            // Free convection dies away with the difference, and leaves the radiation.
            out.setHeatTransferCoefficient(Radiation.slope(in.getEmissivity(), tube.wall()));
            out.setInterfaceCoefficient(out.getHeatTransferCoefficient());
            return;
        }
        out.setHeatTransferCoefficient(out.getHeatFlux() / difference);
        out.setInterfaceCoefficient(out.getHeatFlux() / (vapour.temperature() - out.getSurfaceTemperature()));
    }

    private static void reportWet(HotVapourTube tube, Wet wet, SuperheatedOutputs out, Context context) {
        double subcooling = tube.subcooling();
        State saturatedFilm = wet.drop() == subcooling ? wet.liquid() : tube.liquid(subcooling, context);
        context.note(
                Film.REYNOLDS,
                2 * Math.PI * tube.diameter() * wet.massFlux() / wet.liquid().viscosity());
        out.setWet(true);
        out.setHeatFlux(wet.heatFlux());
        out.setCondensationFlux(wet.massFlux());
        out.setSurfaceTemperature(tube.wall() + wet.drop());
        out.setHeatFluxRatio(wet.heatFlux()
                / tube.filmFlux(
                        saturatedFilm, subcooling, tube.vapour().saturation().latentHeat()));
    }
}
