package org.phasebench.fluids;

import static org.phasebench.api.Kind.PRESSURE;
import static org.phasebench.api.Kind.TEMPERATURE;

import org.phasebench.api.Amount;
import org.phasebench.api.NoResult;

/** Says why a state is not covered. */
record Refusals(String name, Constants constants) {
    NoResult gasOnly() {
        return new NoResult(
                "{} is covered only as a gas, from {} upwards: it is a mixture, with no single saturation line.",
                name,
                TEMPERATURE.of(constants.lowestTemperature()));
    }

    NoResult saturationAtPressure(double pressure, double lowest) {
        return saturation(
                PRESSURE.of(pressure), lowest, constants.endPressure(), constants.criticalPressure(), "pressure");
    }

    NoResult saturationAtTemperature(double temperature) {
        return saturation(
                TEMPERATURE.of(temperature),
                constants.lowestTemperature(),
                constants.endTemperature(),
                constants.criticalTemperature(),
                "temperature");
    }

    private NoResult saturation(Amount asked, double lowest, double end, double critical, String quantity) {
        if (constants.gasOnly()) {
            return gasOnly();
        }
        if (asked.value() >= critical) {
            return new NoResult(
                    "{} does not boil or condense at {}: its critical {} is {}.",
                    name,
                    asked,
                    quantity,
                    asked.kind().of(critical));
        }
        if (asked.value() > end) {
            return new NoResult(
                    "{} is too near the critical point of {}: its saturation line is covered up to {}.",
                    asked,
                    name,
                    asked.kind().of(end));
        }
        return Double.isNaN(asked.value()) ? notANumber() : below(asked, lowest);
    }

    private NoResult below(Amount asked, double lowest) {
        return new NoResult(
                constants.startsAtTriplePoint()
                        ? "{} is below the triple point of {}, {}."
                        : "{} is too low for {}: its tables begin at {}, short of its triple point.",
                asked,
                name,
                asked.kind().of(lowest));
    }

    private NoResult notANumber() {
        return new NoResult("The properties of {} were asked for at a state that is not a number.", name);
    }

    /** For a state beyond the bounds of all the tables. */
    NoResult outside(double pressure, double temperature, double topPressure) {
        if (Double.isNaN(pressure) || Double.isNaN(temperature)) {
            return notANumber();
        }
        if (pressure <= 0) {
            return new NoResult("{} has no properties at an absolute pressure of {}.", name, PRESSURE.of(pressure));
        }
        if (pressure > topPressure) {
            return above(PRESSURE.of(pressure), topPressure);
        }
        if (temperature > constants.topTemperature()) {
            return above(TEMPERATURE.of(temperature), constants.topTemperature());
        }
        return constants.gasOnly() ? gasOnly() : below(TEMPERATURE.of(temperature), constants.lowestTemperature());
    }

    private NoResult above(Amount asked, double top) {
        return new NoResult(
                "{} is too high for {}: its tables end at {}.",
                asked,
                name,
                asked.kind().of(top));
    }

    NoResult wrongPhase(String phase, double pressure, double temperature, double saturationTemperature) {
        return new NoResult(
                "{} is not {} at {} and {}: its saturation temperature at that pressure is {}.",
                name,
                phase,
                PRESSURE.of(pressure),
                TEMPERATURE.of(temperature),
                TEMPERATURE.of(saturationTemperature));
    }

    NoResult liquidAboveCritical(double temperature) {
        return new NoResult(
                "{} is not liquid at {}: its critical temperature is {}.",
                name,
                TEMPERATURE.of(temperature),
                TEMPERATURE.of(constants.criticalTemperature()));
    }

    NoResult vapourAboveCritical(double pressure, double temperature) {
        return new NoResult(
                "{} is liquid at {} and {}, above its critical pressure and below its critical temperature.",
                name,
                PRESSURE.of(pressure),
                TEMPERATURE.of(temperature));
    }

    NoResult uncovered(double pressure, double temperature, boolean nearCritical) {
        return new NoResult(
                nearCritical
                        ? "{} at {} and {} is too near its critical point for the tables."
                        : "{} is not covered at {} and {}: the source of the tables has no sound values there.",
                name,
                PRESSURE.of(pressure),
                TEMPERATURE.of(temperature));
    }
}
