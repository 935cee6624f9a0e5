package org.phasebench.engine;

import java.util.concurrent.CancellationException;

/** How long work reports and is stopped. It is called from many threads. */
@FunctionalInterface
public interface Progress {
    Progress NONE = () -> false;

    boolean isCancelled();

    default void report(long done, long total) {}

    /** For a stretch of this work that counts from zero, when so much of the whole has been done before it. */
    default Progress part(long before, long whole) {
        Progress outer = this;
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return outer.isCancelled();
            }

            @Override
            public void report(long done, long total) {
                outer.report(before + done, whole);
            }
        };
    }

    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
