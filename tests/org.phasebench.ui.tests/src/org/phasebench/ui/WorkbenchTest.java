package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

/** A process can run the workbench only once, so it is started on a thread of its own and driven from the test. */
class WorkbenchTest {
    @Test
    void opensItsPerspective() throws Exception {
        CompletableFuture<IWorkbench> started = new CompletableFuture<>();
        Thread thread = Thread.ofPlatform().daemon().start(() -> {
            var display = PlatformUI.createDisplay();
            display.timerExec(0, new Runnable() {
                @Override
                public void run() {
                    if (PlatformUI.isWorkbenchRunning()
                            && !PlatformUI.getWorkbench().isStarting()) {
                        started.complete(PlatformUI.getWorkbench());
                    } else {
                        display.timerExec(50, this);
                    }
                }
            });
            PlatformUI.createAndRunWorkbench(display, new Advisor());
        });
        IWorkbench workbench = started.get(2, TimeUnit.MINUTES);

        String perspective = workbench
                .getDisplay()
                .syncCall(() -> workbench
                        .getWorkbenchWindows()[0]
                        .getActivePage()
                        .getPerspective()
                        .getId());

        assertEquals(Perspective.ID, perspective);
        workbench.getDisplay().asyncExec(workbench::close);
        thread.join(TimeUnit.MINUTES.toMillis(1));
    }
}
