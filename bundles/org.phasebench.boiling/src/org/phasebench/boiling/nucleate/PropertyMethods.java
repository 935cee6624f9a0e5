package org.phasebench.boiling.nucleate;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Field;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.api.State;
import org.phasebench.boiling.model.NucleateInputs;
import org.phasebench.boiling.model.NucleateOutputs;
import org.phasebench.boiling.pool.Pool;

/** The methods that are built from dimensionless groups of the liquid's properties. */
final class PropertyMethods {
    private static final double CONSTANT_FOR_WATER = 0.013;

    private PropertyMethods() {}

    static List<Method<NucleateInputs, NucleateOutputs>> all() {
        return List.of(rohsenow(), kutateladze(), kruzhilin(), labuntsov(), tolubinsky(), mcnelly());
    }

    private static Method<NucleateInputs, NucleateOutputs> rohsenow() {
        return PowerLaw.method(
                Method.named("rohsenow", "Rohsenow")
                        .source("Rohsenow 1952", Provenance.CHECKED)
                        .equations("ΔT = C_sf (r / c) (q L / (μ r))^(1/3) Pr^s")
                        .equations(Pool.LENGTH_EQUATION)
                        .rangeNote("Any fluid and surface whose constant is known.")
                        .note(
                                "The exponent is exactly 1/3. Some programs take s = 1.7 for water too; give it to match them."),
                (in, pool) -> {
                    if (!pool.isWater() && in.getSurfaceFluidConstant() == CONSTANT_FOR_WATER) {
                        pool.context()
                                .warn(
                                        "The surface-fluid constant 0.013 is for water, and can be several times too large for {}.",
                                        pool.fluid().name());
                    }
                    State liquid = pool.liquid();
                    double usualPower = pool.isWater() ? 1 : 1.7;
                    double power = in.isSetPrandtlExponent() ? in.getPrandtlExponent() : usualPower;
                    double superheatAtUnitFlux = in.getSurfaceFluidConstant()
                            * pool.latentHeat()
                            / liquid.specificHeat()
                            * Math.cbrt(pool.capillaryLength() / (liquid.viscosity() * pool.latentHeat()))
                            * Math.pow(liquid.prandtlNumber(), power);
                    return new PowerLaw(1 / superheatAtUnitFlux, 2.0 / 3);
                });
    }

    private static Method<NucleateInputs, NucleateOutputs> kutateladze() {
        Method.Builder description = Method.named("kutateladze", "Kutateladze")
                .source("Kutateladze 1952", Provenance.CHECKED)
                .equations("h = 0.0007 (k / L) (q L / (r ρ_v ν))^0.7 (p L / σ)^0.7 Pr^0.35")
                .equations(Pool.LENGTH_EQUATION);
        return PowerLaw.method(PowerLaw.advisoryRange(description, 0.001, 0.8), (in, pool) -> {
            double length = pool.capillaryLength();
            double reynoldsPerFlux = length
                    / (pool.latentHeat() * pool.vapourDensity() * pool.liquid().kinematicViscosity());
            double pressureNumber = in.getPressure() * length / pool.surfaceTension();
            return new PowerLaw(
                    7.0e-4
                            * pool.conductance()
                            * Math.pow(reynoldsPerFlux * pressureNumber, 0.7)
                            * Math.pow(pool.liquid().prandtlNumber(), 0.35),
                    0.7);
        });
    }

    private static Method<NucleateInputs, NucleateOutputs> kruzhilin() {
        Method.Builder description = Method.named("kruzhilin", "Kruzhilin")
                .source("Kruzhilin 1947, in the form of Pioro, Rohsenow and Doerffer 2004", Provenance.UNCONFIRMED)
                .equations(
                        "h = 0.082 (k / L) (r q ρ_v / (g T_s k Δρ))^0.7 (T_s c σ ρ_l / (r^2 ρ_v^2 L))^0.33 Pr^(−0.45)")
                .equations(Pool.LENGTH_EQUATION)
                .accuracy("Within 10 % of the handbook formula for water from 0.1 to 4 MPa; 42 % below it at 10 MPa.");
        return PowerLaw.method(PowerLaw.advisoryRange(description, 0.001, 0.2), (in, pool) -> {
            State liquid = pool.liquid();
            double boiling = pool.saturation().temperature();
            double vapourHeat = pool.latentHeat() * pool.vapourDensity();
            double perFlux = vapourHeat
                    / (GRAVITY
                            * boiling
                            * liquid.conductivity()
                            * pool.saturation().densityDifference());
            double frequencyNumber = boiling
                    * liquid.specificHeat()
                    * pool.surfaceTension()
                    * liquid.density()
                    / (square(vapourHeat) * pool.capillaryLength());
            return new PowerLaw(
                    0.082
                            * pool.conductance()
                            * Math.pow(perFlux, 0.7)
                            * Math.pow(frequencyNumber, 0.33)
                            * Math.pow(liquid.prandtlNumber(), -0.45),
                    0.7);
        });
    }

