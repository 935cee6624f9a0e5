package org.phasebench.spray.swirl;

import static org.phasebench.physics.Powers.fourthRoot;

import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Sweep;
import org.phasebench.physics.Phases;
import org.phasebench.spray.common.RosinRammler;
import org.phasebench.spray.common.Sprays;
import org.phasebench.spray.model.SizeOutputs;
import org.phasebench.spray.model.SprayPackage;
import org.phasebench.spray.model.SwirlDropInputs;

/** The task {@code spray.swirl-drop-size} and its methods. */
public final class SwirlDropTask {
    private static final Variable MASS_FLOW = new Variable("M", "Mass flow", Kind.MASS_FLOW);
    private static final Variable CHARACTERISTIC = Variable.number("A", "Geometric characteristic");
    private static final Variable REYNOLDS = Variable.number("Re", "Reynolds number");
    private static final String FLOW = "-- Unless it is given, M is the flow of an ideal liquid by Abramovich.";

    private SwirlDropTask() {}

    public static Task<SwirlDropInputs, SizeOutputs> define() {
        return Task.define("spray.swirl-drop-size", SprayPackage.eINSTANCE, SwirlDropInputs.class, SizeOutputs.class)
                .label("Drop size from a swirl nozzle")
                .question("How fine is the spray from a pressure-swirl nozzle?")
                .check(SwirlNozzle::check)
                .advice((in, out, context) -> Sprays.advise(in, context))
                .method(blokhKichkina())
                .method(lefebvre())
                .method(radcliffe())
                .chart(Sweep.of("sauterDiameter", "pressureDrop")
                        .logLog()
                        .over("Sauter diameter against pressure drop", 0.1e6, 5e6))
                .sketch(SwirlNozzle.SKETCH)
                .note(RosinRammler.MEANS_NOTE)
                .note(
                        "A mass flow that is given stays the same along the chart. Leave it blank to see one nozzle at other pressures.")
                .note("Not recoverable from " + Sprays.BOOK + ": every measured drop size and spray density profile.")
                .withDefault("lefebvre");
    }

    private static Method<SwirlDropInputs, SizeOutputs> blokhKichkina() {
        return Method.named("blokh-kichkina", "Blokh-Kichkina")
                .source("Blokh and Kichkina, as eq. 8-52 of " + Sprays.BOOK, Provenance.UNCONFIRMED)
                .equations("""
                        D_43 = 47.8 d_0 A^(−0.6) Re^(−0.7) Z^(−0.1)
                        Z = μ_l^2 / (ρ_l σ d_0)
                        """ + SwirlNozzle.GROUPS + RosinRammler.FROM_MASS_MEAN + FLOW)
                .range(
                        Limit.between(CHARACTERISTIC, 1.72, 9.51),
                        SwirlNozzle.TESTED_ORIFICES,
                        Limit.between(Sprays.LIQUID_VISCOSITY, 1e-3, 29e-3))
                .range(Sprays.ATMOSPHERIC_AIR)
                .accuracy(
                        "For water in air at 0.3 and 1 MPa it lies between Lefebvre and Radcliffe. There is no other evidence for it.")
                .caution("The printed equation is illegible. This is the formula as the later literature quotes it.")
                .formula((in, out, context) -> {
                    SwirlNozzle nozzle = SwirlNozzle.of(in, context);
                    context.note(
                            Sprays.LIQUID_VISCOSITY, nozzle.phases().liquid().viscosity());
                    double swirl = context.note(CHARACTERISTIC, nozzle.characteristic());
                    double reynolds = context.note(REYNOLDS, nozzle.reynolds(massFlow(in, nozzle, context)));
                    double viscous = Sprays.viscosityGroup(nozzle.phases(), in.getOrificeDiameter(), context);
                    double massMean = 47.8
                            * in.getOrificeDiameter()
                            * Math.pow(swirl, -0.6)
                            * Math.pow(reynolds, -0.7)
                            * Math.pow(viscous, -0.1);
                    RosinRammler.ofMassMean(massMean, in.getSpreadExponent()).report(out);
                });
    }

    private static Method<SwirlDropInputs, SizeOutputs> lefebvre() {
        return Method.named("lefebvre", "Lefebvre")
                .source("Lefebvre 1983", Provenance.CHECKED)
                .equations("D_32 = 2.25 (σ μ_l M / ρ_g)^0.25 Δp^(−0.5)\n" + RosinRammler.FROM_SAUTER + FLOW)
                .range(SwirlNozzle.FUEL_PRESSURES)
                .rangeNote("Hollow-cone fuel atomisers. The limits are indicative.")
                .formula((in, out, context) -> {
                    SwirlNozzle nozzle = SwirlNozzle.of(in, context);
                    Phases phases = nozzle.phases();
                    double group = phases.surfaceTension()
                            * phases.liquid().viscosity()
                            * massFlow(in, nozzle, context)
                            / phases.gas().density();
                    RosinRammler.ofSauter(
                                    2.25 * fourthRoot(group) / Math.sqrt(in.getPressureDrop()), in.getSpreadExponent())
                            .report(out);
                });
    }

    private static Method<SwirlDropInputs, SizeOutputs> radcliffe() {
        return Method.named("radcliffe", "Radcliffe")
                .source("Radcliffe 1955", Provenance.CHECKED)
                .equations(
                        "D_32 = 7.3 σ^0.6 ν_l^0.2 M^0.25 Δp^(−0.4) -- in SI units\n" + RosinRammler.FROM_SAUTER + FLOW)
                .range(Sprays.ATMOSPHERIC_AIR)
                .rangeNote("Liquid fuels.")
                .formula((in, out, context) -> {
                    SwirlNozzle nozzle = SwirlNozzle.of(in, context);
                    Phases phases = nozzle.phases();
                    double sauter = 7.3
                            * Math.pow(phases.surfaceTension(), 0.6)
                            * Math.pow(phases.liquid().kinematicViscosity(), 0.2)
                            * fourthRoot(massFlow(in, nozzle, context))
                            * Math.pow(in.getPressureDrop(), -0.4);
                    RosinRammler.ofSauter(sauter, in.getSpreadExponent()).report(out);
                    if ("Water".equals(in.getFluid().name())) {
                        context.warn(
                                "It reads high for water: the surface tension hardly varied among the fuels tested.");
                    }
                });
    }

    private static double massFlow(SwirlDropInputs in, SwirlNozzle nozzle, Context context) {
        return context.note(
                MASS_FLOW,
                in.isSetMassFlow()
                        ? in.getMassFlow()
                        : nozzle.massFlow(SwirlNozzle.idealDischarge(nozzle.idealFilledShare(context))));
    }
}
