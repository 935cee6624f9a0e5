package org.phasebench.ui.work;

import org.phasebench.engine.Progress;

/** How much of some work is done. Any thread may report and ask. */
final class Share {
    private volatile double done;

    Progress of(Progress cancellation) {
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return cancellation.isCancelled();
            }

            @Override
            public void report(long part, long whole) {
                done = (double) part / Math.max(1, whole);
            }
        };
    }

    int in(int steps) {
        return (int) (steps * done);
    }
}
