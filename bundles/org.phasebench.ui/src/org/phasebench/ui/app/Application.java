package org.phasebench.ui.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.phasebench.engine.Product;
import org.phasebench.model.file.ProjectFile;
import org.phasebench.ui.widgets.Look;

/** Runs the workbench until its window is closed. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        run(Arrays.stream(arguments)
                .filter(each -> each.endsWith(ProjectFile.EXTENSION))
                .map(Path::of)
                .toList());
        return EXIT_OK;
    }

    /** On the thread that is to be the UI thread. */
    public static void run(List<Path> files) throws IOException {
        // The layout comes from the perspective at every start, so that a stored one cannot outlive the views it names.
        System.setProperty("clearPersistedState", "true");
        System.setProperty("persistState", "false");
        // Native widgets need no style sheets, and the window opens sooner without their engine.
        System.setProperty("cssTheme", "none");
        String styles = FileLocator.toFileURL(
                        FrameworkUtil.getBundle(Application.class).getEntry("gtk.css"))
                .getPath();
        System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", styles);
        Display.setAppName(Product.NAME);
        Display display = PlatformUI.createDisplay();
        Look.install(display);
        try {
            PlatformUI.createAndRunWorkbench(display, new Advisor(files));
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
