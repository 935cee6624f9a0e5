package org.phasebench.pipeflow.voidfraction;

import java.util.List;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.physics.Darcy;
import org.phasebench.pipeflow.flow.AnnularFilm;
import org.phasebench.pipeflow.flow.ArmandTreshchev;
import org.phasebench.pipeflow.flow.BeggsBrill;
import org.phasebench.pipeflow.flow.Flow;
import org.phasebench.pipeflow.flow.Mixture;
import org.phasebench.pipeflow.flow.Ranges;
import org.phasebench.pipeflow.model.FlowInputs;
import org.phasebench.pipeflow.model.VoidOutputs;

/** The void methods that rest on a ratio of velocities or of gradients, with no drift velocity. */
final class SlipMethods {
    private static final String BUTTERWORTH = "This is the fit of Butterworth 1975 to the published curves.";

    private SlipMethods() {}

    static List<Method<FlowInputs, VoidOutputs>> all() {
        return List.of(
                homogeneous(),
                armand(),
                armandTreshchev(),
                zivi(),
                thom(),
                baroczy(),
                lockhartMartinelli(),
                smith(),
                chisholm(),
                annular(),
                beggsBrill());
    }

    private static Method<FlowInputs, VoidOutputs> homogeneous() {
        return Voids.method(
                Method.named("homogeneous", "Homogeneous")
                        .source("The classical model of flow with no slip", Provenance.CHECKED)
                        .equations("α = β")
                        .range(Ranges.LITTLE_SLIP),
                flow -> {
                    if (flow.in().getInclination() > 0) {
                        flow.context().remark("In upflow the void fraction with no slip is an upper bound.");
                    }
                    return withSlip(flow, 1);
                });
    }

    private static Method<FlowInputs, VoidOutputs> armand() {
        return Voids.method(
                Method.named("armand", "Armand")
                        .source("Armand 1946", Provenance.CHECKED)
                        .equations("α = 0.833 β")
                        .range(Ranges.AIR_WATER)
                        .range(Ranges.NOT_ANNULAR, Limit.between("pressure", 0.5e5, 2e5))
                        .note("The tests were near 1 bar; the range allows a factor of two either way."),
                flow -> 0.833 * flow.volumetricQuality());
    }

    private static Method<FlowInputs, VoidOutputs> armandTreshchev() {
        return Voids.method(
                Method.named("armand-treshchev", "Armand-Treshchev")
                        .source("Armand and Treshchev 1947", Provenance.UNCONFIRMED)
                        .equations(ArmandTreshchev.EQUATION)
                        .range(Ranges.STEAM_WATER)
                        .range(Ranges.NOT_ANNULAR, Limit.between("pressure", 1e6, 18e6)),
                ArmandTreshchev::voidFraction);
    }

    private static Method<FlowInputs, VoidOutputs> zivi() {
        return Voids.method(
                Method.named("zivi", "Zivi")
                        .source("Zivi 1964", Provenance.CHECKED)
                        .equations("α = 1/(1 + ((1 − x)/x) R^(−2/3))")
                        .rangeNote("Annular flow with no drops in the core."),
                flow -> withSlip(flow, Math.cbrt(flow.densityRatio())));
    }

    private static Method<FlowInputs, VoidOutputs> thom() {
        return Voids.method(
                Method.named("thom", "Thom")
                        .source("Thom 1964", Provenance.CHECKED)
                        .equations("α = 1/(1 + ((1 − x)/x) R^(−0.89) (μ_l/μ_g)^0.18)")
                        .range(Ranges.STEAM_WATER)
                        .range(Limit.between("pressure", 0.1e6, 20.7e6))
                        .note(BUTTERWORTH),
                flow -> butterworth(flow, 1, 1, 0.89, 0.18));
    }

    private static Method<FlowInputs, VoidOutputs> baroczy() {
        return Voids.method(
                Method.named("baroczy", "Baroczy")
                        .source("Baroczy 1965", Provenance.CHECKED)
                        .equations("α = 1/(1 + ((1 − x)/x)^0.74 R^(−0.65) (μ_l/μ_g)^0.13)")
                        .range(
                                Limit.atLeast(Flow.LIQUID_REYNOLDS, Darcy.TRANSITION),
                                Limit.atLeast(Flow.GAS_REYNOLDS, Darcy.TRANSITION))
                        .note(BUTTERWORTH),
                flow -> {
                    flow.liquidReynolds();
                    flow.gasReynolds();
                    return butterworth(flow, 1, 0.74, 0.65, 0.13);
                });
    }

    private static Method<FlowInputs, VoidOutputs> lockhartMartinelli() {
        return Voids.method(
                Method.named("lockhart-martinelli", "Lockhart-Martinelli")
                        .source("Lockhart and Martinelli 1949", Provenance.CHECKED)
                        .equations("α = 1/(1 + 0.28 ((1 − x)/x)^0.64 R^(−0.36) (μ_l/μ_g)^0.07)")
                        .range(Ranges.LOCKHART_MARTINELLI)
                        .note(BUTTERWORTH),
                flow -> butterworth(flow, 0.28, 0.64, 0.36, 0.07));
    }

    private static Method<FlowInputs, VoidOutputs> smith() {
        return Voids.method(
                Method.named("smith", "Smith")
                        .source("Smith 1969", Provenance.CHECKED)
                        .equations("""
                                α = j_g/(j_g + S j_l)
                                S = 0.4 + 0.6 sqrt((R + y)/(1 + y))
                                y = 0.4 (1 − x)/x
                                """)
                        .range(Limit.above("quality", 0.01), Limit.between("pressure", 0.1e6, 14.8e6))
                        .accuracy("±10 %, as usually quoted."),
                flow -> {
                    double x = flow.quality();
                    double drops = 0.4 * (1 - x);
                    return withSlip(flow, 0.4 + 0.6 * Math.sqrt((flow.densityRatio() * x + drops) / (x + drops)));
                });
    }

    private static Method<FlowInputs, VoidOutputs> chisholm() {
        return Voids.method(
                Method.named("chisholm", "Chisholm")
                        .source("Chisholm 1973", Provenance.CHECKED)
                        .equations("α = j_g/(j_g + S j_l)\nS = sqrt(1 + x (R − 1))")
                        .rangeNote("The author states none."),
                flow -> withSlip(flow, Math.sqrt(Mixture.expansion(flow.phases(), flow.quality()))));
    }

    private static Method<FlowInputs, VoidOutputs> annular() {
        return Voids.method(
                AnnularFilm.description().equations(Flow.GRADIENTS),
                flow -> AnnularFilm.of(flow).voidFraction());
    }

    private static Method<FlowInputs, VoidOutputs> beggsBrill() {
        return Voids.inAnyDirection(
                BeggsBrill.description().equations("α = 1 − H -- held within 0 to 1"),
                flow -> Math.clamp(1 - BeggsBrill.holdup(flow), 0, 1));
    }

    private static double withSlip(Flow flow, double slip) {
        double x = flow.quality();
        return x / (x + slip * (1 - x) / flow.densityRatio());
    }

    private static double butterworth(Flow flow, double factor, double a, double b, double c) {
        double x = flow.quality();
        return 1
                / (1
                        + factor
                                * Math.pow((1 - x) / x, a)
                                * Math.pow(flow.densityRatio(), -b)
                                * Math.pow(flow.viscosityRatio(), c));
    }
}
