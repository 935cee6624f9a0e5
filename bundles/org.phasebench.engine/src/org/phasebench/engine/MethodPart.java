package org.phasebench.engine;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.NoResult;
import org.phasebench.api.Part;
import org.phasebench.api.Task;

/** A catalogue method, called from inside another. */
final class MethodPart<I extends EObject, O extends EObject> implements Part<I, O> {
    private final Calculation caller;
    private final MethodEntry method;
    private final Class<I> inputType;
    private final Class<O> outputType;
    private final List<Field> needed = new ArrayList<>();
    /** Nothing that a trial records is read, so all trials share one context. */
    private final Calculation trials;

    MethodPart(Calculation caller, MethodEntry method, Class<I> inputType, Class<O> outputType) {
        this.caller = caller;
        this.method = method;
        this.inputType = inputType;
        this.outputType = outputType;
        trials = caller.child(false);
        needed.add(method.task().definition().headline());
    }

    // The types were compared with the task's own when the part was asked for.
    @SuppressWarnings("unchecked")
    @Override
    public Task<I, O> task() {
        return (Task<I, O>) method.task().definition();
    }

    @Override
    public I newInputs() {
        return inputType.cast(method.task().defaults());
    }

    @Override
    public Part<I, O> needing(String... outputs) {
        for (String name : outputs) {
            needed.add(method.task().definition().outputs().field(name));
        }
        return this;
    }

    @Override
    public O trial(I inputs) {
        return run(inputs, trials);
    }

    @Override
    public O result(I inputs) {
        Calculation calculation = caller.child(caller.explains(), method.rangeVariables());
        try {
            method.check(inputs, method.task().inputFields(), calculation);
        } catch (InvalidInput e) {
            throw unusable(e);
        }
        O outputs = run(inputs, calculation);
        method.judge(inputs, outputs, calculation);
        caller.adopt(calculation, method);
        return outputs;
    }

    private O run(I inputs, Calculation calculation) {
        EObject outputs;
        try {
            outputs = method.run(inputs, calculation);
        } catch (InvalidInput e) {
            throw unusable(e);
        }
        for (int i = 0; i < needed.size(); i++) {
            Field output = needed.get(i);
            if (!MethodEntry.isGiven(output, outputs)) {
                throw new NoResult("It needs the {} of {}, which gives none.", output.name(), method.id());
            }
        }
        return outputType.cast(outputs);
    }

    /** The caller's own inputs were valid, so this is its failure and not the user's. */
    private NoResult unusable(InvalidInput fault) {
        return new NoResult(
                "It is built on {}, which cannot take its {}: {}",
                method.definition().label(),
                fault.input(),
                fault.reason());
    }
}
