package org.phasebench.engine;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.InvalidInput;

/**
 * The inputs of a task as they were read.
 *
 * @param values not to be changed, nor trusted if there are faults
 */
public record Inputs(TaskEntry task, EObject values, List<InvalidInput> faults) {
    public Inputs {
        faults = List.copyOf(faults);
    }

    /** A copy that may be changed, as a sweep does. */
    public EObject copyOfValues() {
        return task.definition().inputs().copy(values);
    }
}
