package org.phasebench.pipeflow.march;

import org.phasebench.api.Context;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.NoResult;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.physics.Phases;
import org.phasebench.pipeflow.model.FlowInputs;

/**
 * A liquid with its own vapour, in equilibrium at the local pressure and heated uniformly.
 *
 * @param enthalpyGradient the gain in specific enthalpy along a unit length
 */
public record OneFluid(Fluid fluid, double massFlux, double inletEnthalpy, double enthalpyGradient) implements Medium {
    public static final String EQUATIONS = """
            i = i_0 + 4 q z/(G D) -- specific enthalpy
            x = (i − i_l)/r -- with saturation properties at the local pressure; held within 0 to 1 for α, F and M
            """;
    public static final String LEFT_OUT = "Subcooled liquid has the properties of saturated liquid at the local "
            + "pressure. Subcooled boiling, and kinetic and potential energy, are left out.";

    private static final double MOST_SUBCOOLING = 30;
    public static final Limit NEARLY_SATURATED = Limit.atMost("subcooling", MOST_SUBCOOLING)
            .advising("The liquid is given the properties that it has at saturation.");

    private static final double ROUNDING = 1e-12;

    public static double enthalpy(Saturation saturation, double quality, double subcooling) {
        State liquid = saturation.liquid();
        return liquid.enthalpy() + quality * saturation.latentHeat() - liquid.specificHeat() * subcooling;
    }

    public double quality(double position, Saturation saturation) {
        double quality = (inletEnthalpy
                        + enthalpyGradient * position
                        - saturation.liquid().enthalpy())
                / saturation.latentHeat();
        // Several methods jump at x = 1, which dry vapour must not miss by round-off.
        return Math.abs(quality - 1) < ROUNDING ? 1 : quality;
    }

    @Override
    public Local at(double position, double pressure) {
        Saturation saturation = fluid.saturation(pressure);
        return new Local(Phases.of(saturation), quality(position, saturation));
    }

    @Override
    public double lowestPressure() {
        return fluid.triplePressure();
    }

    @Override
    public void describe(FlowInputs section) {
        section.setFluid(fluid);
    }

    @Override
    public void confirm(Passage passage, Context context) {
        context.saturation(fluid, passage.inlet().pressure());
        Saturation outlet = context.saturation(fluid, passage.outlet().pressure());
        double subcooling = -passage.outlet().quality()
                * outlet.latentHeat()
                / outlet.liquid().specificHeat();
        if (enthalpyGradient < 0 && outlet.temperature() - subcooling < fluid.tripleTemperature()) {
            throw new NoResult("So much cooling would freeze the liquid before the outlet.");
        }
        if (subcooling > MOST_SUBCOOLING) {
            context.warn(
                    "The liquid leaves {} subcooled, but is given the properties that it has at saturation.",
                    Kind.TEMPERATURE_DIFFERENCE.of(subcooling));
        }
    }
}
