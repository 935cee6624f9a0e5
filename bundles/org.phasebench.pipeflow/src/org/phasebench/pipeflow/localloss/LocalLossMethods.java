package org.phasebench.pipeflow.localloss;

import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Part;
import org.phasebench.api.Provenance;
import org.phasebench.api.Variable;
import org.phasebench.physics.Phases;
import org.phasebench.pipeflow.flow.Flow;
import org.phasebench.pipeflow.flow.Mixture;
import org.phasebench.pipeflow.flow.Ranges;
import org.phasebench.pipeflow.flow.States;
import org.phasebench.pipeflow.model.Fitting;
import org.phasebench.pipeflow.model.FlowInputs;
import org.phasebench.pipeflow.model.LocalLossInputs;
import org.phasebench.pipeflow.model.LocalLossOutputs;
import org.phasebench.pipeflow.model.VoidOutputs;
import org.phasebench.pipeflow.voidfraction.VoidTask;

/** The multipliers on the loss of a fitting. */
final class LocalLossMethods {
    private static final Variable DROP_RATIO = Variable.number("Δp/p", "Pressure drop over pressure");
    private static final Variable CHISHOLM_B = Variable.number("B", "Chisholm's coefficient");
    private static final Variable VOID = Variable.number("α", "Void fraction");

    /** The multiplier of a flow that has both phases. */
    @FunctionalInterface
    private interface Model {
        double multiplier(LocalLossInputs in, Phases phases, Context context);
    }

    private LocalLossMethods() {}

    static List<Method<LocalLossInputs, LocalLossOutputs>> all() {
        return List.of(chisholm(), kutateladze(), homogeneous(), separatedFlow());
    }

    private static Method<LocalLossInputs, LocalLossOutputs> chisholm() {
        return method(
                Method.named("chisholm", "Chisholm")
                        .source("Chisholm 1980 and 1983", Provenance.UNCONFIRMED)
                        .equations("""
                                m = 1 + (R − 1) (B x (1 − x) + x^2)
                                B = 1 + 2.2/(K (2 + r_b)) -- for a 90° bend
                                -- B = 0.5 for a thin-plate orifice, 1.5 for a gate valve, 2.3 for a globe valve, otherwise 1.
                                """)
                        .note("The form for bends was compared with an open text; the other values of B were not."),
                (in, phases, context) -> {
                    double b = context.note(
                            CHISHOLM_B,
                            switch (in.getFitting()) {
                                case BEND, BEND_TO_RISER ->
                                    1 + 2.2 / (in.getLossCoefficient() * (2 + in.getBendRadiusRatio()));
                                case ORIFICE -> 0.5;
                                case GATE_VALVE -> 1.5;
                                case GLOBE_VALVE -> 2.3;
                                case DISCHARGE, OTHER -> 1;
                            });
                    double x = in.getQuality();
                    return 1 + (phases.densityRatio() - 1) * (b * x * (1 - x) + square(x));
                });
    }

    private static Method<LocalLossInputs, LocalLossOutputs> kutateladze() {
        return method(
                Method.named("kutateladze", "Kutateladze")
                        .source(
                                Ranges.BOOK + "eqs. 6-47 to 6-50, from tests by Zamazii and Mochan",
                                Provenance.RESTORED)
                        .equations(
                                "m = c (1 + x (R − 1)) -- c = 1.2 for a discharge, 6.5 for a bend into a riser, otherwise 1")
                        .note(
                                "The 1.2 is read from a damaged line. The 6.5 is the middle of the authors' six to seven, "
                                        + "from steam in a 75° bend at 1 to 6 MPa and above."),
                (in, phases, context) -> {
                    double factor = in.getFitting() == Fitting.DISCHARGE ? 1.2 : 1;
                    if (in.getFitting() == Fitting.BEND_TO_RISER) {
                        factor = 6.5;
                        context.warn("The factor of 6.5 includes the extra weight of the disturbed mixture for tens of "
                                + "diameters after the bend, and does not tend to 1 at small quality.");
                    }
                    return factor * Mixture.expansion(phases, in.getQuality());
                });
    }

    private static Method<LocalLossInputs, LocalLossOutputs> homogeneous() {
        return method(
                Method.named("homogeneous", "Homogeneous")
                        .source("The classical model of flow with no slip", Provenance.CHECKED)
                        .equations("m = 1 + x (R − 1)"),
                (in, phases, context) -> Mixture.expansion(phases, in.getQuality()));
    }

    private static Method<LocalLossInputs, LocalLossOutputs> separatedFlow() {
        return method(
                Method.named("separated-flow", "Separated flow")
                        .source(
                                "The momentum flux of separated flow, with the void fraction of Smith 1969",
                                Provenance.ADAPTED)
                        .equations("m = R x^2/α + (1 − x)^2/(1 − α) -- α by Smith"),
                (in, phases, context) -> {
                    Part<FlowInputs, VoidOutputs> smith =
                            context.part(VoidTask.ID, "smith", FlowInputs.class, VoidOutputs.class);
                    FlowInputs section = smith.newInputs();
                    section.setFluid(in.getFluid());
                    section.setPressure(in.getPressure());
                    if (in.getGas() != null) {
                        section.setGas(in.getGas());
                        section.setTemperature(in.getTemperature());
                    }
                    section.setMassFlux(in.getMassFlux());
                    section.setQuality(in.getQuality());
                    return Mixture.momentumRatio(
                            phases,
                            in.getQuality(),
                            context.note(VOID, smith.result(section).getVoidFraction()));
                });
    }

    private static Method<LocalLossInputs, LocalLossOutputs> method(Method.Builder description, Model model) {
        return description
                .equations("Δp = m K G^2/(2 ρ_l) -- m = 1 at x = 0, and R at x = 1\nR = ρ_l/ρ_g")
                .range(Limit.below(DROP_RATIO, 0.1).advising("The gas expands in the fitting, which may choke."))
                .rangeNote("No flashing.")
                .formula((in, out, context) -> {
                    Phases phases = States.of(in, context);
                    double x = in.getQuality();
                    context.note(Flow.DENSITY_RATIO, phases.densityRatio());
                    out.setMultiplier(
                            x == 0 || x == 1 ? Mixture.expansion(phases, x) : model.multiplier(in, phases, context));
                    out.setPressureDrop(out.getMultiplier()
                            * in.getLossCoefficient()
                            * square(in.getMassFlux())
                            / (2 * phases.liquid().density()));
                    context.note(DROP_RATIO, out.getPressureDrop() / in.getPressure());
                });
    }
}
