package org.phasebench.spray.pneumatic;

import static org.phasebench.api.chart.Sketch.Material.LIQUID;
import static org.phasebench.api.chart.Sketch.Material.SOLID;
import static org.phasebench.api.chart.Sketch.Material.VAPOUR;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.Task;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Sketch;
import org.phasebench.api.chart.Sweep;
import org.phasebench.physics.Phases;
import org.phasebench.spray.common.RosinRammler;
import org.phasebench.spray.common.Sprays;
import org.phasebench.spray.model.NozzleType;
import org.phasebench.spray.model.PneumaticInputs;
import org.phasebench.spray.model.SizeOutputs;
import org.phasebench.spray.model.SprayPackage;

/** The task {@code spray.pneumatic-nozzle} and its methods. */
public final class PneumaticTask {
    private static final Variable WEBER = Variable.number("We", "Weber number");
    private static final Variable DENSITY = new Variable("ρ_l", "Liquid density", Kind.DENSITY);
    private static final Variable TENSION = new Variable("σ", "Surface tension", Kind.SURFACE_TENSION);
    private static final String GROUPS = """
            We = ρ_g w^2 d_0 / σ
            Z = μ_l^2 / (ρ_l σ d_0)
            """;

    private PneumaticTask() {}

    public static Task<PneumaticInputs, SizeOutputs> define() {
        return Task.define("spray.pneumatic-nozzle", SprayPackage.eINSTANCE, PneumaticInputs.class, SizeOutputs.class)
                .label("Drop size from a pneumatic nozzle")
                .question("How fine is the spray when a fast gas stream tears up a slow liquid jet?")
                .check(Sprays::check)
                .advice((in, out, context) -> Sprays.advise(in, context))
                .method(vitman())
                .method(nukiyamaTanasawa())
                .method(rizkLefebvre())
                .chart(Sweep.of("sauterDiameter", "relativeVelocity")
                        .logLog()
                        .over("Sauter diameter against velocity", 20, 300))
                .sketch(Sketch.blank()
                        .box(VAPOUR, 10, 20, 130, 80)
                        .box(SOLID, 10, 44, 110, 32)
                        .box(LIQUID, 10, 50, 110, 20)
                        .polygon(LIQUID, 120, 50, 165, 60, 120, 70)
                        .circle(LIQUID, 178, 52, 3)
                        .circle(LIQUID, 188, 68, 3)
                        .circle(LIQUID, 204, 42, 2)
                        .circle(LIQUID, 212, 60, 2)
                        .circle(LIQUID, 218, 80, 2)
                        .dimension(90, 50, 90, 70, "d_0")
                        .arrow(70, 32, 130, 32)
                        .arrow(70, 88, 130, 88)
                        .label(45, 32, "gas")
                        .label(45, 60, "liquid"))
                .note(RosinRammler.MEANS_NOTE)
                .note(
                        "The nozzle types, with constant, spread exponent and cone: STS-FDB-1, 1.20, 2.3, 28°; STS-FOB-2, 0.90, 2.8, 30 to 47°; STS-FDM-1, 0.78, 2.6 to 3.0 (2.8 is used), 22°; Glushakov, 0.75, 2.3, 25°; two-stage, 0.61, 2.8, 29°.")
                .note(
                        "Not recoverable from " + Sprays.BOOK
                                + ": the measured drop sizes, the viscous terms (eqs. 8-18 and 8-19), and the mean velocity of a nozzle with secondary air (eq. 8-20).")
                .withDefault("rizk-lefebvre");
    }

    private static Method<PneumaticInputs, SizeOutputs> vitman() {
        return Method.named("vitman", "Vitman")
                .source(
                        "Vitman, Katsnelson and Efros, as eqs. 8-15 to 8-19 and table 8-1 of " + Sprays.BOOK,
                        Provenance.RESTORED)
                .equations("D_43 = A_0 d_0 We^(−0.45)\n" + GROUPS + RosinRammler.FROM_MASS_MEAN)
                .range(
                        Limit.between("relativeVelocity", 43, 121),
                        Limit.below(Sprays.VISCOSITY_GROUP, 0.1)
                                .advising("The term for viscosity is lost, so the drops read too fine."))
                .range(Sprays.ATMOSPHERIC_AIR)
                .rangeNote(
                        "Liquid at 0.55 to 2.3 m/s. Neither the ratio of the flows nor the distance from the nozzle had any effect.")
                .note("The slope and the constants are legible; the groups follow from the text around them.")
                .formula((in, out, context) -> {
                    Phases phases = Sprays.phases(in, context);
                    NozzleConstants nozzle = NozzleConstants.of(in);
                    Sprays.viscosityGroup(phases, in.getOrificeDiameter(), context);
                    double massMean =
                            nozzle.size() * in.getOrificeDiameter() * Math.pow(weber(in, phases, context), -0.45);
                    RosinRammler.ofMassMean(massMean, nozzle.spreadExponent()).report(out);
                    if (in.getNozzleType() == NozzleType.TWO_STAGE) {
                        context.warn("The constant of this nozzle is read as 0.61, but the 6 is doubtful.");
                    }
                });
    }

