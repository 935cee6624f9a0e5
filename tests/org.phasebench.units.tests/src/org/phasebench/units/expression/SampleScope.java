package org.phasebench.units.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.phasebench.api.Kind;
import org.phasebench.units.expression.Syntax.Reference;

/** A few names of each type, and the function {@code vapour(T).density}. */
final class SampleScope implements Scope, Host {
    private final List<String> names = new ArrayList<>();
    private final List<Type> types = new ArrayList<>();
    private final double[] values = new double[32];
    private final boolean formula;

    SampleScope(boolean formula) {
        this.formula = formula;
        add("T1", Type.of(Kind.TEMPERATURE), 300);
        add("T2", Type.of(Kind.TEMPERATURE), 400);
        add("dT", Type.of(Kind.TEMPERATURE_DIFFERENCE), 20);
        add("p", Type.of(Kind.PRESSURE), 5e5);
        add("dp", Type.of(Kind.PRESSURE_DIFFERENCE), 1e4);
        add("q", Type.of(Kind.HEAT_FLUX), 116_300);
        add("h", Type.of(Kind.HEAT_TRANSFER_COEFFICIENT), 1163);
        add("flow1", Type.of(Kind.MASS_FLOW), 1);
        add("flow2", Type.of(Kind.MASS_FLOW), 3);
        add("D", Type.of(Kind.SIZE), 0.01);
        add("x", Type.of(Kind.PERCENTAGE), 0.25);
        add("tilt", Type.of(Kind.ANGLE), Math.PI / 6);
        add("wet", Type.TRUTH, 1);
        add("regime", Type.words(List.of("slug", "annular", "stratified-wavy")), 1);
        add("other", Type.words(List.of("annular", "mist")), 0);
        add("liquid.density", Type.of(Kind.DENSITY), 1000);
        add("[Film collapse].superheat", Type.of(Kind.TEMPERATURE_DIFFERENCE), 100);
        add("[Film collapse : henry].superheat", Type.of(Kind.TEMPERATURE_DIFFERENCE), 200);
    }

    void add(String name, Type type, double value) {
        values[names.size()] = value;
        names.add(name);
        types.add(type);
    }

    double[] values() {
        return values;
    }

    @Override
    public Optional<Slot> find(Reference reference) {
        int index = names.indexOf(reference.text());
        return index < 0 ? Optional.empty() : Optional.of(new Slot(index, types.get(index)));
    }

    @Override
    public Collection<String> names(Reference unknown) {
        return names;
    }

    @Override
    public Optional<Function> function(String name, int arguments) {
        return Optional.of(new Function(0, List.of(Type.of(Kind.TEMPERATURE)), Type.of(Kind.DENSITY)))
                .filter(function -> name.equals("vapour.density"));
    }

    @Override
    public double atmosphere() {
        return 1e5;
    }

    @Override
    public boolean scalesTemperatures() {
        return formula;
    }

    @Override
    public double call(int function, double first, double second) {
        return 200 / first;
    }
}
