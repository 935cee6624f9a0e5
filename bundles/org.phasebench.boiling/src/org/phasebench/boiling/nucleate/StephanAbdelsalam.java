package org.phasebench.boiling.nucleate;

import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.boiling.model.FluidClass;
import org.phasebench.boiling.model.NucleateInputs;
import org.phasebench.boiling.model.NucleateOutputs;
import org.phasebench.boiling.pool.Pool;

/** The regressions of Stephan and Abdelsalam 1980, one for each class of fluid. */
final class StephanAbdelsalam {
    private static final Variable DEPARTURE = new Variable("d", "Departure diameter", Kind.SIZE);

    private StephanAbdelsalam() {}

    static Method<NucleateInputs, NucleateOutputs> method() {
        return PowerLaw.method(
                Method.named("stephan-abdelsalam", "Stephan-Abdelsalam")
                        .source("Stephan and Abdelsalam 1980", Provenance.CHECKED)
                        .equations("""
                                h d / k = 0.23 X_1^0.674 X_2^0.35 X_4^0.371 X_5^0.297 X_8^(−1.73) -- general
                                h d / k = 2460000 X_1^0.673 X_3^1.26 X_4^(−1.58) X_8^5.22 -- water
                                h d / k = 0.0546 X_1^0.67 X_4^0.248 X_5^0.335 X_8^(−4.33) -- hydrocarbons
                                h d / k = 207 X_1^0.745 X_5^0.581 Pr^0.533 -- refrigerants
                                d = 0.0146 B sqrt(2) L -- B is 45 for the water class, and otherwise 35
                                X_1 = q d / (k T_s)
                                X_2 = a^2 ρ_l / (σ d)
                                X_3 = c T_s d^2 / a^2
                                X_4 = r d^2 / a^2
                                X_5 = ρ_v / ρ_l
                                X_8 = Δρ / ρ_l
                                """)
                        .equations(Pool.LENGTH_EQUATION)
                        .range(
                                pressures("general", 1e-4, 0.97),
                                pressures("water", 1e-4, 0.886),
                                pressures("hydrocarbon", 0.0057, 0.9),
                                pressures("refrigerant", 0.003, 0.78))
                        .range(Limit.oneOf("fluid", "Water").when(Limit.oneOf("fluidClass", "water")))
                        .note(
                                "The Python package ht 1.0.7 calculates X_3 as X_4, which makes its water class 1.58 times this one at 1 atm. The measurements support the form given here."),
                StephanAbdelsalam::law);
    }

    private static Limit pressures(String fluidClass, double lowest, double highest) {
        return Limit.between(Pool.REDUCED_PRESSURE, lowest, highest).when(Limit.oneOf("fluidClass", fluidClass));
    }

    private static PowerLaw law(NucleateInputs in, Pool pool) {
        State liquid = pool.liquid();
        double contactDegrees = in.getFluidClass() == FluidClass.WATER ? 45 : 35;
        double d = pool.context().note(DEPARTURE, 0.0146 * contactDegrees * Math.sqrt(2) * pool.capillaryLength());
        double diffusionSpeedSquared = square(liquid.thermalDiffusivity() / d);
        double x2 = diffusionSpeedSquared * d * liquid.density() / pool.surfaceTension();
        double x3 = liquid.specificHeat() * pool.saturation().temperature() / diffusionSpeedSquared;
        double x4 = pool.latentHeat() / diffusionSpeedSquared;
        double x5 = pool.vapourDensity() / liquid.density();
        double x8 = 1 - x5;
        PowerLaw nusseltInX1 = switch (in.getFluidClass()) {
            case GENERAL ->
                new PowerLaw(
                        0.23 * Math.pow(x2, 0.35) * Math.pow(x4, 0.371) * Math.pow(x5, 0.297) * Math.pow(x8, -1.73),
                        0.674);
            case WATER -> new PowerLaw(0.246e7 * Math.pow(x3, 1.26) * Math.pow(x4, -1.58) * Math.pow(x8, 5.22), 0.673);
            case HYDROCARBON ->
                new PowerLaw(0.0546 * Math.pow(x4, 0.248) * Math.pow(x5, 0.335) * Math.pow(x8, -4.33), 0.67);
            case REFRIGERANT ->
                new PowerLaw(207 * Math.pow(x5, 0.581) * Math.pow(liquid.prandtlNumber(), 0.533), 0.745);
        };
        double x1PerFlux = d / (liquid.conductivity() * pool.saturation().temperature());
        return new PowerLaw(
                nusseltInX1.constant() * Math.pow(x1PerFlux, nusseltInX1.exponent()) * liquid.conductivity() / d,
                nusseltInX1.exponent());
    }
}
