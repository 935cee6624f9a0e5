package org.phasebench.condensation.gas;

import static org.phasebench.physics.Constants.GAS_CONSTANT;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Kind;
import org.phasebench.api.Saturation;
import org.phasebench.condensation.model.VapourInputs;
import org.phasebench.physics.Clapeyron;
import org.phasebench.physics.Require;

/**
 * An ideal mixture of a saturated vapour and a gas that does not condense.
 *
 * @param pressure the total pressure
 * @param gasFraction the mole fraction of gas in the bulk
 * @param bulk saturation at the partial pressure of the vapour in the bulk
 */
public record Mixture(Fluid fluid, Fluid gas, double pressure, double gasFraction, Saturation bulk) {
    public static final String EQUATIONS = """
            p_sat(T_b) = p (1 − y)
            M_m(y) = y M_g + (1 − y) M_v
            W(y) = y M_g / M_m(y) -- the mass fraction of gas
            """;
    private static final List<String> GASES = List.of("Air", "Nitrogen", "Hydrogen");

    public static Mixture of(VapourInputs in, Fluid gas, double gasFraction, Context context) {
        Saturation bulk = context.saturation(in.getFluid(), in.getPressure() * (1 - gasFraction));
        return new Mixture(in.getFluid(), gas, in.getPressure(), gasFraction, bulk);
    }

    /** Refuses a mixture that cannot condense, and returns its dew point. */
    public static double check(VapourInputs in, Fluid gas, double gasFraction) {
        Fluid fluid = in.getFluid();
        Require.saturationPressure(fluid, in.getPressure());
        if (!GASES.contains(gas.name()) || gas.name().equals(fluid.name())) {
            throw new InvalidInput(
                    "gas",
                    "{} is not allowed: it must be Air, Nitrogen or Hydrogen, and not the vapour itself.",
                    gas.name());
        }
        double partialPressure = in.getPressure() * (1 - gasFraction);
        if (partialPressure < fluid.triplePressure()) {
            throw new InvalidInput(
                    "gasMoleFraction",
                    "{} leaves the vapour below the start of its saturation line: it must be at most {}.",
                    Kind.PERCENTAGE.of(gasFraction),
                    Kind.PERCENTAGE.of(1 - fluid.triplePressure() / in.getPressure()));
        }
        return fluid.saturation(partialPressure).temperature();
    }

    public double dewPoint() {
        return bulk.temperature();
    }

    public boolean is(String vapourName, String gasName) {
        return fluid.name().equals(vapourName) && gas.name().equals(gasName);
    }

    /** The mole fraction of gas at a liquid surface, which is never below that of the bulk. */
    public double gasFractionAt(Saturation surface) {
        return Math.max(gasFraction, 1 - surface.pressure() / pressure);
    }

    /** The relative rise of the mole fraction of gas at a surface, for each of its first kelvins below the dew point. */
    public double enrichmentRate() {
        return Clapeyron.slope(bulk) / (pressure * gasFraction);
    }

    /** The same for the mass fraction. */
    public double massEnrichmentRate() {
        return enrichmentRate() * fluid.molarMass() / molarMass(gasFraction);
    }

    /** The mass of gas for each mass of vapour in the bulk. */
    public double massRatio() {
        return gasFraction * gas.molarMass() / ((1 - gasFraction) * fluid.molarMass());
    }

    public double massFraction(double moleFraction) {
        return moleFraction * gas.molarMass() / molarMass(moleFraction);
    }

    public double bulkDensity() {
        return density(gasFraction, dewPoint());
    }

    public double densityAt(Saturation surface) {
        return density(gasFractionAt(surface), surface.temperature());
    }

    /** The density of the vapour alone, were it at the total pressure. */
    public double vapourDensity() {
        return density(0, dewPoint());
    }

    private double density(double moleFraction, double temperature) {
        return pressure * molarMass(moleFraction) / (GAS_CONSTANT * temperature);
    }

    private double molarMass(double moleFraction) {
        return moleFraction * gas.molarMass() + (1 - moleFraction) * fluid.molarMass();
    }
}
