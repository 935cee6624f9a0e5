package org.phasebench.condensation.gas;

import static org.phasebench.physics.Powers.square;

import java.util.Map;
import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.NoResult;
import org.phasebench.api.Saturation;
import org.phasebench.api.Variable;

/** The transport properties of the layer of mixture through which vapour diffuses to a film. */
public record GasLayer(Mixture mixture, double viscosity, double diffusivity) {
    public static final String EQUATIONS = """
            ρ_b = p M_m(y) / (R T_b)
            ρ_i = p M_m(y_i) / (R T_i)
            ρ_a = (ρ_b + ρ_i) / 2
            μ_m = ((1 − y) sqrt(M_v) μ_v + y sqrt(M_g) μ_g) / ((1 − y) sqrt(M_v) + y sqrt(M_g)) -- at T_b
            D_v = 0.01013 T_b^1.75 sqrt(0.001/M_v + 0.001/M_g) / (p (V_v^(1/3) + V_g^(1/3))^2) -- Fuller's, in SI
            Sc = μ_m / (ρ_a D_v)
            """;
    public static final Variable SCHMIDT = Variable.number("Sc", "Schmidt number");
    public static final Variable SURFACE_FRACTION =
            new Variable("y_i", "Gas mole fraction at the film", Kind.PERCENTAGE);
    public static final Variable SURFACE_TEMPERATURE =
            new Variable("T_i", "Temperature of the film surface", Kind.TEMPERATURE);
    private static final Variable VISCOSITY = new Variable("μ_m", "Viscosity of the mixture", Kind.VISCOSITY);
    private static final Variable DIFFUSIVITY =
            new Variable("D_v", "Diffusivity of the vapour in the gas", Kind.DIFFUSIVITY);
    private static final Variable VAPOUR_VOLUME = Variable.number("V_v", "Diffusion volume of the vapour");
    private static final Variable GAS_VOLUME = Variable.number("V_g", "Diffusion volume of the gas");
    /** Fuller's diffusion volumes. */
    private static final Map<String, Double> VOLUMES = Map.ofEntries(
            Map.entry("Water", 13.1),
            Map.entry("Ammonia", 20.7),
            Map.entry("Methanol", 31.25),
            Map.entry("Ethanol", 51.77),
            Map.entry("n-Propane", 66.18),
            Map.entry("n-Pentane", 107.22),
            Map.entry("n-Heptane", 148.26),
            Map.entry("Benzene", 90.96),
            Map.entry("R12", 87.3),
            Map.entry("R22", 68.61),
            Map.entry("R134a", 95.22),
            Map.entry("Air", 19.7),
            Map.entry("Nitrogen", 18.5),
            Map.entry("Hydrogen", 6.12));

    public static GasLayer of(Mixture mixture, Context context) {
        Fluid fluid = mixture.fluid();
        Fluid gas = mixture.gas();
        double volumes = Math.cbrt(context.note(VAPOUR_VOLUME, volume(fluid)))
                + Math.cbrt(context.note(GAS_VOLUME, volume(gas)));
        double diffusivity = 1.013e-2
                * Math.pow(mixture.dewPoint(), 1.75)
                * Math.sqrt(0.001 / fluid.molarMass() + 0.001 / gas.molarMass())
                / (mixture.pressure() * square(volumes));
        double vapourWeight = (1 - mixture.gasFraction()) * Math.sqrt(fluid.molarMass());
        double gasWeight = mixture.gasFraction() * Math.sqrt(gas.molarMass());
        double gasViscosity =
                context.vapour(gas, mixture.pressure(), mixture.dewPoint()).viscosity();
        double viscosity = (vapourWeight * mixture.bulk().vapour().viscosity() + gasWeight * gasViscosity)
                / (vapourWeight + gasWeight);
        return new GasLayer(mixture, context.note(VISCOSITY, viscosity), context.note(DIFFUSIVITY, diffusivity));
    }

    private static double volume(Fluid fluid) {
        Double volume = VOLUMES.get(fluid.name());
        if (volume == null) {
            throw new NoResult(
                    "It needs the diffusivity of {} in the gas, which is known only for these fluids: {}.",
                    fluid.name(),
                    String.join(", ", VOLUMES.keySet().stream().sorted().toList()));
        }
        return volume;
    }

    public double meanDensity(Saturation surface) {
        return (mixture.bulkDensity() + mixture.densityAt(surface)) / 2;
    }

    public double schmidt(Saturation surface) {
        return viscosity / (meanDensity(surface) * diffusivity);
    }
}
