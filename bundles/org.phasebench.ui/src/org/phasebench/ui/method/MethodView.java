package org.phasebench.ui.method;

import java.util.Optional;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.PageView;

/** What a user must know to trust the method that is selected in the editor, and its working for that case. */
public final class MethodView extends ViewPart {
    public static final String ID = "org.phasebench.ui.methodView";

    private Composite body;
    private Optional<LiveCase> followed = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        body = Look.panel(parent);
        body.setLayout(new FillLayout());
        rebuild();
        CaseEditors.follow(getSite().getPage(), body, live -> {
            if (!live.equals(followed)) {
                followed = live;
                rebuild();
            }
        });
    }

    private void rebuild() {
        for (Control old : body.getChildren()) {
            old.dispose();
        }
        followed.ifPresentOrElse(
                live -> new MethodPages(body, live),
                () -> new PageView(body)
                        .show(
                                new Page()
                                        .paragraph(
                                                "Open a case to see its method's source, equations, range and working.",
                                                Look.faint()),
                                false));
        body.layout();
    }

    @Override
    public void setFocus() {
        body.setFocus();
    }
}