    private static Method<PneumaticInputs, SizeOutputs> nukiyamaTanasawa() {
        return Method.named("nukiyama-tanasawa", "Nukiyama-Tanasawa")
                .source("Nukiyama and Tanasawa 1939", Provenance.CHECKED)
                .equations(
                        "D_32 = (0.585 / w) sqrt(σ / ρ_l) + 53.2 (μ_l^2 / (σ ρ_l))^0.225 (ρ_g / (ρ_l r))^1.5 -- in SI units\n"
                                + RosinRammler.FROM_SAUTER)
                .range(
                        Limit.between("relativeVelocity", 70, 300),
                        Limit.between(DENSITY, 800, 1200),
                        Limit.between(TENSION, 0.03, 0.073),
                        Limit.between(Sprays.LIQUID_VISCOSITY, 1e-3, 30e-3))
                .range(Sprays.ATMOSPHERIC_AIR)
                .note("Converted from the form in centimetres and grams, whose constants are 585 and 597.")
                .caution("It takes no account of the size of the nozzle.")
                .formula((in, out, context) -> {
                    Phases phases = Sprays.phases(in, context);
                    double density = context.note(DENSITY, phases.liquid().density());
                    double tension = context.note(TENSION, phases.surfaceTension());
                    double viscosity = context.note(
                            Sprays.LIQUID_VISCOSITY, phases.liquid().viscosity());
                    double volumeRatio = 1 / (phases.densityRatio() * in.getGasLiquidRatio());
                    reportSauter(
                            0.585 / in.getRelativeVelocity() * Math.sqrt(tension / density)
                                    + 53.2
                                            * Math.pow(square(viscosity) / (tension * density), 0.225)
                                            * volumeRatio
                                            * Math.sqrt(volumeRatio),
                            in,
                            out);
                });
    }

    private static Method<PneumaticInputs, SizeOutputs> rizkLefebvre() {
        return Method.named("rizk-lefebvre", "Rizk-Lefebvre")
                .source("Rizk and Lefebvre 1984, plain-jet airblast", Provenance.UNCONFIRMED)
                .equations("D_32 = d_0 (0.48 We^(−0.4) (1 + 1/r)^0.4 + 0.15 Z^0.5 (1 + 1/r))\n" + GROUPS
                        + RosinRammler.FROM_SAUTER)
                .range(
                        Limit.between("relativeVelocity", 10, 120),
                        Limit.between("gasLiquidRatio", 2, 8),
                        Limit.between("pressure", 0.1e6, 0.77e6),
                        Limit.between("orificeDiameter", 0.55e-3, 0.75e-3))
                .accuracy("Within 7% of Vitman for water in air at 100 m/s, with orifices of 0.7 and 2 mm.")
                .formula((in, out, context) -> {
                    Phases phases = Sprays.phases(in, context);
                    double loading = 1 + 1 / in.getGasLiquidRatio();
                    double viscous = Sprays.viscosityGroup(phases, in.getOrificeDiameter(), context);
                    reportSauter(
                            in.getOrificeDiameter()
                                    * (0.48 * Math.pow(loading / weber(in, phases, context), 0.4)
                                            + 0.15 * Math.sqrt(viscous) * loading),
                            in,
                            out);
                });
    }

    private static double weber(PneumaticInputs in, Phases phases, Context context) {
        return context.note(WEBER, Sprays.weber(phases, in.getRelativeVelocity(), in.getOrificeDiameter()));
    }

    private static void reportSauter(double diameter, PneumaticInputs in, SizeOutputs out) {
        RosinRammler.ofSauter(diameter, NozzleConstants.of(in).spreadExponent()).report(out);
    }
}
