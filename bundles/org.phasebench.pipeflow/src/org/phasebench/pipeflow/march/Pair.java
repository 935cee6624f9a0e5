package org.phasebench.pipeflow.march;

import org.phasebench.api.Context;

/** The void method and the friction method that a tube is marched with, by their ids in the catalogue. */
public record Pair(String voidMethod, String frictionMethod) {
    /** A task's calculation with any pair. */
    @FunctionalInterface
    public interface Apparatus<I, O> {
        void calculate(I in, O out, Pair pair, Context context);
    }
}
