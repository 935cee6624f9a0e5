package org.phasebench.pipeflow.voidfraction;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.fourthRoot;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.physics.Constants;
import org.phasebench.pipeflow.flow.Flow;
import org.phasebench.pipeflow.flow.Mixture;
import org.phasebench.pipeflow.flow.Ranges;
import org.phasebench.pipeflow.model.FlowInputs;
import org.phasebench.pipeflow.model.VoidOutputs;

/** The void methods in which the gas drifts through the mixture. */
final class DriftMethods {
    private static final Variable DISTRIBUTION = Variable.number("C_0", "Distribution parameter");
    private static final Variable DRIFT = new Variable("V", "Drift velocity", Kind.VELOCITY);
    private static final String DRIFT_FLUX = "α = j_g/(C_0 j + V)";
    private static final String DIX_DISTRIBUTION = "C_0 = β (1 + (j_l/j_g)^m)\nm = R^(−0.1)";
    /** The volumetric quality from which the ceiling of 1/C0 matters. */
    private static final double THIN_FILM = 0.99;

    private DriftMethods() {}

    static List<Method<FlowInputs, VoidOutputs>> all() {
        return List.of(steiner(), rouhani(), nicklin(), dix(), woldesemayatGhajar(), emulsion());
    }

    private static Method<FlowInputs, VoidOutputs> steiner() {
        return rouhaniForm(
                Method.named("steiner", "Steiner")
                        .source("Steiner 1993, after Rouhani and Axelsson", Provenance.CHECKED)
                        .range(Ranges.HORIZONTAL.advising("Choose Rouhani for vertical upflow.")),
                0.12);
    }

    private static Method<FlowInputs, VoidOutputs> rouhani() {
        return rouhaniForm(
                Method.named("rouhani", "Rouhani")
                        .source("Rouhani and Axelsson 1970", Provenance.CHECKED)
                        .range(Ranges.VERTICAL_UPFLOW, Limit.above("voidFraction", 0.1))
                        .note("This is the form of the later handbooks, which has not been traced to the paper."),
                0.2);
    }

    private static Method<FlowInputs, VoidOutputs> rouhaniForm(Method.Builder description, double constant) {
        return Voids.method(
                description
                        .equations(DRIFT_FLUX)
                        .equations("C_0 = 1 + " + constant + " (1 − x)\nV = 1.18 (1 − x) U")
                        .equations(Mixture.RISE_SCALE),
                flow -> {
                    double liquid = 1 - flow.quality();
                    return capped(flow, 1 + constant * liquid, 1.18 * liquid * flow.riseScale());
                });
    }

    private static Method<FlowInputs, VoidOutputs> nicklin() {
        return Voids.method(
                Method.named("nicklin", "Nicklin")
                        .source("Nicklin, Wilkes and Davidson 1962", Provenance.CHECKED)
                        .equations("α = j_g/(1.2 j + 0.35 sqrt(g D))")
                        .range(Ranges.VERTICAL_UPFLOW, Ranges.NOT_ANNULAR)
                        .rangeNote("Slug flow."),
                flow -> capped(flow, 1.2, 0.35 * Math.sqrt(GRAVITY * flow.diameter())));
    }

    private static Method<FlowInputs, VoidOutputs> dix() {
        return Voids.method(
                Method.named("dix", "Dix")
                        .source("Dix 1971", Provenance.CHECKED)
                        .equations(DRIFT_FLUX)
                        .equations(DIX_DISTRIBUTION)
                        .equations("V = 2.9 U")
                        .equations(Mixture.RISE_SCALE)
                        .range(Ranges.VERTICAL_UPFLOW),
                flow -> drift(flow, dixDistribution(flow), 2.9 * flow.riseScale()));
    }

