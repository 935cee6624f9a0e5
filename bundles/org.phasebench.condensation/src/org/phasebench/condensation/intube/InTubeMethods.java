package org.phasebench.condensation.intube;

import static org.phasebench.physics.Powers.square;

import java.util.Arrays;
import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.NoResult;
import org.phasebench.api.Provenance;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.condensation.film.Walls;
import org.phasebench.condensation.model.InTubeInputs;
import org.phasebench.condensation.model.InTubeOutputs;

/** Correlations for condensation in shear-driven flow. */
final class InTubeMethods {
    private static final Variable REYNOLDS = Variable.number("Re", "Reynolds number of the whole flow as liquid");
    private static final Variable EQUIVALENT_REYNOLDS = Variable.number("Re_e", "Equivalent Reynolds number");
    private static final Variable PRANDTL = Variable.number("Pr", "Liquid Prandtl number");
    private static final Variable REDUCED_PRESSURE = Variable.number("p_r", "Reduced pressure");
    private static final Variable VAPOUR_VELOCITY =
            new Variable("G/ρ_v", "Velocity of the whole flow as vapour", Kind.VELOCITY);
    private static final String EQUIVALENT_EQUATION = "Re_e = Re (1 − x + x sqrt(ρ_L / ρ_v))";
    private static final Limit HALOCARBONS = Limit.oneOf(
                    "fluid",
                    "R11",
                    "R12",
                    "R13",
                    "R14",
                    "R21",
                    "R22",
                    "R23",
                    "R32",
                    "R113",
                    "R114",
                    "R116",
                    "R123",
                    "R124",
                    "R125",
                    "R134a",
                    "R141b",
                    "R142b",
                    "R143a",
                    "R152A",
                    "R218",
                    "R227EA",
                    "R236EA",
                    "R236FA",
                    "R245fa",
                    "RC318",
                    "R1234yf",
                    "R1234ze(E)")
            .advising("It was fitted to halocarbons.");
    /** Worked out once: their 300 powers would cost many times the rest of the method. */
    private static final ShahTerms[] SHAH_MIDPOINTS = new ShahTerms[Nusselts.STEPS];

    static {
        Arrays.setAll(SHAH_MIDPOINTS, step -> ShahTerms.at(Nusselts.midpoint(step)));
    }

    private record Flow(InTubeInputs in, Saturation saturation, double reynolds, double prandtl) {
        double densityRatio() {
            return saturation.liquid().density() / saturation.vapour().density();
        }

        double equivalentReynolds(double quality) {
            return reynolds * (1 - quality + quality * Math.sqrt(densityRatio()));
        }
    }

    /** The parts of Shah's correlation that depend on the quality alone. */
    private record ShahTerms(double liquid, double vapour) {
        static ShahTerms at(double quality) {
            return new ShahTerms(
                    Math.pow(1 - quality, 0.8), 3.8 * Math.pow(quality, 0.76) * Math.pow(1 - quality, 0.04));
        }

        double sum(double pressureFactor) {
            return liquid + vapour * pressureFactor;
        }
    }

    private interface Law {
        Nusselts of(Flow flow, Context context);
    }

    private InTubeMethods() {}

    static List<Method<InTubeInputs, InTubeOutputs>> all() {
        return List.of(shah(), cavallini(), akers(), boyko());
    }

    private static Method<InTubeInputs, InTubeOutputs> shah() {
        return method(
                Method.named("shah", "Shah")
                        .source("Shah 1979", Provenance.CHECKED)
                        .equations("Nu = 0.023 Re^0.8 Pr^0.4 ((1 − x)^0.8 + 3.8 x^0.76 (1 − x)^0.04 / p_r^0.38)")
                        .range(
                                Limit.between(REDUCED_PRESSURE, 0.002, 0.44),
                                Limit.between("diameter", 0.007, 0.040),
                                Limit.between("massFlux", 11, 211),
                                Limit.above(REYNOLDS, 350),
                                Limit.between(PRANDTL, 1, 13),
                                Limit.above(VAPOUR_VELOCITY, 3))
                        .accuracy("The stated mean deviation is about 15 %.")
                        .note("The coefficient falls to 0 at a quality of 1."),
                InTubeMethods::shah);
    }

    private static Nusselts shah(Flow flow, Context context) {
        InTubeInputs in = flow.in();
        context.note(
                VAPOUR_VELOCITY, in.getMassFlux() / flow.saturation().vapour().density());
        double pressureFactor = Math.pow(
                context.note(REDUCED_PRESSURE, in.getPressure() / in.getFluid().criticalPressure()), -0.38);
        double scale = 0.023 * Math.pow(square(flow.reynolds()) * flow.prandtl(), 0.4);
        double sum = 0;
        for (ShahTerms terms : SHAH_MIDPOINTS) {
            sum += 1 / terms.sum(pressureFactor);
        }
        if (in.getQuality() == 1) {
            throw new NoResult("At a quality of 1 this correlation falls to 0, which the true coefficient does not.");
        }
        if (in.getQuality() > 0.99) {
            context.warn(
                    "Close to a quality of 1 this correlation falls towards 0, which the true coefficient does not.");
        }
        return new Nusselts(scale * ShahTerms.at(in.getQuality()).sum(pressureFactor), scale * Nusselts.STEPS / sum);
    }

