package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.phasebench.ui.app.Application;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.PageView;
import org.phasebench.units.UnitSet;

/**
 * Drives a live workbench from a test's thread: extend a test class with it. A process can run the workbench only once,
 * so all tests share one. Each starts with nothing open, and fails if it leaves anything in the error log.
 */
public final class Driver implements BeforeEachCallback, AfterEachCallback {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final List<String> LOGGED = new CopyOnWriteArrayList<>();

    private static boolean started;

    @Override
    public void beforeEach(ExtensionContext context) {
        if (!started) {
            started = true;
            start();
        }
    }

    private static void start() {
        System.setProperty("phasebench.install", System.getProperty("phasebench.root"));
        Platform.addLogListener((status, plugin) -> {
            if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
                LOGGED.add(status.toString());
            }
        });
        SafeRunnable.setIgnoreErrors(true);
        Thread.ofPlatform().daemon().name("Workbench").start(() -> {
            try {
                Application.run(List.of());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        poll(
                "the workbench has started",
                () -> PlatformUI.isWorkbenchRunning()
                        && !PlatformUI.getWorkbench().isStarting());
        await("the start page is shown", () -> window().getActivePage().getActiveEditor() != null);
    }

    private static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    @Override
    public void afterEach(ExtensionContext context) {
        run(() -> {
            Arrays.stream(window().getShell().getShells())
                    .filter(Shell::isVisible)
                    .forEach(Shell::close);
            OpenProjects.get().all().forEach(OpenProjects.get()::remove);
            Environment.get().setUnits(UnitSet.METRIC);
        });
        List<String> logged = List.copyOf(LOGGED);
        LOGGED.clear();
        assertEquals(List.of(), logged, "The error log");
    }

    /** Asks on the UI thread. */
    public static <T> T get(Callable<T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            try {
                answer.complete(question.call());
            } catch (Exception | AssertionError e) {
                answer.completeExceptionally(e);
            }
        });
        try {
            return answer.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            throw new AssertionError("On the UI thread: " + e.getCause(), e);
        }
    }

    public static void run(Runnable action) {
        get(() -> {
            action.run();
            return true;
        });
    }

    /** For an action that opens a dialog, and so does not return until the test has answered it. */
    public static void begin(Runnable action) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(action);
    }

    /** @param what completes "waited until" */
    public static void await(String what, Callable<Boolean> condition) {
        poll(what, () -> get(condition));
    }

    /** Until some page within the control holds these words. */
    public static void awaitText(Control root, String words) {
        await(
                "a page says " + words,
                () -> all(root, PageView.class).stream()
                        .anyMatch(page -> page.getText().contains(words)));
    }

    private static void poll(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                fail("Waited in vain until " + what + ". The error log: " + LOGGED);
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
    }

    /** As from the menu, on the UI thread. The id is that in {@code plugin.xml}, without the bundle's name. */
    public static void command(String id) {
        try {
            window().getService(IHandlerService.class).executeCommand(Environment.BUNDLE + "." + id, null);
        } catch (CommandException e) {
            throw new AssertionError(id, e);
        }
    }

    public static Shell awaitDialog(String title) {
        await("the dialog " + title + " is open", () -> dialog(title).isPresent());
        return get(() -> dialog(title).orElseThrow());
    }

    private static Optional<Shell> dialog(String title) {
        return Arrays.stream(window().getShell().getDisplay().getShells())
                .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                .findFirst();
    }

    /** Presses a button that closes its dialog. */
    public static void press(Shell dialog, String label) {
        Button button = get(() -> all(dialog, Button.class).stream()
                .filter(each -> each.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow());
        run(() -> button.notifyListeners(SWT.Selection, new Event()));
        await("the dialog has closed", dialog::isDisposed);
    }

    /** The controls of one type at any depth, on the UI thread. */
    public static <T> List<T> all(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    public static Shell shell() {
        return get(() -> window().getShell());
    }

    public static Path checkout() {
        return Path.of(System.getProperty("phasebench.root"));
    }
}
