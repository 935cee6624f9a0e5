package org.phasebench.ui.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Those who are told of a change, on the UI thread. Each listens for as long as its widget lives. */
public final class Listeners {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public void add(Widget owner, Runnable listener) {
        listeners.add(guard(owner, listener));
    }

    /** For one that starts background work, which can then run while the others are told. */
    public void addFirst(Widget owner, Runnable listener) {
        listeners.addFirst(guard(owner, listener));
    }

    private Runnable guard(Widget owner, Runnable listener) {
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        };
        owner.addListener(SWT.Dispose, event -> listeners.remove(guarded));
        return guarded;
    }

    /** One that throws is logged, and does not leave the others stale. */
    public void tell() {
        listeners.forEach(listener -> SafeRunner.run(listener::run));
    }
}
