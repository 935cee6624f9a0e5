package org.phasebench.ui.work;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PlatformUI;
import org.phasebench.api.InvalidInput;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Progress;
import org.phasebench.engine.table.TableException;
import org.phasebench.io.FileFaults;
import org.phasebench.ui.session.Background;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.Words;

/** Work that the user waits for, such as reading or writing a file. If it lasts, a dialog offers to cancel it. */
public final class Waiting {
    public static final String CALCULATING = "Calculating…";

    /** Runs off the UI thread. */
    public interface Job<T> {
        T run(Progress progress) throws IOException;
    }

    private Waiting() {}

    /** @return empty if it was cancelled, or failed and the user has been told why */
    public static <T> Optional<T> run(String title, Job<T> job) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                try {
                    result.set(job.run(monitor::isCanceled));
                } catch (CancellationException e) {
                    throw new InterruptedException();
                } catch (IOException e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException e) {
            Prompts.error(title, explain(e.getCause()));
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        return Optional.ofNullable(result.get());
    }

    /** Only what the user cannot have caused is logged. */
    public static String explain(Throwable failure) {
        return switch (failure) {
            case TableException refusal -> refusal.getMessage();
            case InvalidInput refusal -> Words.of(Notice.of(refusal));
            case IOException fault -> "The file could not be written: " + FileFaults.describe(fault) + ".";
            default -> {
                Background.log(failure);
                yield "It could not be calculated: " + failure;
            }
        };
    }
}
