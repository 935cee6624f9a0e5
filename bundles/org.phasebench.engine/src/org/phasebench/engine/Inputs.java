package org.phasebench.engine;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.Message;

/**
 * The inputs of a task as they were read.
 *
 * @param values not to be changed, nor trusted if there are faults
 */
public record Inputs(TaskEntry task, EObject values, List<InvalidInput> faults) {
    public Inputs {
        faults = List.copyOf(faults);
    }

    /** False where another input rules it out, as a cylinder does the thickness of a plate. */
    public boolean applies(Field field) {
        return field.condition()
                .map(condition -> {
                    Field other = task.input(condition.input());
                    return condition.words().isEmpty()
                            ? other.isSet(values)
                            : condition.words().contains(other.word(values));
                })
                .orElse(true);
    }

    /** A copy that may be changed, as a sweep does. */
    public EObject copyOfValues() {
        return task.definition().inputs().copy(values);
    }

    /** The warning of each fluid that has a property overridden. */
    public List<Message> overrides() {
        List<Message> warnings = new ArrayList<>(0);
        for (Field field : task.inputFields()) {
            if (field.type() == Field.Type.FLUID && field.get(values) instanceof OverriddenFluid fluid) {
                warnings.add(fluid.warning());
            }
        }
        return warnings;
    }

    /** What every outcome says of fluids that are in-house or overridden, for work that keeps no messages. */
    public List<Notice> fluidNotices() {
        return Sources.ofFluids(this);
    }
}
