package org.phasebench.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Method;
import org.phasebench.api.Task;

/** A task as the catalogue holds it: with the methods of every plug-in, and worked through its fields. */
public final class TaskEntry {
    private final Catalogue catalogue;
    private final Phenomenon phenomenon;
    private final Task<EObject, EObject> task;
    private final Map<String, MethodEntry> methodsById = new LinkedHashMap<>();
    private final List<MethodEntry> methods;
    private final Field[] inputFields;
    private final Field[] outputFields;
    private volatile EObject defaults;

    // Safe because a task's inputs and outputs are only ever made by its own forms.
    @SuppressWarnings("unchecked")
    TaskEntry(Catalogue catalogue, Phenomenon phenomenon, Task<?, ?> definition) {
        this.catalogue = catalogue;
        this.phenomenon = phenomenon;
        task = (Task<EObject, EObject>) definition;
        inputFields = task.inputs().fields().toArray(new Field[0]);
        outputFields = task.outputs().fields().toArray(new Field[0]);
        for (Method<EObject, EObject> method : task.methods()) {
            add(phenomenon.origin(), method);
        }
        for (Registration.NewMethod added : catalogue.methodsAddedTo(id())) {
            try {
                requireTypes(added.inputType(), added.outputType());
                add(added.origin(), (Method<EObject, EObject>) added.method());
            } catch (RuntimeException e) {
                catalogue.report(PluginProblem.of(added.origin(), e));
            }
        }
        methods = List.copyOf(methodsById.values());
    }

    private void add(Origin origin, Method<EObject, EObject> method) {
        MethodEntry earlier = methodsById.putIfAbsent(method.id(), new MethodEntry(this, origin, method));
        if (earlier != null) {
            throw new IllegalArgumentException("the method id " + method.id() + " of " + id() + " is taken by "
                    + earlier.origin().id());
        }
    }

    void requireTypes(Class<?> inputType, Class<?> outputType) {
        if (!inputType.isAssignableFrom(task.inputs().type())
                || !outputType.isAssignableFrom(task.outputs().type())) {
            throw new IllegalArgumentException(id() + " takes "
                    + task.inputs().type().getName() + " and gives "
                    + task.outputs().type().getName());
        }
    }

    public String id() {
        return task.id();
    }

    public Task<EObject, EObject> definition() {
        return task;
    }

    public Phenomenon phenomenon() {
        return phenomenon;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public List<MethodEntry> methods() {
        return methods;
    }

    public MethodEntry defaultMethod() {
        return methodsById.get(task.defaultMethod());
    }

    public Optional<MethodEntry> findMethod(String id) {
        return Optional.ofNullable(methodsById.get(id));
    }

    /** @throws InvalidInput with the nearest id as a hint */
    public MethodEntry method(String id) {
        return findMethod(id)
                .orElseThrow(() -> new InvalidInput(
                        "method",
                        "{} has no method '{}'.{}",
                        id(),
                        id,
                        Catalogue.hint(id, List.copyOf(methodsById.keySet()))));
    }

    /** The input that a user means by this name, in any letter case. */
    public Field input(String name) {
        for (Field field : inputFields) {
            if (field.name().equalsIgnoreCase(name)) {
                return field;
            }
        }
        List<String> names = task.inputs().fields().stream().map(Field::name).toList();
        throw new InvalidInput(
                name,
                "{} has no such input.{} Its inputs are {}.",
                id(),
                Catalogue.hint(name, names),
                String.join(", ", names));
    }

    public InputReader reader() {
        return new InputReader(this);
    }

    /** A new object with every input at its default. */
    public EObject defaults() {
        if (defaults == null) {
            EObject values = task.inputs().empty();
            for (Field field : inputFields) {
                field.defaultText().ifPresent(text -> field.set(values, FieldValues.ofDefault(catalogue, field, text)));
            }
            defaults = values;
        }
        return task.inputs().copy(defaults);
    }

    Field[] inputFields() {
        return inputFields;
    }

    Field[] outputFields() {
        return outputFields;
    }

    @Override
    public String toString() {
        return id();
    }
}
