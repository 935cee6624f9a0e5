package org.phasebench.condensation.drypoint;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.condensation.model.DryPointInputs;
import org.phasebench.condensation.model.DryPointOutputs;
import org.phasebench.condensation.superheat.BalekjianFit;
import org.phasebench.condensation.superheat.HotVapourTube;
import org.phasebench.condensation.superheat.Vapour;
import org.phasebench.physics.Roots;

/** The warmest wall that superheated vapour wets. */
final class DryPointMethods {
    private static final String SOUGHT = "the dry point";

    private interface WallLimit {
        double temperature(DryPointInputs in, Vapour vapour);
    }

    private DryPointMethods() {}

    static List<Method<DryPointInputs, DryPointOutputs>> all() {
        return List.of(dewPoint(), zeroLoad(), balekjian());
    }

    private static Method<DryPointInputs, DryPointOutputs> dewPoint() {
        return method(
                Method.named("dew-point", "Dew point")
                        .source("The conventional rule, as seen in runs 35 to 39 of Balekjian 1956", Provenance.SOURCE)
                        .equations("T_w = T_s")
                        .accuracy("In steam near 63 kPa with 42 to 45 K of superheat, his tube was wet 0.56 K below "
                                + "saturation, drying at 0.02 K below, and dry above.")
                        .note(
                                "His worked coefficient for the dry tube comes out 10 % lower with present steam properties."),
                (in, vapour) -> vapour.saturation().temperature());
    }

    private static Method<DryPointInputs, DryPointOutputs> zeroLoad() {
        return fitted(
                Method.named("zero-load", "Balekjian, zero load")
                        .source("Balekjian 1956, eq. 37 with no load", Provenance.SOURCE)
                        .equations("Δp(T_w) = 0 -- solved for T_w")
                        .equations(BalekjianFit.DRIVE_EQUATION)
                        .accuracy("It gives 1.53 K of subcooling for his run 37, where he saw 0.02 K."),
                (in, vapour) -> withNoLoad(vapour));
    }

    private static double withNoLoad(Vapour vapour) {
        double triple = vapour.fluid().tripleTemperature();
        if (vapour.drive(triple) < 0) {
            throw alwaysDry(vapour);
        }
        return Roots.between(SOUGHT, vapour::drive, triple, vapour.saturation().temperature());
    }

    private static Method<DryPointInputs, DryPointOutputs> balekjian() {
        return fitted(
                Method.named("balekjian", "Balekjian")
                        .source("Balekjian 1956, eq. 41 crossed with eq. 24", Provenance.SOURCE)
                        .equations("q_dry = q_f(T_i, ΔH) = m ΔH -- solved for T_w and T_i")
                        .equations(BalekjianFit.ON_SURFACE.equations())
                        .equations(HotVapourTube.FILM_EQUATIONS)
                        .equations(Vapour.HEAT_EQUATION)
                        .accuracy("It gives 1.54 K of subcooling for his run 37, where he saw 0.02 K."),
                DryPointMethods::withEqualFluxes);
    }

    private static double withEqualFluxes(DryPointInputs in, Vapour vapour) {
        double warmest = withNoLoad(vapour);
        double deepest = warmest - vapour.fluid().tripleTemperature();
        return warmest
                - Roots.above(
                        SOUGHT,
                        depth -> {
                            HotVapourTube tube = HotVapourTube.of(in, vapour, warmest - depth);
                            double wetFlux = depth > 0 ? tube.filmFlux(tube.filmDrop(BalekjianFit.ON_SURFACE)) : 0;
                            double surplus = wetFlux - tube.dryFlux();
                            if (surplus < 0 && depth >= deepest) {
                                throw alwaysDry(vapour);
                            }
                            return surplus;
                        },
                        0,
                        0.01,
                        2,
                        deepest);
    }

    private static NoResult alwaysDry(Vapour vapour) {
        return new NoResult(
                "By this method the tube stays dry all the way down to the start of the saturation line, {}.",
                Kind.TEMPERATURE.of(vapour.fluid().tripleTemperature()));
    }

    private static Method<DryPointInputs, DryPointOutputs> fitted(Method.Builder description, WallLimit limit) {
        return method(
                description
                        .range(BalekjianFit.RANGE)
                        .range(BalekjianFit.TUBE)
                        .caution(
                                "A cautious estimate: Balekjian himself saw his tube stay wet almost up to saturation."),
                limit);
    }

    private static Method<DryPointInputs, DryPointOutputs> method(Method.Builder description, WallLimit limit) {
        return description
                .equations(HotVapourTube.DRY_EQUATIONS)
                .equations("h = q_dry / (T_g − T_w)")
                .range(HotVapourTube.LAMINAR_CONVECTION.advising("This bears on the heat flux of the dry tube."))
                .rangeNote("Still vapour with no air.")
                .formula((DryPointInputs in, DryPointOutputs out, Context context) -> {
                    Vapour vapour = Vapour.of(in, context);
                    HotVapourTube tube = HotVapourTube.of(in, vapour, limit.temperature(in, vapour));
                    double flux = tube.dryFlux(context);
                    out.setWallTemperature(tube.wall());
                    out.setWallSubcooling(tube.subcooling());
                    out.setHeatFlux(flux);
                    out.setHeatTransferCoefficient(flux / (vapour.temperature() - tube.wall()));
                });
    }
}
