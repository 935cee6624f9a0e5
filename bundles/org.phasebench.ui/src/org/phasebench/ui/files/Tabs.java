package org.phasebench.ui.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.MultiPartInitException;
import org.eclipse.ui.PartInitException;
import org.phasebench.ui.editor.CaseEditor;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.editor.CaseInput;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.settings.ProjectEditor;

/** Tabs of cases and project pages whose editors are built only when first shown, since each takes a moment. */
public final class Tabs implements IEditorMatchingStrategy {
    /** Without this the platform would not know an unbuilt tab, and would open a second. */
    @Override
    public boolean matches(IEditorReference tab, IEditorInput input) {
        return inputOf(tab).equals(input);
    }

    static IEditorInput inputOf(IEditorReference tab) {
        try {
            return tab.getEditorInput();
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    /** @param front the index of the one to show */
    static void open(List<IEditorInput> inputs, int front) {
        IWorkbenchPage page = CaseEditors.page();
        String[] ids = inputs.stream()
                .map(input -> input instanceof CaseInput ? CaseEditor.ID : ProjectEditor.ID)
                .toArray(String[]::new);
        List<IEditorReference> unbuilt = new ArrayList<>();
        // Heard before the editor in front, whose closing would build the next.
        OpenProjects.get().onChange().add(page.getWorkbenchWindow().getShell(), () -> follow(page, unbuilt));
        try {
            page.openEditors(inputs.toArray(IEditorInput[]::new), ids, null, IWorkbenchPage.MATCH_INPUT, front);
        } catch (MultiPartInitException e) {
            throw new IllegalStateException(e);
        }
        Arrays.stream(page.getEditorReferences())
                .filter(tab -> inputs.contains(inputOf(tab)))
                .forEach(unbuilt::add);
    }

    /** Closes and renames them, as a built editor does for itself. */
    private static void follow(IWorkbenchPage page, List<IEditorReference> unbuilt) {
        if (unbuilt.isEmpty()) {
            return;
        }
        unbuilt.retainAll(List.of(page.getEditorReferences()));
        List<IEditorReference> orphans =
                unbuilt.stream().filter(tab -> !isOpen(inputOf(tab))).toList();
        unbuilt.removeIf(tab -> orphans.contains(tab) || tab.getEditor(false) != null);
        if (!orphans.isEmpty()) {
            page.closeEditors(orphans.toArray(IEditorReference[]::new), false);
        }
        List.copyOf(unbuilt).stream()
                .filter(tab -> !tab.getPartName().equals(inputOf(tab).getName()))
                .forEach(tab -> tab.getEditor(true));
    }

    private static boolean isOpen(IEditorInput input) {
        return input instanceof CaseInput shown
                ? OpenProjects.get()
                        .ownerOf(shown.model())
                        .filter(shown.project()::equals)
                        .isPresent()
                : OpenProjects.get().all().contains(((ProjectEditor.ProjectInput) input).project());
    }
}
