package org.phasebench.ui.app;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.phasebench.ui.method.MethodView;
import org.phasebench.ui.tree.ProjectsView;

/** The arrangement of the window. Further views join the Method view through {@code plugin.xml}. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.phasebench.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.76f, layout.getEditorArea());
        below.addView(MethodView.ID);
        layout.addView(ProjectsView.ID, IPageLayout.LEFT, 0.135f, layout.getEditorArea());
        layout.getViewLayout(ProjectsView.ID).setCloseable(false);
        layout.getViewLayout(MethodView.ID).setCloseable(false);
    }
}