    private static Method<NucleateInputs, NucleateOutputs> labuntsov() {
        Method.Builder description = Method.named("labuntsov", "Labuntsov")
                .source("Labuntsov 1972", Provenance.UNCONFIRMED)
                .equations("h = 0.075 (1 + 10 (ρ_v / Δρ)^(2/3)) (k^2 / (ν σ T_s))^(1/3) q^(2/3)")
                .accuracy("8 to 28 % below the handbook formula for water from 0.1 to 10 MPa.");
        return PowerLaw.method(PowerLaw.advisoryRange(description, 0.001, 0.9), (in, pool) -> {
            State liquid = pool.liquid();
            double factor = 0.075
                    * (1
                            + 10
                                    * Math.cbrt(square(pool.vapourDensity()
                                            / pool.saturation().densityDifference())));
            double group = square(liquid.conductivity())
                    / (liquid.kinematicViscosity()
                            * pool.surfaceTension()
                            * pool.saturation().temperature());
            return new PowerLaw(factor * Math.cbrt(group), 2.0 / 3);
        });
    }

    private static Method<NucleateInputs, NucleateOutputs> tolubinsky() {
        return PowerLaw.method(
                Method.named("tolubinsky", "Tolubinsky")
                        .source("Tolubinsky 1980", Provenance.UNCONFIRMED)
                        .equations("h = 75 (k / L) (q / (r ρ_v W))^0.7 Pr^(−0.2)")
                        .equations(Pool.GROWTH_EQUATION)
                        .equations(Pool.LENGTH_EQUATION)
                        .range(Limit.atMost(Pool.REDUCED_PRESSURE, 0.5))
                        .range(
                                Limit.atLeast(Pool.REDUCED_PRESSURE, 0.01)
                                        .when(Limit.oneOf("bubbleGrowthRate", Field.NONE))
                                        .advising(
                                                "The estimate of the growth rate fails here; give it (0.155 m/s for water at 1 atm)."))
                        .rangeNote(PowerLaw.ADVISORY)
                        .accuracy("0.79 to 1.07 of the handbook formula for water from 1 to 10 MPa."),
                (in, pool) -> {
                    double growthFlux = pool.growthFlux(in.isSetBubbleGrowthRate(), in.getBubbleGrowthRate());
                    return new PowerLaw(
                            75
                                    * pool.conductance()
                                    * Math.pow(growthFlux, -0.7)
                                    * Math.pow(pool.liquid().prandtlNumber(), -0.2),
                            0.7);
                });
    }

    private static Method<NucleateInputs, NucleateOutputs> mcnelly() {
        Method.Builder description = Method.named("mcnelly", "McNelly")
                .source("McNelly 1953", Provenance.CHECKED)
                .equations("h = 0.225 (q c / r)^0.69 (p k / σ)^0.31 (ρ_l / ρ_v − 1)^0.33");
        return PowerLaw.method(PowerLaw.advisoryRange(description, 0.001, 0.9), (in, pool) -> {
            State liquid = pool.liquid();
            return new PowerLaw(
                    0.225
                            * Math.pow(liquid.specificHeat() / pool.latentHeat(), 0.69)
                            * Math.pow(in.getPressure() * liquid.conductivity() / pool.surfaceTension(), 0.31)
                            * Math.pow(liquid.density() / pool.vapourDensity() - 1, 0.33),
                    0.69);
        });
    }
}
