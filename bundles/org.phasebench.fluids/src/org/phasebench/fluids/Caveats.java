package org.phasebench.fluids;

import org.phasebench.api.Kind;
import org.phasebench.api.Message;

/** A fluid's warnings, made once so that a look-up only picks one: the gravest that applies, or null. */
final class Caveats {
    private static final double NEAR_CRITICAL_SATURATION = 0.95;
    private static final double NEAR_CRITICAL_FROM = 0.9;
    private static final double NEAR_CRITICAL_TO = 1.5;
    private static final double NEAR_CRITICAL_TEMPERATURE = 0.05;
    /** In K. It lets a method use the triple temperature at ordinary pressures without a warning. */
    private static final double MELTING_MARGIN = 0.5;

    private final Constants constants;
    private final double meltingSlope;
    private final Message nearCritical;
    private final Message tooHot;
    private final Message tooCompressed;
    private final Message frozen;
    private final Message rough;
    private final Message estimated;
    private final Message doubtful;
    private final Message everywhere;

    Caveats(String name, Constants constants) {
        this.constants = constants;
        meltingSlope = constants.gasOnly()
                ? 0
                : (constants.meltingTemperature() - constants.lowestTemperature()) / constants.topLiquidPressure();
        nearCritical = Message.of(
                "{} is near its critical point, where properties change steeply and the tables may be out by 2 %.",
                name);
        tooHot = Message.of(
                "The properties of {} are extrapolated above {}, and grow less certain the hotter it is.",
                name,
                Kind.TEMPERATURE.of(constants.fittedTemperature()));
        tooCompressed = Message.of(
                "The properties of {} are extrapolated above {}.", name, Kind.PRESSURE.of(constants.fittedPressure()));
        frozen = Message.of(
                "{} freezes at this pressure and temperature; these are values for supercooled liquid.", name);
        rough = Message.of("The tables of {} are less exact at this state, and may be out by 2 %.", name);
        estimated = Message.of(
                "The viscosity and conductivity of {} are interpolated here across a gap or fault in their source, and"
                        + " may be out by several per cent.",
                name);
        doubtful = Message.of(
                "The viscosity or conductivity of {} is doubtful at this temperature: other published"
                        + " correlations differ from it by 15 % or more, at worst by a factor of about two.",
                name);
        everywhere = constants.lessCertainTransport()
                ? Message.of(
                        "The viscosity and conductivity of {} are less certain than those of most fluids, by 10 % or"
                                + " more.",
                        name)
                : null;
    }

    Message ofSaturation(double pressure, byte grade) {
        return pressure > NEAR_CRITICAL_SATURATION * constants.criticalPressure() ? nearCritical : of(grade);
    }

    Message ofState(double pressure, double temperature, byte grade) {
        if (isNearCritical(pressure, temperature)) {
            return nearCritical;
        }
        if (temperature > constants.fittedTemperature()) {
            return tooHot;
        }
        if (temperature + MELTING_MARGIN < constants.lowestTemperature() + meltingSlope * pressure
                && temperature < constants.endTemperature()) {
            return frozen;
        }
        return grade != Grade.DOUBTFUL && pressure > constants.fittedPressure() ? tooCompressed : of(grade);
    }

    boolean isNearCritical(double pressure, double temperature) {
        double critical = constants.criticalTemperature();
        return pressure > NEAR_CRITICAL_FROM * constants.criticalPressure()
                && pressure < NEAR_CRITICAL_TO * constants.criticalPressure()
                && Math.abs(temperature - critical) < NEAR_CRITICAL_TEMPERATURE * critical;
    }

    private Message of(byte grade) {
        if (grade == Grade.GOOD || everywhere != null) {
            return everywhere;
        }
        return switch (grade) {
            case Grade.ROUGH -> rough;
            case Grade.ESTIMATED -> estimated;
            default -> doubtful;
        };
    }
}
