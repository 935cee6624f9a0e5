package org.phasebench.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.units.expression.Type;

/** A fluid at a pressure: what {@code liquid.density}, {@code vapour(T).viscosity} and their like refer to. */
final class Site implements Step {
    static final Type TEMPERATURE = Type.of(Kind.TEMPERATURE);
    static final Type PRESSURE = Type.of(Kind.PRESSURE);

    /** The pressure, or where that is NaN the saturation temperature. */
    record Place(ToDoubleFunction<Frame> pressure, ToDoubleFunction<Frame> temperature) {}

    private final int index;
    private final Function<Frame, Fluid> source;
    private final Place place;
    private final int pressureSlot;
    private final int temperatureSlot;
    private final Group<Saturation> saturated;
    private final Group<Fluid> constants;

    /** @param name goes before each of its names; empty for the task's own fluid */
    Site(Names names, String name, int index, Function<Frame, Fluid> source, Place place) {
        this.index = index;
        this.source = source;
        this.place = place;
        String prefix = name.isEmpty() ? "" : name + ".";
        pressureSlot = names.allocate(prefix, PRESSURE, null, null).slot();
        temperatureSlot = names.allocate(prefix, TEMPERATURE, null, null).slot();
        List<Member<Saturation>> members = new ArrayList<>();
        for (Member<Saturation> member : Member.OF_SATURATION) {
            members.add(member.within("saturation.", Function.identity()));
            names.function(
                    prefix + "saturation." + member.name(),
                    List.of(PRESSURE),
                    member.type(),
                    (frame, pressure, none) -> member.read(frame.saturation(fluid(frame), pressure)));
        }
        names.function(prefix + "saturationPressure", List.of(TEMPERATURE), PRESSURE, (frame, temperature, none) -> {
            Saturation saturation = frame.saturationAtTemperature(fluid(frame), temperature);
            return saturation == null ? Double.NaN : saturation.pressure();
        });
        for (Member<State> member : Member.OF_STATE) {
            members.add(member.within("liquid.", Saturation::liquid));
            members.add(member.within("vapour.", Saturation::vapour));
            declare(names, prefix + "liquid." + member.name(), true, member);
            declare(names, prefix + "vapour." + member.name(), false, member);
        }
        members.add(new Member<>("liquid.surfaceTension", Type.of(Kind.SURFACE_TENSION), Saturation::surfaceTension));
        saturated = names.group(prefix, members);
        constants = names.group(name.isEmpty() ? "fluid." : prefix, Member.OF_FLUID);
    }

    private void declare(Names names, String name, boolean liquid, Member<State> member) {
        names.function(
                name,
                List.of(TEMPERATURE),
                member.type(),
                (frame, temperature, none) -> member.read(state(frame, liquid, temperature, pressure(frame))));
        names.function(
                name,
                List.of(TEMPERATURE, PRESSURE),
                member.type(),
                (frame, temperature, pressure) -> member.read(state(frame, liquid, temperature, pressure)));
    }

    boolean readsSaturation() {
        return saturated.isUsed();
    }

    private Fluid fluid(Frame frame) {
        return frame.fluids()[index];
    }

    double pressure(Frame frame) {
        double[] slots = frame.slots();
        if (Double.isNaN(slots[pressureSlot])) {
            Saturation saturation = frame.saturationAtTemperature(fluid(frame), slots[temperatureSlot]);
            slots[pressureSlot] = saturation == null ? Double.NaN : saturation.pressure();
        }
        return slots[pressureSlot];
    }

    State state(Frame frame, boolean liquid, double temperature, double pressure) {
        return frame.state(fluid(frame), liquid, pressure, temperature);
    }

    @Override
    public void run(Frame frame) {
        Fluid fluid = source.apply(frame);
        double pressure = place.pressure().applyAsDouble(frame);
        double temperature = Double.isNaN(pressure) ? place.temperature().applyAsDouble(frame) : Double.NaN;
        frame.fluids()[index] = fluid;
        frame.slots()[pressureSlot] = pressure;
        frame.slots()[temperatureSlot] = temperature;
        constants.fill(fluid, frame);
        if (saturated.isUsed()) {
            saturated.fill(
                    Double.isNaN(pressure)
                            ? frame.saturationAtTemperature(fluid, temperature)
                            : frame.saturation(fluid, pressure),
                    frame);
        }
    }
}
