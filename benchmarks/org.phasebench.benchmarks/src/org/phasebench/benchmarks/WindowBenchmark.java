package org.phasebench.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.phasebench.model.file.ProjectFile;
import org.phasebench.model.tree.Projects;
import org.phasebench.ui.app.Application;
import org.phasebench.ui.commands.NewCaseHandler;
import org.phasebench.ui.editor.CaseEditor;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.files.ProjectFiles;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;

/**
 * Runs the real workbench and says when it is usable. Then it prints the delays of typing in each task or project file
 * that is a line of the environment variable {@code PHASEBENCH_TYPE_IN}.
 */
public final class WindowBenchmark implements IApplication {
    private static final long POLL = TimeUnit.MILLISECONDS.toNanos(10);

    @Override
    public Object start(IApplicationContext context) throws IOException {
        Thread.ofPlatform()
                .daemon()
                .uncaughtExceptionHandler((thread, failure) -> {
                    failure.printStackTrace();
                    Runtime.getRuntime().halt(1);
                })
                .start(WindowBenchmark::measure);
        Application.run(List.of());
        return EXIT_OK;
    }

    private static void measure() {
        while (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting()) {
            LockSupport.parkNanos(POLL);
        }
        Typist.await(() -> CaseEditors.page().getActiveEditor() != null);
        System.out.println("usable");
        System.getenv("PHASEBENCH_TYPE_IN").lines().forEach(subject -> {
            CaseEditor editor = Typist.ask(() -> open(subject));
            System.out.println(new Typist(editor).delays());
            Typist.tell(() -> OpenProjects.get().remove(editor.live().project()));
        });
        stopWorkbench();
    }

    private static CaseEditor open(String subject) {
        if (subject.endsWith(ProjectFile.EXTENSION)) {
            OpenProject project = ProjectFiles.open(Path.of(subject)).orElseThrow();
            return CaseEditors.open(project, Projects.cases(project.model()).getFirst());
        }
        return NewCaseHandler.add(
                ProjectFiles.create(), Environment.get().catalogue().task(subject), "");
    }

    private static void stopWorkbench() {
        new Application().stop();
    }

    @Override
    public void stop() {
        stopWorkbench();
    }
}
