package org.phasebench.ui.app;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.phasebench.ui.correlation.UnsavedFormulas;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.files.DiskWatch;
import org.phasebench.ui.files.Memory;
import org.phasebench.ui.files.ProjectFiles;
import org.phasebench.ui.files.UnsavedWork;
import org.phasebench.ui.overview.ProblemsView;
import org.phasebench.ui.plugins.PluginLibrary;
import org.phasebench.ui.session.OpenProjects;

/** What happens when the workbench starts and stops. */
final class Advisor extends WorkbenchAdvisor {
    private final List<Path> files;
    private Optional<UnsavedWork> unsaved = Optional.empty();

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
            Shell window = CaseEditors.page().getWorkbenchWindow().getShell();
            PluginLibrary.get().reload();
            unsaved = UnsavedWork.guard(window);
            Memory.restore(() -> unsaved.ifPresent(UnsavedWork::offer));
            files.forEach(ProjectFiles::open);
            UnsavedFormulas.offer();
            DiskWatch.install(window);
            // A view is built only when it is first asked for, and this one counts the problems on its tab.
            CaseEditors.page().findView(ProblemsView.ID);
            StartPage.showWheneverNothingIsOpen();
        });
    }

    @Override
    public boolean preShutdown() {
        // Formula files are asked about first, since the platform would ask only when it is too late to go on.
        IEditorReference[] edited = Arrays.stream(CaseEditors.page().getEditorReferences())
                .filter(IEditorReference::isDirty)
                .toArray(IEditorReference[]::new);
        if (!CaseEditors.page().closeEditors(edited, true)
                || !OpenProjects.get().all().stream().allMatch(ProjectFiles::mayClose)) {
            return false;
        }
        Memory.remember();
        unsaved.ifPresent(UnsavedWork::close);
        return true;
    }
}
