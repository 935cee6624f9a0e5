package org.phasebench.pipeflow.flow;

import static org.phasebench.physics.Constants.GRAVITY;
import static org.phasebench.physics.Powers.square;

import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.State;
import org.phasebench.api.Variable;
import org.phasebench.physics.Darcy;
import org.phasebench.physics.Phases;
import org.phasebench.pipeflow.model.FlowInputs;

/** Two phases passing one section of a tube. The accessors that give a group also note it. */
public record Flow(FlowInputs in, Phases phases, Context context) {
    public static final Variable DENSITY_RATIO = Variable.number("R", "Density ratio");
    public static final Variable VISCOSITY_RATIO = Variable.number("μ_l/μ_g", "Viscosity ratio");
    public static final Variable VOLUMETRIC_QUALITY = Variable.number("β", "Volumetric quality");
    public static final Variable LIQUID_REYNOLDS = Variable.number("Re_l", "Liquid Reynolds number");
    public static final Variable GAS_REYNOLDS = Variable.number("Re_g", "Gas Reynolds number");
    public static final Variable LIQUID_ONLY_REYNOLDS = Variable.number("Re_lo", "Liquid-only Reynolds number");
    public static final Variable LIQUID_GRADIENT =
            new Variable("P_l", "Gradient of the liquid alone", Kind.PRESSURE_GRADIENT);
    public static final Variable GAS_GRADIENT =
            new Variable("P_g", "Gradient of the gas alone", Kind.PRESSURE_GRADIENT);

    public static final String VELOCITIES = """
            j_l = G (1 − x)/ρ_l
            j_g = G x/ρ_g
            j = j_l + j_g
            β = j_g/j
            R = ρ_l/ρ_g
            """;
    public static final String DARCY = """
            1/sqrt(f) = −2 log_10(e/(3.7 D) + 2.51/(Re sqrt(f))) -- Colebrook; f = 64/Re below Re = 2040
            """;
    public static final String GRADIENTS = """
            P(G, ρ, μ) = f G^2/(2 ρ D) -- with f at Re = G D/μ
            """ + DARCY + """
            -- P_lo and P_go are P for the whole flow as liquid and as gas; P_l and P_g for each phase flowing alone.
            -- Re_lo, Re_l and Re_g are their Reynolds numbers.
            """;

    private static final Variable GAS_ONLY_GRADIENT = new Variable("P_go", "Gas-only gradient", Kind.PRESSURE_GRADIENT);
    private static final Variable RISE_SCALE = new Variable("U", "Velocity scale of a rising bubble", Kind.VELOCITY);
    private static final Variable FROUDE = Variable.number("Fr", "Mixture Froude number");

    public static Flow of(FlowInputs in, Context context) {
        return new Flow(in, States.of(in, context), context);
    }

    public double quality() {
        return in.getQuality();
    }

    public double massFlux() {
        return in.getMassFlux();
    }

    public double diameter() {
        return in.getDiameter();
    }

    public double liquidVelocity() {
        return massFlux() * (1 - quality()) / phases.liquid().density();
    }

    public double gasVelocity() {
        return massFlux() * quality() / phases.gas().density();
    }

    public double velocity() {
        return liquidVelocity() + gasVelocity();
    }

    public double volumetricQuality() {
        double gas = quality() * phases.densityRatio();
        return context.note(VOLUMETRIC_QUALITY, gas / (gas + (1 - quality())));
    }

    /** j_l/j_g, which like the other shares follows from the quality alone, and so has a value at rest. */
    public double liquidOverGas() {
        return (1 - quality()) / (quality() * phases.densityRatio());
    }

    public double homogeneousDensity() {
        return phases.liquid().density() / Mixture.expansion(phases, quality());
    }

    public double densityRatio() {
        return context.note(DENSITY_RATIO, phases.densityRatio());
    }

    public double viscosityRatio() {
        return context.note(
                VISCOSITY_RATIO, phases.liquid().viscosity() / phases.gas().viscosity());
    }

    public double riseScale() {
        return context.note(RISE_SCALE, Mixture.riseScale(phases));
    }

    public double froude() {
        return context.note(FROUDE, square(velocity()) / (GRAVITY * diameter()));
    }

    public double liquidReynolds() {
        return context.note(
                LIQUID_REYNOLDS,
                massFlux() * (1 - quality()) * diameter() / phases.liquid().viscosity());
    }

    public double gasReynolds() {
        return context.note(
                GAS_REYNOLDS, massFlux() * quality() * diameter() / phases.gas().viscosity());
    }

    public double liquidOnlyReynolds() {
        return context.note(
                LIQUID_ONLY_REYNOLDS, massFlux() * diameter() / phases.liquid().viscosity());
    }

    public double liquidOnlyGradient() {
        return gradient(massFlux(), phases.liquid());
    }

    public double gasOnlyGradient() {
        return context.note(GAS_ONLY_GRADIENT, gradient(massFlux(), phases.gas()));
    }

    public double liquidGradient() {
        return context.note(LIQUID_GRADIENT, gradient(massFlux() * (1 - quality()), phases.liquid()));
    }

    public double gasGradient() {
        return context.note(GAS_GRADIENT, gradient(massFlux() * quality(), phases.gas()));
    }

    /** Of the whole flow with no slip, as one fluid of this viscosity. */
    public double homogeneousGradient(double viscosity) {
        return Darcy.gradient(massFlux(), homogeneousDensity(), viscosity, diameter(), in.getRoughness());
    }

    private double gradient(double flux, State phase) {
        return Darcy.gradient(flux, phase.density(), phase.viscosity(), diameter(), in.getRoughness());
    }
}
