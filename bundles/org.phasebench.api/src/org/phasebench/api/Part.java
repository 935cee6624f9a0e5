package org.phasebench.api;

import org.eclipse.emf.ecore.EObject;

/** A method that another method is composed of. Its {@link NoResult} passes through. Not for plug-ins to implement. */
public interface Part<I extends EObject, O extends EObject> {
    Task<I, O> task();

    /** The task's inputs at their defaults. One such object may be changed and used again for every call. */
    I newInputs();

    /** Names outputs, besides the headline, without which the caller has no result. */
    Part<I, O> needing(String... outputs);

    /** A step of an iteration: nothing of it reaches the user, and its inputs are not checked. */
    O trial(I inputs);

    /** A call that the answer rests on: its broken limits and its warnings become the caller's, each once. */
    O result(I inputs);
}
