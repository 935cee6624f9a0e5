package org.phasebench.api;

import org.eclipse.emf.ecore.EObject;

/** What surrounds one calculation of one method. Not for plug-ins to implement, nor to keep. */
public interface Context {
    /** Records an intermediate value for the range check and the report, and returns it. The last value stands. */
    double note(Variable variable, double value);

    Saturation saturation(Fluid fluid, double pressure);

    Saturation saturationAtTemperature(Fluid fluid, double temperature);

    State liquid(Fluid fluid, double pressure, double temperature);

    State vapour(Fluid fluid, double pressure, double temperature);

    /** A fluid that is not an input, such as the cooling water. */
    Fluid fluid(String name);

    /** Whether anyone will read warnings and remarks. Skip the work behind a costly one when nobody will. */
    boolean explains();

    /** Something that may make the numbers mislead. It leaves the status alone. Takes a {@link Message#of}. */
    void warn(String template, Object... arguments);

    /** Something that helps to read the numbers, such as the regime. */
    void remark(String template, Object... arguments);

    /** Whether anyone will draw the profiles. */
    boolean traces();

    /** Adds a point to the profile of a variable along a length or a time. */
    void trace(Variable variable, double position, double value);

    /**
     * A method of another task of the same bundle, built in or the office's own.
     *
     * @throws NoResult if it is not installed
     */
    <I extends EObject, O extends EObject> Part<I, O> part(
            String taskId, String methodId, Class<I> inputType, Class<O> outputType);

    /** A method of another bundle's task, worked by {@link Field} so that neither bundle needs the other to start. */
    default Part<EObject, EObject> part(String taskId, String methodId) {
        return part(taskId, methodId, EObject.class, EObject.class);
    }
}
