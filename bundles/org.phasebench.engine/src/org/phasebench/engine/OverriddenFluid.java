package org.phasebench.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasebench.api.Fluid;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Message;
import org.phasebench.api.NoResult;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.units.Numbers;
import org.phasebench.units.Quantities;
import org.phasebench.units.QuantityException;

/**
 * A fluid with one property held at the user's value, at every state. It is typed wherever a fluid is, as in
 * {@code Water with surfaceTension = 40 mN/m}, and keeps the name of its base, which the ranges of methods go by.
 */
public record OverriddenFluid(Fluid base, FluidProperty property, double value) implements Fluid {
    private static final Pattern WITH = Pattern.compile("(?i)\\swith\\s");

    /** What is typed for an override. */
    public static String text(String fluid, FluidProperty property, String quantity) {
        return baseName(fluid) + " with " + property.id() + " = " + quantity.strip();
    }

    /** What was typed for a fluid, without any override. */
    public static String baseName(String typed) {
        return WITH.split(typed, 2)[0].strip();
    }

    static OverriddenFluid parse(String typed, FluidLibrary library) {
        Matcher with = WITH.matcher(typed);
        int equals = typed.indexOf('=');
        if (!with.find() || with.end() > equals || equals != typed.lastIndexOf('=')) {
            throw new InvalidInput(
                    "fluid", "one property can be overridden, as in 'Water with surfaceTension = 40 mN/m'.");
        }
        FluidProperty property = property(typed.substring(with.end(), equals).strip());
        Fluid base = library.get(baseName(typed));
        try {
            double value = Quantities.parse(typed.substring(equals + 1), property.kind());
            if (!(value > 0)) {
                throw new InvalidInput("fluid", "its {} must be above 0.", property.label());
            }
            return new OverriddenFluid(base, property, value);
        } catch (QuantityException e) {
            throw new InvalidInput("fluid", "its {}: {}", property.label(), e.getMessage());
        }
    }

    private static FluidProperty property(String typed) {
        String plain = typed.toLowerCase(Locale.ROOT).replaceAll("[\\s._-]", "").replace("vapor", "vapour");
        for (FluidProperty property : FluidProperty.values()) {
            if (property.id().equalsIgnoreCase(plain)) {
                return property;
            }
        }
        List<String> ids =
                Arrays.stream(FluidProperty.values()).map(FluidProperty::id).toList();
        throw new InvalidInput(
                "fluid", "'{}' cannot be overridden; the properties are {}.", typed, String.join(", ", ids));
    }

    /** In SI. */
    public String text() {
        return text(
                name(),
                property,
                Numbers.shortest(value) + " " + property.kind().unit());
    }

    Message warning() {
        return Message.of(
                "The {} of {} is overridden: it is {} at every state.",
                property.label(),
                name(),
                property.kind().of(value));
    }

    @Override
    public String name() {
        return base.name();
    }

    @Override
    public String source() {
        return base.source() + " " + warning();
    }

    @Override
    public double molarMass() {
        return base.molarMass();
    }

    @Override
    public double criticalTemperature() {
        return base.criticalTemperature();
    }

    @Override
    public double criticalPressure() {
        return base.criticalPressure();
    }

    @Override
    public double tripleTemperature() {
        return base.tripleTemperature();
    }

    @Override
    public double triplePressure() {
        return base.triplePressure();
    }

    @Override
    public Saturation saturation(double pressure) {
        return changed(base.saturation(pressure));
    }

    @Override
    public Saturation saturationAtTemperature(double temperature) {
        return changed(base.saturationAtTemperature(temperature));
    }

    @Override
    public State liquid(double pressure, double temperature) {
        return changedLiquid(base.liquid(pressure, temperature));
    }

    @Override
    public State vapour(double pressure, double temperature) {
        return changedVapour(base.vapour(pressure, temperature));
    }

    private Saturation changed(Saturation plain) {
        State liquid = changedLiquid(plain.liquid());
        State vapour = changedVapour(plain.vapour());
        if (liquid.density() <= vapour.density()) {
            throw new NoResult("With the overridden {}, the liquid is no denser than its vapour.", property.label());
        }
        return new Saturation(
                plain.pressure(),
                plain.temperature(),
                or(FluidProperty.LATENT_HEAT, plain.latentHeat()),
                or(FluidProperty.SURFACE_TENSION, plain.surfaceTension()),
                liquid,
                vapour,
                plain.caveat());
    }

    private State changedLiquid(State plain) {
        double enthalpy = plain.enthalpy();
        if (property == FluidProperty.LIQUID_SPECIFIC_HEAT && boils(plain)) {
            enthalpy = heatedFrom(base.saturation(plain.pressure()).liquid(), plain);
        }
        return changed(plain, FluidProperty.LIQUID_DENSITY, enthalpy);
    }

    private State changedVapour(State plain) {
        double enthalpy = plain.enthalpy();
        if (property == FluidProperty.VAPOUR_SPECIFIC_HEAT && boils(plain)) {
            enthalpy = heatedFrom(base.saturation(plain.pressure()).vapour(), plain);
        } else if (property == FluidProperty.LATENT_HEAT && boils(plain)) {
            enthalpy += value - base.saturation(plain.pressure()).latentHeat();
        }
        return changed(plain, FluidProperty.VAPOUR_DENSITY, enthalpy);
    }

    private boolean boils(State state) {
        return state.pressure() >= triplePressure() && state.pressure() < criticalPressure();
    }

    /** Enthalpies follow the override, so that a heat balance agrees with it. */
    private double heatedFrom(State saturated, State state) {
        return saturated.enthalpy() + value * (state.temperature() - saturated.temperature());
    }

    /** @param density the first of the four properties of the state's phase */
    private State changed(State plain, FluidProperty density, double enthalpy) {
        int which = property.ordinal() - density.ordinal();
        return new State(
                plain.pressure(),
                plain.temperature(),
                which == 0 ? value : plain.density(),
                which == 1 ? value : plain.specificHeat(),
                which == 2 ? value : plain.viscosity(),
                which == 3 ? value : plain.conductivity(),
                plain.expansionCoefficient(),
                enthalpy,
                plain.caveat());
    }

    private double or(FluidProperty asked, double plain) {
        return asked == property ? value : plain;
    }
}
