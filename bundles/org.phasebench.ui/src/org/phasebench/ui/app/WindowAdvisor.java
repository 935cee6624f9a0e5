package org.phasebench.ui.app;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.services.IEvaluationService;
import org.phasebench.engine.Product;
import org.phasebench.ui.files.ProjectFiles;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;

/** The window's size, trim and title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final Point ROOMY = new Point(1600, 1000);

    private List<Object> commandState = List.of();

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(ROOMY.x, screen.width), Math.min(ROOMY.y, screen.height)));
        window.setTitle(Product.NAME);
        window.setShowCoolBar(true);
        window.setShowPerspectiveBar(false);
        window.setShowStatusLine(false);
    }

    @Override
    public void postWindowOpen() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        Rectangle screen = shell.getMonitor().getClientArea();
        if (screen.width <= ROOMY.x || screen.height <= ROOMY.y) {
            shell.setMaximized(true);
        }
        OpenProjects.get().onChange().add(shell, this::followProjects);
    }

    /** Asking every tool item for its state is slow, so it is done only when the answer may differ. */
    private void followProjects() {
        var current = OpenProjects.get().current();
        String title =
                current.map(project -> ProjectFiles.title(project) + " – ").orElse("") + Product.NAME;
        List<Object> state = List.of(
                title,
                current.flatMap(OpenProject::undoable).isPresent(),
                current.flatMap(OpenProject::redoable).isPresent());
        if (!state.equals(commandState)) {
            commandState = state;
            getWindowConfigurer().setTitle(title);
            IWorkbenchWindow window = getWindowConfigurer().getWindow();
            window.getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_PART_NAME);
        }
    }
}
