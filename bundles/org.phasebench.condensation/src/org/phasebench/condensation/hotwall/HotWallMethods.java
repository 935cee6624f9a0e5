package org.phasebench.condensation.hotwall;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourth;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.condensation.film.Film;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.model.HotWallInputs;
import org.phasebench.condensation.model.HotWallOutputs;
import org.phasebench.condensation.superheat.Vapour;
import org.phasebench.physics.Roots;

/** Nusselt's smooth film on a vertical wall, in superheated vapour. */
final class HotWallMethods {
    private static final Variable SATURATED_THICKNESS =
            new Variable("Y_0", "Film thickness in saturated vapour", Kind.FINE_SIZE);
    private static final Variable CONVECTION = Variable.number("z_0", "Convection over conduction at the foot");

    /** The film that saturated vapour would make on the same wall. */
    private record SaturatedFilm(Saturation saturation, State liquid, double drop, double height, double thickness) {
        static SaturatedFilm of(HotWallInputs in, Context context) {
            Saturation saturation = context.saturation(in.getFluid(), in.getPressure());
            double drop = Walls.fall(saturation.temperature(), in.getWallTemperature());
            State liquid = context.saturationAtTemperature(in.getFluid(), in.getWallTemperature() + drop / 2)
                    .liquid();
            double thickness = fourthRoot(4
                    * liquid.viscosity()
                    * liquid.conductivity()
                    * drop
                    * in.getHeight()
                    / (square(liquid.density()) * GRAVITY * saturation.latentHeat()));
            return new SaturatedFilm(
                    saturation, liquid, drop, in.getHeight(), context.note(SATURATED_THICKNESS, thickness));
        }

        /** The conduction through the foot of the film, which is three quarters of the mean. */
        double footFlux() {
            return drop == 0 ? 0 : liquid.conductivity() * drop / thickness;
        }

        /**
         * @param thinning the thickness at the foot over that in saturated vapour
         * @param heat given up by each kilogram that condenses
         * @param convection the heat flux that comes on top of that
         */
        void report(double thinning, double heat, double convection, HotWallOutputs out, Context context) {
            double massFlux =
                    square(liquid.density()) * GRAVITY * cube(thinning * thickness) / (3 * liquid.viscosity() * height);
            double flux = massFlux * heat + convection;
            out.setHeatFlux(flux);
            out.setCondensationFlux(massFlux);
            out.setFilmThickness(thinning * thickness);
            if (drop > 0) {
                out.setHeatFluxRatio(flux / (4 * footFlux() / 3));
            } else if (convection == 0) {
                out.setHeatFluxRatio(cube(thinning) * heat / saturation.latentHeat());
            } else {
                context.remark(
                        "Saturated vapour gives no heat to a wall at saturation, so the ratio to its flux is left out.");
            }
            out.setFilmReynolds(4 * massFlux * height / liquid.viscosity());
        }
    }

    private HotWallMethods() {}

    static List<Method<HotWallInputs, HotWallOutputs>> all() {
        return List.of(superheat(), convection());
    }

    private static Method<HotWallInputs, HotWallOutputs> superheat() {
        return described(Method.named("nusselt-superheat", "Nusselt with superheat")
                        .source("Nusselt 1916 with the superheat added to the latent heat", Provenance.CHECKED)
                        .equations("""
                                q = m ΔH
                                Y = Y_0 (r / ΔH)^(1/4)
                                """)
                        .equations(Vapour.HEAT_EQUATION))
                .formula((HotWallInputs in, HotWallOutputs out, Context context) -> {
                    SaturatedFilm film = SaturatedFilm.of(in, context);
                    double heat = Vapour.of(in.getFluid(), film.saturation(), in.getVapourTemperature(), context)
                            .heat();
                    film.report(fourthRoot(film.saturation().latentHeat() / heat), heat, 0, out, context);
                });
    }

    private static Method<HotWallInputs, HotWallOutputs> convection() {
        return described(
                        Method.named("nusselt-convection", "Nusselt with convection")
                                .source("Nusselt 1916, as eqs. 5 and 6 of Balekjian 1956", Provenance.RESTORED)
                                .equations("""
                                q = m r + h_v (T_g − T_s)
                                Y = Y_0 z / z_0
                                −ln(1 − z) − z − z^2/2 − z^3/3 = z_0^4 / 4 -- solved for z
                                z_0 = h_v (T_g − T_s) Y_0 / (k (T_s − T_w))
                                """)
                                .accuracy(
                                        "The ratio is 1.31 where the convection equals the saturated flux; Balekjian quotes up to "
                                                + "1.37 from the approximation of Stender and Merkel.")
                                .note(
                                        "Eq. 5 is printed without T_s − T_w in its denominator, and then fails in its units. The "
                                                + "logarithm is the sum of his series. The latent heat is r, as h_v carries the superheat."))
                .formula((HotWallInputs in, HotWallOutputs out, Context context) -> {
                    SaturatedFilm film = SaturatedFilm.of(in, context);
                    double flux = in.getVapourCoefficient()
                            * Math.max(
                                    0,
                                    in.getVapourTemperature()
                                            - film.saturation().temperature());
                    film.report(
                            thinning(context.note(CONVECTION, flux == 0 ? 0 : flux / film.footFlux())),
                            film.saturation().latentHeat(),
                            flux,
                            out,
                            context);
                });
    }

    private static double thinning(double convection) {
        if (convection < 0.01) {
            return 1 - convection / 5;
        }
        if (Double.isInfinite(convection)) {
            return 0;
        }
        // The unknown is −ln(1 − z), because z itself runs into 1.
        double target = fourth(convection) / 4;
        double logarithm = Roots.between(
                "the film thickness",
                u -> {
                    double z = -Math.expm1(-u);
                    return u - z - square(z) / 2 - cube(z) / 3 - target;
                },
                0,
                target + 2);
        return -Math.expm1(-logarithm) / convection;
    }

    private static Method.Builder described(Method.Builder description) {
        return description.equations("""
                        m = ρ^2 g Y^3 / (3 μ H)
                        Y_0 = (4 μ k (T_s − T_w) H / (ρ^2 g r))^(1/4)
                        -- ρ, μ and k are of saturated liquid at (T_s + T_w)/2
                        """).range(Film.LAMINAR).rangeNote("No drag of the vapour on the film.");
    }
}
