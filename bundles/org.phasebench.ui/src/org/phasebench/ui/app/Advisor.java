package org.phasebench.ui.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.phasebench.ui.files.ProjectFiles;
import org.phasebench.ui.session.OpenProjects;

/** What happens when the workbench starts and stops. */
final class Advisor extends WorkbenchAdvisor {
    private final List<Path> files;

    Advisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        Display.getCurrent().asyncExec(() -> {
            files.forEach(ProjectFiles::open);
            StartPage.showWheneverNothingIsOpen();
        });
    }

    @Override
    public boolean preShutdown() {
        return OpenProjects.get().all().stream().allMatch(ProjectFiles::mayClose);
    }
}
