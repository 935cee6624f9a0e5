package org.phasebench.spray.common;

import static org.phasebench.physics.Powers.square;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Limit;
import org.phasebench.api.Variable;
import org.phasebench.physics.Phases;
import org.phasebench.spray.model.SprayInputs;

/** What the tasks on a liquid in a gas share. */
public final class Sprays {
    public static final Variable VISCOSITY_GROUP = Variable.number("Z", "Viscosity group");
    public static final Variable LIQUID_VISCOSITY = new Variable("μ_l", "Liquid viscosity", Kind.VISCOSITY);
    /** Tests in the open air. The sources give no barometer readings, so the span of pressure is our own. */
    public static final List<Limit> ATMOSPHERIC_AIR =
            List.of(Limit.oneOf("gas", "Air"), Limit.between("pressure", 80e3, 120e3));

    public static final String BOOK = "Kutateladze and Styrikovich 1958";
    /** The Weber number at which Volynsky saw the first drops split. */
    public static final double FIRST_SPLITTING = 10.7;

    private Sprays() {}

    public static void check(SprayInputs in, Context context) {
        Phases.check(in.getFluid(), in.getPressure(), in.getGas(), in.getTemperature());
    }

    public static Phases phases(SprayInputs in, Context context) {
        return Phases.of(context, in.getFluid(), in.getPressure(), in.getGas(), in.getTemperature());
    }

    /** The gas has no default, and saturated steam is easily mistaken for the open air. */
    public static void advise(SprayInputs in, Context context) {
        if (in.getGas() == null) {
            context.remark(
                    "No gas is given, so the {} is at its boiling point, {}, in its own vapour. For the open air, set the gas to Air.",
                    in.getFluid().name(),
                    Kind.TEMPERATURE.of(
                            in.getFluid().saturation(in.getPressure()).temperature()));
        }
    }

    /** With the density of the gas. */
    public static double weber(Phases phases, double velocity, double diameter) {
        return phases.gas().density() * square(velocity) * diameter / phases.surfaceTension();
    }

    public static double ohnesorge(Phases phases, double diameter) {
        return phases.liquid().viscosity() / Math.sqrt(phases.liquid().density() * phases.surfaceTension() * diameter);
    }

    /** Notes and returns Z, the square of the Ohnesorge number. */
    public static double viscosityGroup(Phases phases, double diameter, Context context) {
        return context.note(VISCOSITY_GROUP, square(ohnesorge(phases, diameter)));
    }
}
