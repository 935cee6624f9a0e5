package org.phasebench.engine;

import java.util.concurrent.CancellationException;

/** How long work reports and is stopped. It is called from many threads. */
@FunctionalInterface
public interface Progress {
    Progress NONE = () -> false;

    boolean isCancelled();

    default void report(long done, long total) {}

    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
