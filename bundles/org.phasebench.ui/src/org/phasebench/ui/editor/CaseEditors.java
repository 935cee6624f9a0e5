package org.phasebench.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.phasebench.model.Case;
import org.phasebench.ui.session.LiveCase;
import org.phasebench.ui.session.OpenProject;

/** Opens and finds case editors. */
public final class CaseEditors {
    private CaseEditors() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static CaseEditor open(OpenProject project, Case model) {
        return open(project, model, true);
    }

    /** @param activate false to leave the keyboard where it is */
    public static CaseEditor open(OpenProject project, Case model, boolean activate) {
        return open(new CaseInput(project, model), CaseEditor.ID, CaseEditor.class, activate);
    }

    /** For the editors of other things than cases. */
    public static <T> T open(PlainInput input, String id, Class<T> type) {
        return open(input, id, type, true);
    }

    private static <T> T open(PlainInput input, String id, Class<T> type, boolean activate) {
        if (page().getActivePart() instanceof IViewPart && page().isPageZoomed()) {
            // An enlarged view would hide the editor.
            page().setPartState(page().getActivePartReference(), IWorkbenchPage.STATE_RESTORED);
        }
        try {
            return Optional.ofNullable(page().openEditor(input, id, activate))
                    .filter(type::isInstance)
                    .map(type::cast)
                    .orElseThrow(
                            () -> new IllegalStateException("The editor of " + input.getName() + " failed to open"));
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The one in front. */
    public static Optional<CaseEditor> active() {
        return active(CaseEditor.class);
    }

    public static <T> Optional<T> active(Class<T> type) {
        return Optional.ofNullable(page())
                .map(IWorkbenchPage::getActiveEditor)
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** Tells a view which case is in front, soon and after each change, for as long as its widget lives. */
    public static void follow(IWorkbenchPage page, Widget owner, Consumer<Optional<LiveCase>> listener) {
        Runnable tell = () -> owner.getDisplay().asyncExec(() -> {
            if (!owner.isDisposed()) {
                listener.accept(active().map(CaseEditor::live));
            }
        });
        IPartListener2 parts = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                tell.run();
            }

            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                tell.run();
            }

            @Override
            public void partVisible(IWorkbenchPartReference part) {
                tell.run();
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                tell.run();
            }
        };
        page.addPartListener(parts);
        owner.addListener(SWT.Dispose, event -> page.removePartListener(parts));
        tell.run();
    }
}
