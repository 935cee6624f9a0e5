package org.phasebench.ui;

import org.eclipse.ui.application.WorkbenchAdvisor;

/** Configures the workbench. */
final class Advisor extends WorkbenchAdvisor {
    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }
}
