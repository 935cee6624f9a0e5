package org.phasebench.condensation.wall;

import static org.phasebench.physics.Powers.cube;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.condensation.film.Film;
import org.phasebench.condensation.model.WallInputs;
import org.phasebench.condensation.model.WallOutputs;
import org.phasebench.physics.Roots;

/** Films on a vertical wall. Each method gives the film Reynolds number at the foot of a clean wall. */
final class WallMethods {
    private static final Variable CONDENSATION_NUMBER = Variable.number("P", "Condensation number");
    private static final Variable PRANDTL = Variable.number("Pr", "Prandtl number of the film");
    private static final double END_OF_SMOOTH = 15.8;
    private static final double END_OF_WAVY = 2190;

    private interface Law {
        double reynolds(double condensationNumber, double prandtl);
    }

    private WallMethods() {}

    static List<Method<WallInputs, WallOutputs>> all() {
        return List.of(kutateladzeLabuntsov(), nusselt(), chen());
    }

    private static Method<WallInputs, WallOutputs> kutateladzeLabuntsov() {
        return method(
                Method.named("kutateladze-labuntsov", "Kutateladze-Labuntsov")
                        .source(
                                "Kutateladze 1963 for the wavy film; Labuntsov 1957 for the turbulent",
                                Provenance.CHECKED)
                        .equations("""
                                Re_0 = 3.771 P^(3/4) -- for P up to 15.8
                                Re_0 = (3.70 P + 4.8)^0.82 -- for P above 15.8
                                Re_0 = ((0.069 P − 151) sqrt(Pr) + 253)^(4/3) -- for P above 2190, if it is larger
                                """)
                        .range(Limit.atLeast(PRANDTL, 1).when(Limit.above(CONDENSATION_NUMBER, END_OF_WAVY)))
                        .accuracy("−2, +15 and +15 % on the three points that Mazyukevich quotes for ammonia, at a "
                                + "fitted height of 0.5 m.")
                        .note("Textbooks change law at P = 2530, which jumps by 25 % at Pr = 10. The laws meet at "
                                + "Labuntsov's own transition, P = 2190, so the larger is taken from there. A step of "
                                + "0.4 % remains at P = 15.8."),
                (number, prandtl) -> {
                    if (number <= END_OF_SMOOTH) {
                        return smooth(number);
                    }
                    double wavy = Math.pow(3.70 * number + 4.8, 0.82);
                    return number <= END_OF_WAVY
                            ? wavy
                            : Math.max(wavy, Math.pow((0.069 * number - 151) * Math.sqrt(prandtl) + 253, 4.0 / 3));
                });
    }

    private static Method<WallInputs, WallOutputs> nusselt() {
        return method(
                Method.named("nusselt", "Nusselt")
                        .source("Nusselt 1916", Provenance.CHECKED)
                        .equations("Re_0 = 3.771 P^(3/4) -- the familiar formula with 0.943")
                        .range(Limit.below("filmReynolds", Film.WAVY)
                                .advising("Waves raise the coefficient, so this reads low."))
                        .accuracy("Mazyukevich states 5.4 % for ammonia at 0.88 MPa and 0.25 to 4.5 K. He omits the "
                                + "height of his tube, so his points confirm only the slope."),
                (number, prandtl) -> smooth(number));
    }

    private static double smooth(double condensationNumber) {
        return 3.771 * cube(fourthRoot(condensationNumber));
    }

    private static Method<WallInputs, WallOutputs> chen() {
        return method(
                Method.named("chen", "Chen-Gerner-Tien")
                        .source("Chen, Gerner and Tien 1987", Provenance.CHECKED)
                        .equations("Re_0 = 4 P sqrt(Re_0^(−0.44) + 5.82 × 10^(−6) Re_0^0.8 Pr^1.3) -- solved for Re_0")
                        .range(Limit.above("filmReynolds", Film.WAVY))
                        .accuracy("From 24 % below Kutateladze-Labuntsov (R134a, turbulent) to 45 % above (ethanol, "
                                + "wavy) at six trial points.")
                        .note("Some books print the power of Pr as 1/3; it is 1.3."),
                (number, prandtl) -> {
                    double turbulence = 5.82e-6 * Math.pow(prandtl, 1.3);
                    double logNumber = Math.log(4 * number);
                    return Math.exp(Roots.between(
                            "the film Reynolds number",
                            log -> log
                                    - logNumber
                                    - Math.log(Math.exp(-0.44 * log) + turbulence * Math.exp(0.8 * log)) / 2,
                            -15,
                            25));
                });
    }

    private static Method<WallInputs, WallOutputs> method(Method.Builder description, Law law) {
        return description
                .equations("""
                        P = k H ΔT (g ρ (ρ − ρ_v) / μ^2)^(1/3) / (μ r_e)
                        h = f_s Re_0 μ r_e / (4 H ΔT)
                        Γ = h ΔT H / r_e
                        """)
                .equations(Film.EQUATIONS)
                .formula((WallInputs in, WallOutputs out, Context context) -> {
                    Film film = Film.of(in, context).existing();
                    State liquid = film.liquid();
                    double viscosity = liquid.viscosity();
                    double number = context.note(
                            CONDENSATION_NUMBER,
                            liquid.conductivity()
                                    * in.getHeight()
                                    * film.drop()
                                    * Math.cbrt(film.weight() / square(viscosity))
                                    / (viscosity * film.heat()));
                    double reynolds =
                            in.getSurfaceFactor() * law.reynolds(number, context.note(PRANDTL, liquid.prandtlNumber()));
                    double flow = reynolds * viscosity / 4;
                    double flux = flow * film.heat() / in.getHeight();
                    out.setHeatTransferCoefficient(flux / film.drop());
                    out.setHeatFlux(flux);
                    out.setCondensateFlowPerWidth(flow);
                    out.setFilmReynolds(reynolds);
                    out.setSaturationTemperature(film.surface().temperature());
                });
    }
}
