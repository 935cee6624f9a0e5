package org.phasebench.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.FluidSource;
import org.phasebench.api.Method;
import org.phasebench.api.Registry;
import org.phasebench.api.Task;

/** All that one plug-in registers, held back until it has finished without throwing. */
final class Registration implements Registry {
    record NewPhenomenon(String id, String label, Supplier<List<Task<?, ?>>> tasks) {}

    record NewMethod(Origin origin, String taskId, Class<?> inputType, Class<?> outputType, Method<?, ?> method) {}

    private final Origin origin;
    private final List<NewPhenomenon> phenomena = new ArrayList<>();
    private final List<NewMethod> methods = new ArrayList<>();
    private final List<FluidSource> fluids = new ArrayList<>();

    Registration(Contribution contribution) {
        origin = contribution.origin();
        contribution.plugin().contribute(this);
    }

    @Override
    public void phenomenon(String id, String label, Supplier<List<Task<?, ?>>> tasks) {
        phenomena.add(new NewPhenomenon(requireNonNull(id), requireNonNull(label), tasks));
    }

    @Override
    public <I extends EObject, O extends EObject> void method(
            String taskId, Class<I> inputType, Class<O> outputType, Method<I, O> method) {
        methods.add(new NewMethod(
                origin,
                requireNonNull(taskId),
                requireNonNull(inputType),
                requireNonNull(outputType),
                requireNonNull(method)));
    }

    @Override
    public void fluids(FluidSource source) {
        fluids.add(source);
    }

    List<NewPhenomenon> newPhenomena() {
        return phenomena;
    }

    List<NewMethod> newMethods() {
        return methods;
    }

    List<FluidSource> newFluids() {
        return fluids;
    }
}
