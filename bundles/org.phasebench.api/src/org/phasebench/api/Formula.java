package org.phasebench.api;

/**
 * A pure function from a task's inputs to its outputs. It keeps no state and never changes its inputs. An output that
 * it does not set stays empty. It throws {@link NoResult} rather than give a last iterate.
 */
@FunctionalInterface
public interface Formula<I, O> {
    void calculate(I in, O out, Context context);
}
