package org.phasebench.api;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;

/** Takes what a {@link Plugin} adds. Not for plug-ins to implement. */
public interface Registry {
    /** Adds a phenomenon. Its tasks are built on first use, and their ids begin with {@code id} and a full stop. */
    void phenomenon(String id, String label, Supplier<List<Task<?, ?>>> tasks);

    /** Adds a method to a task of another bundle. Pass {@code EObject.class} twice to work by {@link Field}. */
    <I extends EObject, O extends EObject> void method(
            String taskId, Class<I> inputType, Class<O> outputType, Method<I, O> method);

    void fluids(FluidSource source);
}
