package org.phasebench.ui.session;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.phasebench.engine.Progress;

/**
 * Work off the UI thread of which only the latest matters: starting more cancels what is running, and its answer is
 * never delivered. Call it on the UI thread, where the answers also arrive.
 */
public final class Background {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(
            Thread.ofPlatform().daemon().name("Phasebench calculation ", 1).factory());

    /** Shorter waits pass unnoticed, and saying so would only make the window flicker. */
    private static final int PATIENCE_MILLIS = 150;

    private final Display display = Display.getCurrent();
    private final Runnable whenSlow;
    private volatile Object wanted;
    private Object wait;
    private boolean slow;

    public Background() {
        this(() -> {});
    }

    /** @param whenSlow runs when an answer has been awaited long enough that what is shown must be marked as stale */
    public Background(Runnable whenSlow) {
        this.whenSlow = whenSlow;
    }

    /** A failure is logged. */
    public <T> void start(Function<Progress, T> work, Consumer<T> answer) {
        start(work, answer, Background::log);
    }

    public static void log(Throwable failure) {
        ILog.of(Background.class).error("A calculation failed", failure);
    }

    public <T> void start(Function<Progress, T> work, Consumer<T> answer, Consumer<Throwable> failure) {
        Object ticket = new Object();
        if (wanted == null) {
            wait = ticket;
            display.timerExec(PATIENCE_MILLIS, () -> runOutOfPatience(ticket));
        }
        wanted = ticket;

        THREADS.execute(() -> {
            try {
                T result = work.apply(() -> wanted != ticket);
                deliver(ticket, () -> answer.accept(result));
            } catch (CancellationException superseded) {
                deliver(ticket, () -> {});
            } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
                deliver(ticket, () -> failure.accept(e));
            }
        });
    }

    private void runOutOfPatience(Object ticket) {
        if (wait == ticket && wanted != null) {
            slow = true;
            whenSlow.run();
        }
    }

    private void deliver(Object ticket, Runnable delivery) {
        try {
            display.asyncExec(() -> {
                if (wanted == ticket) {
                    cancel();
                    delivery.run();
                }
            });
        } catch (SWTException windowHasClosed) {
            wanted = null;
        }
    }

    public boolean isRunning() {
        return wanted != null;
    }

    public boolean isSlow() {
        return slow;
    }

    public void cancel() {
        wanted = null;
        slow = false;
    }
}
