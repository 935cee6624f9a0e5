package org.phasebench.ui.overview;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;

/** A view that follows the results of the open projects, and does no work while it is hidden. */
abstract class ResultsView extends ViewPart {
    private boolean behind;

    abstract void refresh();

    /** Call it last in {@code createPartControl}. */
    final void followResults(Control body) {
        OpenProjects.get().onResults().add(body, this::refreshIfShown);
        Environment.get().onUnits().add(body, this::refreshIfShown);
        List<Object> seen = new ArrayList<>();
        OpenProjects.get().onChange().add(body, () -> {
            List<Object> now = List.of(
                    OpenProjects.get().all().stream().map(OpenProject::name).toList(),
                    OpenProjects.get().current());
            if (!now.equals(seen)) {
                seen.clear();
                seen.addAll(now);
                refreshIfShown();
            }
        });
        IPartListener2 parts = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (behind && part.getPart(false) == ResultsView.this) {
                    behind = false;
                    refresh();
                }
            }
        };
        IWorkbenchPage page = getSite().getPage();
        page.addPartListener(parts);
        body.addListener(SWT.Dispose, event -> page.removePartListener(parts));
        refresh();
    }

    /** For what must be right even while the view is hidden. */
    void refreshTab() {}

    final void refreshIfShown() {
        refreshTab();
        behind = !getSite().getPage().isPartVisible(this);
        if (!behind) {
            refresh();
        }
    }
}
