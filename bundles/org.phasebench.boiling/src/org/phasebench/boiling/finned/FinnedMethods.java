package org.phasebench.boiling.finned;

import java.util.List;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.boiling.model.FinOrientation;
import org.phasebench.boiling.model.FinnedInputs;
import org.phasebench.boiling.model.FinnedOutputs;
import org.phasebench.boiling.pool.Pool;

/** The methods for a finned tube. */
final class FinnedMethods {
    static final Method<FinnedInputs, FinnedOutputs> COOPER_UNIFORM = cooperUniform();

    private static final Variable FIN_PARAMETER = Variable.number("z", "Fin parameter");

    private FinnedMethods() {}

    static List<Method<FinnedInputs, FinnedOutputs>> all() {
        return List.of(ovsiannikNovikov(), COOPER_UNIFORM);
    }

    private static Method<FinnedInputs, FinnedOutputs> ovsiannikNovikov() {
        return Method.named("ovsiannik-novikov", "Ovsiannik-Novikov")
                .source("Ovsiannik and Novikov, eqs. 2 to 17", Provenance.UNCONFIRMED)
                .equations("""
                        h_f = 21 (k / L) X^(−0.1) (q_f / (r ρ_v W))^0.3 Pr^(−0.2)
                        h_i = C (k / L) (q / (r ρ_v W))^0.4 Pr^(−0.2) -- C is 115 for cross and 85 for longitudinal fins
                        X = t / (2 H) -- t/(4 H) for a triangular fin, t/(6 H) for a parabolic one
                        q_f = q (1 − A_i) / A_f
                        z = H sqrt(2 h_f / (k_w t))
                        """)
                .equations(FinAreas.EQUATIONS)
                .equations(Pool.GROWTH_EQUATION)
                .equations(Pool.LENGTH_EQUATION)
                .range(Limit.oneOf("fluid", "Ethanol", "Acetone")
                        .advising("For other fluids, water above all, see Cooper over the whole surface."))
                .range(Limit.between("pressure", 0.09e6, 0.11e6), Limit.between("heatFlux", 8e3, 63e3))
                .rangeNote("The sizes of the fins that were tested are not stated.")
                .accuracy("The authors state 15 %.")
                .note(
                        "The paper gives no bubble growth rate. One that is 30 % lower or higher moves the result by +13 % or −9 %.")
                .note(
                        "Its Biot number is printed with an undefined length; only the thickness makes E the solution for a straight fin.")
                .formula((in, out, context) -> {
                    Pool pool = Pool.of(in, context);
                    FinAreas areas = FinAreas.of(in, context);
                    double growthFlux = pool.growthFlux(in.isSetBubbleGrowthRate(), in.getBubbleGrowthRate());
                    double scale = pool.conductance() * Math.pow(pool.liquid().prandtlNumber(), -0.2);
                    double slenderness = in.getFinThickness()
                            / in.getFinHeight()
                            / switch (in.getFinProfile()) {
                                case RECTANGULAR, TRAPEZOIDAL -> 2;
                                case TRIANGULAR -> 4;
                                case PARABOLIC -> 6;
                            };
                    // The heat is shared by the footprints of the roots: a convention of the fit, not a balance.
                    double finFlux = in.getHeatFlux() * (1 - areas.between()) / areas.fins();
                    double constant = in.getFinOrientation() == FinOrientation.CROSS ? 115 : 85;
                    out.setFinCoefficient(
                            21 * scale * Math.pow(slenderness, -0.1) * Math.pow(finFlux / growthFlux, 0.3));
                    out.setInterFinCoefficient(constant * scale * Math.pow(in.getHeatFlux() / growthFlux, 0.4));
                    complete(in, out, areas, context.note(FIN_PARAMETER, straightFinParameter(in, out)));
                });
    }

    private static Method<FinnedInputs, FinnedOutputs> cooperUniform() {
        return Method.named("cooper-uniform", "Cooper over the whole surface")
                .source("Cooper 1984, with the ring-fin efficiency of Schmidt 1949", Provenance.ADAPTED)
                .equations("""
                        h_f = h_i -- Cooper's coefficient at the flux q/(A_f + A_i)
                        z = H sqrt(2 h_f / (k_w t)) F
                        F = 1 + 0.35 ln(1 + 2 H / D) -- for cross fins, and 1 for longitudinal ones
                        """)
                .equations(FinAreas.EQUATIONS)
                .range(Limit.atLeast("finEfficiency", 0.6))
                .rangeNote("That of Cooper's method. Not for low-fin or structured tubes.")
                .accuracy(
                        "A first estimate. It ignores taper, the fall of the coefficient towards the cooler tip, and the stirring by vapour between the fins.")
                .formula((in, out, context) -> {
                    FinAreas areas = FinAreas.of(in, context);
                    out.setFinCoefficient(Pool.of(in, context).cooperCoefficient(in.getHeatFlux() / areas.total()));
                    out.setInterFinCoefficient(out.getFinCoefficient());
                    double ring = in.getFinOrientation() == FinOrientation.CROSS
                            ? 1 + 0.35 * Math.log1p(2 * in.getFinHeight() / in.getDiameter())
                            : 1;
                    complete(in, out, areas, context.note(FIN_PARAMETER, straightFinParameter(in, out) * ring));
                });
    }

    private static double straightFinParameter(FinnedInputs in, FinnedOutputs out) {
        return in.getFinHeight()
                * Math.sqrt(2 * out.getFinCoefficient() / (in.getWallConductivity() * in.getFinThickness()));
    }

    private static void complete(FinnedInputs in, FinnedOutputs out, FinAreas areas, double finParameter) {
        out.setFinEfficiency(finParameter == 0 ? 1 : Math.tanh(finParameter) / finParameter);
        out.setBaseCoefficient(out.getFinCoefficient() * out.getFinEfficiency() * areas.fins()
                + out.getInterFinCoefficient() * areas.between());
        out.setAreaRatio(areas.total());
        out.setHeatTransferCoefficient(out.getBaseCoefficient() / areas.total());
        out.setWallSuperheat(in.getHeatFlux() == 0 ? 0 : in.getHeatFlux() / out.getBaseCoefficient());
        out.setHeatDuty(in.getHeatFlux() * Math.PI * in.getDiameter() * in.getLength());
    }
}