    private static Method<FlowInputs, VoidOutputs> woldesemayatGhajar() {
        return Voids.method(
                Method.named("woldesemayat-ghajar", "Woldesemayat-Ghajar")
                        .source("Woldesemayat and Ghajar 2007", Provenance.CHECKED)
                        .equations(DRIFT_FLUX)
                        .equations(DIX_DISTRIBUTION)
                        .equations("V = 2.9 U (D (1 + cos θ))^(1/4) (1.22 + 1.22 sin θ)^(101325/p) -- D in m, p in Pa")
                        .equations(Mixture.RISE_SCALE)
                        .range(
                                Limit.atLeast("inclination", 0),
                                Limit.between("diameter", 0.0127, 0.102),
                                Limit.atLeast("pressure", 1e5)
                                        .advising(
                                                "Under vacuum its pressure exponent runs away, and the void can be many times too low."))
                        .note(
                                "The limit on the pressure is not the authors'. For steam rising at 10 kPa, 100 kg/(m² s) "
                                        + "and x = 0.05 the method gives 0.045 where Rouhani gives 0.84."),
                flow -> {
                    double angle = flow.in().getInclination();
                    double tilt = fourthRoot(flow.diameter() * (1 + Math.cos(angle)))
                            * Math.pow(
                                    1.22 + 1.22 * Math.sin(angle),
                                    Constants.ATMOSPHERE / flow.in().getPressure());
                    return drift(flow, dixDistribution(flow), 2.9 * flow.riseScale() * tilt);
                });
    }

    private static Method<FlowInputs, VoidOutputs> emulsion() {
        return Voids.method(
                Method.named("kutateladze-emulsion", "Kutateladze, emulsion")
                        .source(Ranges.BOOK + "eqs. 1-10 to 1-12, 2-27 and 6-38", Provenance.ADAPTED)
                        .equations("""
                                α = 2 j_g/(j + w + sqrt((j + w)^2 − 4 w j_g)) -- the smaller root of j_g/α − j_l/(1 − α) = w
                                w = 1.18 U
                                """)
                        .equations(Mixture.RISE_SCALE)
                        .range(
                                Ranges.VERTICAL_UPFLOW,
                                Limit.atMost(Flow.VOLUMETRIC_QUALITY, 0.7)
                                        .advising("In fast flow it tends to the homogeneous value, which is too high."))
                        .rangeNote(
                                "Small bubbles. The limit on β is not the authors', who saw this pattern up to 0.95 in steam at 10 MPa.")
                        .accuracy("0.03 to 0.15 above Rouhani for steam at 3 to 10 MPa and x up to 0.1.")
                        .note("The authors leave the drag of a bubble open. Their velocity of a large bubble is taken, "
                                + "with Peebles and Garber's 1.18 for its illegible constant."),
                flow -> {
                    double w = 1.18 * flow.riseScale();
                    double sum = flow.velocity() + w;
                    double gas = flow.gasVelocity();
                    return 2 * gas / (sum + Math.sqrt(Math.max(0, square(sum) - 4 * w * gas)));
                });
    }

    private static double dixDistribution(Flow flow) {
        return flow.volumetricQuality() * (1 + Math.pow(flow.liquidOverGas(), Math.pow(flow.densityRatio(), -0.1)));
    }

    /** For a distribution parameter that stays well above 1 when the gas all but fills the bore. */
    private static double capped(Flow flow, double distribution, double velocity) {
        if (flow.context().explains() && flow.volumetricQuality() > THIN_FILM && distribution > 1.1) {
            flow.context()
                    .warn(
                            "The method cannot give more than 1/C_0 = {}, so it runs low in annular flow at low pressure.",
                            1 / distribution);
        }
        return drift(flow, distribution, velocity);
    }

    private static double drift(Flow flow, double distribution, double velocity) {
        Context context = flow.context();
        context.note(DISTRIBUTION, distribution);
        // With no drift the flow cancels, which matters when there is none.
        return context.note(DRIFT, velocity) == 0
                ? flow.volumetricQuality() / distribution
                : flow.gasVelocity() / (distribution * flow.velocity() + velocity);
    }
}
