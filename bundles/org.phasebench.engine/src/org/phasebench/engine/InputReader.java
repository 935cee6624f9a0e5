package org.phasebench.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;

/** Gathers the inputs of one calculation. What is not given takes its default, and every fault is kept. */
public final class InputReader {
    public static final double ATMOSPHERE = 101_325;

    private final TaskEntry task;
    private final List<Field> mentioned = new ArrayList<>();
    private final List<Field> given = new ArrayList<>();
    private final List<InvalidInput> faults = new ArrayList<>();
    private final EObject values;
    private double atmosphere = ATMOSPHERE;

    InputReader(TaskEntry task) {
        this.task = task;
        values = defaultsOf(task);
    }

    private InputReader(InputReader original) {
        task = original.task;
        values = task.definition().inputs().copy(original.values);
        atmosphere = original.atmosphere;
        mentioned.addAll(original.mentioned);
        given.addAll(original.given);
        faults.addAll(original.faults);
    }

    /** One that goes on from what has been read so far, and leaves this one as it is. */
    public InputReader copy() {
        return new InputReader(this);
    }

    private EObject defaultsOf(TaskEntry entry) {
        try {
            return entry.defaults();
        } catch (InvalidInput e) {
            faults.add(e);
            return entry.definition().inputs().empty();
        }
    }

    /** Sets what later gauge pressures are measured over. */
    public InputReader atmosphere(double pressure) {
        atmosphere = pressure;
        return this;
    }

    /** A bare number is SI. Empty text, or {@code none}, leaves an optional input blank. */
    public InputReader text(String name, String text) {
        return read(name, field -> {
            boolean blank = field.isOptional() ? FieldValues.isBlank(text) : text.isBlank();
            return blank ? null : FieldValues.parse(task.catalogue(), field, text, atmosphere);
        });
    }

    public InputReader number(String name, double si) {
        return read(name, field -> FieldValues.ofNumber(field, si));
    }

    /** A value that already has the field's Java type, such as a fluid; null is blank. */
    public InputReader value(String name, Object value) {
        return read(name, field -> value);
    }

    /** Records a fault that the caller found, such as a broken link. */
    public InputReader fault(InvalidInput fault) {
        faults.add(fault);
        return this;
    }

    private InputReader read(String name, Function<Field, Object> reading) {
        try {
            Field field = task.input(name.strip());
            if (mentioned.contains(field)) {
                throw new InvalidInput(field.name(), "it is given twice.");
            }
            mentioned.add(field);
            Object value = reading.apply(field);
            if (value != null) {
                requireNoRival(field);
                given.add(field);
                field.set(values, value);
            } else if (field.isOptional()) {
                field.unset(values);
            } else {
                throw new InvalidInput(field.name(), "it needs a value.");
            }
        } catch (InvalidInput e) {
            faults.add(e);
        }
        return this;
    }

    private void requireNoRival(Field field) {
        if (field.isOptional() && field.either().isPresent()) {
            for (Field other : given) {
                if (other.either().equals(field.either())) {
                    throw new InvalidInput(field.name(), "give either {} or {}, not both.", other.name(), field.name());
                }
            }
        }
    }

    public Inputs done() {
        for (Field field : mentioned) {
            if (faults.isEmpty() && field.isOptional() && field.either().isPresent()) {
                requireOneOfGroup(field);
            }
        }
        return new Inputs(task, values, faults);
    }

    private void requireOneOfGroup(Field member) {
        List<Field> group = task.definition().inputs().fields().stream()
                .filter(field -> field.either().equals(member.either()))
                .toList();
        if (group.stream().noneMatch(field -> field.isSet(values))) {
            List<String> names = group.stream().map(Field::name).toList();
            faults.add(new InvalidInput(member.name(), "give either {}.", String.join(" or ", names)));
        }
    }
}
