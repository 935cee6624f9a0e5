package org.phasebench.ui.files;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.phasebench.model.file.ProjectText;
import org.phasebench.model.file.Recovery;
import org.phasebench.model.file.StateFolder;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.widgets.Prompts;

/** Keeps a copy of every project with unsaved changes, and offers back the copies that a crash has left. */
public final class UnsavedWork {
    private static final String TITLE = "Unsaved Work";
    private static final int LEAST_WAIT_MILLIS = 1500;
    /** Taking a copy holds up the window, so a large project is copied less often: a twentieth of the time at most. */
    private static final int WAIT_PER_COPYING = 20;

    private static final int CLOSING_SECONDS = 10;
    private static final DateTimeFormatter WHEN =
            DateTimeFormatter.ofPattern("yyyy-MM-dd 'at' HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

    private interface DiskWork {
        void run() throws IOException;
    }

    private final Recovery recovery;
    private final Shell window;
    private final ExecutorService disk = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("Phasebench recovery").factory());
    /** The revision of each project that its copy holds. */
    private final Map<OpenProject, Integer> copied = new HashMap<>();

    private int waitMillis = LEAST_WAIT_MILLIS;
    private boolean waiting;
    private boolean warned;

    private UnsavedWork(Recovery recovery, Shell window) {
        this.recovery = recovery;
        this.window = window;
        OpenProjects.get().onChange().add(window, this::changed);
    }

    /** Empty if there is nowhere to keep copies, which the user is told. */
    public static Optional<UnsavedWork> guard(Shell window) {
        try {
            return Optional.of(new UnsavedWork(Recovery.open(), window));
        } catch (IOException e) {
            warn(e);
            return Optional.empty();
        }
    }

    private static void warn(IOException cause) {
        Prompts.error(
                TITLE,
                "Copies of unsaved work cannot be kept in " + StateFolder.path()
                        + ", so a crash would lose it. Save often.\n\n" + cause);
    }

    /** A copy that is neither recovered nor discarded is offered again at the next start. */
    public void offer() {
        try {
            recovery.list().forEach(this::offer);
        } catch (IOException e) {
            warn(e);
        }
    }

    private void offer(Recovery.Copy copy) {
        String question = "Phasebench ended without saving the changes to "
                + copy.original().map(Path::toString).orElse("an untitled project") + ". They were kept on "
                + WHEN.format(copy.written()) + ".\n\nRecovering them changes no file until you save."
                + " If you cancel, you are asked again at the next start.";
        int answer = Prompts.ask(TITLE, question, "&Recover", "&Discard");
        try {
            if (answer == 0) {
                OpenProject project = OpenProjects.get().add(recovery.restore(copy), "Recovered");
                project.markDirty();
                copied.put(project, project.revision());
                ProjectFiles.show(project);
            } else if (answer == 1) {
                recovery.discard(copy);
            }
        } catch (IOException e) {
            Prompts.error(TITLE, e.getMessage());
        }
    }

    private void changed() {
        for (OpenProject project : List.copyOf(copied.keySet())) {
            if (!project.isDirty() || !OpenProjects.get().all().contains(project)) {
                discard(project);
            }
        }
        if (!waiting) {
            waiting = true;
            window.getDisplay().timerExec(waitMillis, this::copy);
        }
    }

    private void copy() {
        waiting = false;
        if (disk.isShutdown() || window.isDisposed()) {
            return;
        }
        long start = System.nanoTime();
        for (OpenProject project : OpenProjects.get().all()) {
            if (project.isDirty() && !Objects.equals(copied.put(project, project.revision()), project.revision())) {
                String text = ProjectText.format(project.model());
                later(() -> recovery.write(project.file(), text));
            }
        }
        long took = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        waitMillis = (int) Math.max(LEAST_WAIT_MILLIS, WAIT_PER_COPYING * took);
        Memory.remember();
    }

    private void discard(OpenProject project) {
        copied.remove(project);
        later(() -> recovery.discard(project.file()));
    }

    private void later(DiskWork work) {
        Display display = window.getDisplay();
        disk.execute(() -> {
            try {
                work.run();
            } catch (IOException e) {
                display.asyncExec(() -> warnOnce(e));
            }
        });
    }

    private void warnOnce(IOException cause) {
        if (!warned && !disk.isShutdown()) {
            warned = true;
            warn(cause);
        }
    }

    /** Once the user has saved, or chosen not to save, every project. */
    public void close() {
        List.copyOf(copied.keySet()).forEach(this::discard);
        later(recovery::close);
        disk.shutdown();
        try {
            disk.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
