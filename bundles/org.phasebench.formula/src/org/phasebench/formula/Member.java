package org.phasebench.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.api.Kind;
import org.phasebench.api.Saturation;
import org.phasebench.api.State;
import org.phasebench.engine.Catalogue;
import org.phasebench.units.expression.Type;

/** A value that a formula can read from an object: a property of a state, or a field of a task. */
record Member<T>(String name, Type type, ToDoubleFunction<T> reader) {
    static final List<Member<State>> OF_STATE = List.of(
            of("density", Kind.DENSITY, State::density),
            of("specificHeat", Kind.SPECIFIC_HEAT, State::specificHeat),
            of("viscosity", Kind.VISCOSITY, State::viscosity),
            of("conductivity", Kind.CONDUCTIVITY, State::conductivity),
            of("prandtlNumber", Kind.NUMBER, State::prandtlNumber),
            of("kinematicViscosity", Kind.DIFFUSIVITY, State::kinematicViscosity),
            of("thermalDiffusivity", Kind.DIFFUSIVITY, State::thermalDiffusivity),
            of("expansionCoefficient", Kind.EXPANSION_COEFFICIENT, State::expansionCoefficient),
            of("enthalpy", Kind.SPECIFIC_ENERGY, State::enthalpy));

    static final List<Member<Saturation>> OF_SATURATION = List.of(
            of("temperature", Kind.TEMPERATURE, Saturation::temperature),
            of("pressure", Kind.PRESSURE, Saturation::pressure),
            of("latentHeat", Kind.SPECIFIC_ENERGY, Saturation::latentHeat),
            of("surfaceTension", Kind.SURFACE_TENSION, Saturation::surfaceTension));

    static final List<Member<Fluid>> OF_FLUID = List.of(
            of("molarMass", Kind.ofUnit("kg/mol"), Fluid::molarMass),
            of("criticalTemperature", Kind.TEMPERATURE, Fluid::criticalTemperature),
            of("criticalPressure", Kind.PRESSURE, Fluid::criticalPressure));

    private static <T> Member<T> of(String name, Kind kind, ToDoubleFunction<T> reader) {
        return new Member<>(name, Type.of(kind), reader);
    }

    /** Each field, and {@code NAME.given} for whether it has a value. */
    static List<Member<EObject>> ofFields(List<Field> fields, Catalogue catalogue) {
        List<Member<EObject>> members = new ArrayList<>();
        for (Field field : fields) {
            Type type = typeOf(field, catalogue);
            members.add(new Member<>(
                    field.name(),
                    type,
                    type instanceof Type.Words words ? values -> words.indexOf(field.word(values)) : field::number));
            members.add(new Member<>(field.name() + ".given", Type.TRUTH, values -> field.isSet(values) ? 1 : 0));
        }
        return members;
    }

    static Type typeOf(Field field, Catalogue catalogue) {
        List<String> words = new ArrayList<>();
        switch (field.type()) {
            case NUMBER, WHOLE_NUMBER -> {
                return Type.of(field.kind());
            }
            case YES_NO -> {
                return Type.TRUTH;
            }
            case CHOICE -> field.choices().forEach(choice -> words.add(choice.word()));
            case FLUID -> words.addAll(catalogue.fluids().names());
            case METHOD ->
                field.methodOf()
                        .flatMap(catalogue::findTask)
                        .ifPresent(task -> task.methods().forEach(method -> words.add(method.id())));
        }
        if (field.isOptional()) {
            words.add(Field.NONE);
        }
        return Type.words(words);
    }

    /** NaN from an object that is not there. */
    double read(T owner) {
        return owner == null ? Double.NaN : reader.applyAsDouble(owner);
    }

    <W> Member<W> within(String prefix, Function<W, T> part) {
        return new Member<>(prefix + name, type, whole -> reader.applyAsDouble(part.apply(whole)));
    }
}