    private static Method<InTubeInputs, InTubeOutputs> cavallini() {
        return method(
                Method.named("cavallini-smith-zecchin", "Cavallini-Smith-Zecchin")
                        .source("Cavallini, Smith and Zecchin 1974", Provenance.CHECKED)
                        .equations("Nu = 0.05 Re_e^0.8 Pr^0.33")
                        .equations(EQUIVALENT_EQUATION)
                        .range(HALOCARBONS, Limit.between(REYNOLDS, 7000, 53_000))
                        .rangeNote("Annular flow.")
                        .note("The power of Pr is 0.33, not 1/3. The vapour viscosity of the usual statement cancels."),
                (flow, context) -> {
                    context.note(
                            EQUIVALENT_REYNOLDS,
                            flow.equivalentReynolds(flow.in().getQuality()));
                    return Nusselts.of(
                            0.05 * Math.pow(flow.prandtl(), 0.33),
                            x -> Math.pow(flow.equivalentReynolds(x), 0.8),
                            flow.in().getQuality());
                });
    }

    private static Method<InTubeInputs, InTubeOutputs> akers() {
        return method(
                Method.named("akers-deans-crosser", "Akers-Deans-Crosser")
                        .source("Akers, Deans and Crosser 1959", Provenance.CHECKED)
                        .equations("""
                                Nu = 0.0265 Re_e^0.8 Pr^(1/3) -- for Re_e above 50000
                                Nu = 5.03 Re_e^(1/3) Pr^(1/3) -- otherwise
                                """)
                        .equations(EQUIVALENT_EQUATION)
                        .range(Limit.oneOf("fluid", "R12", "n-Propane"), Limit.above("massFlux", 0))
                        .rangeNote("Horizontal tubes.")
                        .note("As published, the coefficient drops by 18 % as Re_e rises through 50000."),
                (flow, context) -> {
                    double here = context.note(
                            EQUIVALENT_REYNOLDS,
                            flow.equivalentReynolds(flow.in().getQuality()));
                    if (here > 4e4 && here < 6.5e4) {
                        context.warn(
                                "The case is near an equivalent Reynolds number of 50000, where this correlation drops by 18 %.");
                    }
                    return Nusselts.of(
                            Math.cbrt(flow.prandtl()),
                            x -> {
                                double reynolds = flow.equivalentReynolds(x);
                                return reynolds > 5e4 ? 0.0265 * Math.pow(reynolds, 0.8) : 5.03 * Math.cbrt(reynolds);
                            },
                            flow.in().getQuality());
                });
    }

    private static Method<InTubeInputs, InTubeOutputs> boyko() {
        return method(
                Method.named("boyko-kruzhilin", "Boyko-Kruzhilin")
                        .source("Boyko and Kruzhilin 1967", Provenance.CHECKED)
                        .equations("Nu = 0.021 Re^0.8 Pr^0.43 sqrt(1 + x (ρ_L/ρ_v − 1))")
                        .range(
                                Limit.oneOf("fluid", "Water"),
                                Limit.between("pressure", 1.2e6, 9e6),
                                Limit.between("diameter", 0.010, 0.017),
                                Limit.above(REYNOLDS, 1500))
                        .note(
                                "Their own mean, the average of h at qualities of 0 and 1, is the exact value that the sum approaches."),
                (flow, context) -> {
                    double expansion = flow.densityRatio() - 1;
                    return Nusselts.of(
                            0.021 * Math.pow(flow.reynolds(), 0.8) * Math.pow(flow.prandtl(), 0.43),
                            x -> Math.sqrt(1 + x * expansion),
                            flow.in().getQuality());
                });
    }

    private static Method<InTubeInputs, InTubeOutputs> method(Method.Builder description, Law law) {
        return description.equations("""
                        h = Nu k / D
                        Re = G D / μ
                        L = G D r / (4 h_m (T_s − T_w))
                        -- 1/h_m is the mean of 1/h at the 100 qualities 0.005, 0.015 and so on to 0.995
                        -- All properties are saturated at p; k, μ and Pr are the liquid's
                        """).formula((InTubeInputs in, InTubeOutputs out, Context context) -> {
            Saturation saturation = context.saturation(in.getFluid(), in.getPressure());
            State liquid = saturation.liquid();
            double reynolds = context.note(REYNOLDS, in.getMassFlux() * in.getDiameter() / liquid.viscosity());
            Nusselts nusselts =
                    law.of(new Flow(in, saturation, reynolds, context.note(PRANDTL, liquid.prandtlNumber())), context);
            double conductance = liquid.conductivity() / in.getDiameter();
            double drop = Walls.fall(saturation.temperature(), in.getWallTemperature());
            out.setHeatTransferCoefficient(nusselts.local() * conductance);
            out.setHeatFlux(nusselts.local() * conductance * drop);
            out.setMeanCoefficient(nusselts.mean() * conductance);
            if (drop == 0) {
                context.remark("On a wall at saturation nothing condenses, so the length is left out.");
            } else if (reynolds == 0) {
                // Every coefficient falls more slowly than the flow.
                out.setLength(0);
            } else {
                out.setLength(in.getMassFlux()
                        * in.getDiameter()
                        * saturation.latentHeat()
                        / (4 * out.getMeanCoefficient() * drop));
            }
        });
    }
}
