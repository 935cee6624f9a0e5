package org.phasebench.api.chart;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Method;
import org.phasebench.api.Task;

/** The case that a chart is drawn for. Any thread may use it. Not for plug-ins to implement. */
public interface Plotter<I extends EObject, O extends EObject> {
    Task<I, O> task();

    /** A new copy of the case's inputs, free to be changed. */
    I inputs();

    /** The methods to draw, an office's own included. */
    List<Method<I, O>> methods();

    Method<I, O> chosen();

    /** Never throws for the sake of the inputs: a point that fails is a sample with no outputs. */
    Sample<O> calculate(Method<I, O> method, I inputs);

    /** As {@link #calculate}, with the profiles. */
    Sample<O> trace(Method<I, O> method, I inputs);
}
