package org.phasebench.ui.correlation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.MethodEntry;
import org.phasebench.formula.Diagnostic;
import org.phasebench.formula.FormulaFile;
import org.phasebench.io.FileFaults;
import org.phasebench.plugins.FoundPlugin;
import org.phasebench.ui.editor.CaseEditors;
import org.phasebench.ui.plugins.PluginLibrary;
import org.phasebench.ui.session.Background;
import org.phasebench.ui.session.Environment;
import org.phasebench.ui.widgets.Look;
import org.phasebench.ui.widgets.Page;
import org.phasebench.ui.widgets.PageView;
import org.phasebench.ui.widgets.Prompts;
import org.phasebench.ui.widgets.Words;

/** A formula file: its text and faults on the left, and on the right what it gives. Both follow typing. */
public final class FormulaEditor extends EditorPart {
    private static final String ID = "org.phasebench.ui.formulaEditor";
    private static final String SAVE = "Save Correlation";
    private static final int VERDICT_LINES = 5;

    private record Checked(FormulaFile file, Optional<MethodEntry> method) {}

    private final Background checking = new Background();
    private FormulaDocument document;
    private FormulaText text;
    private UnsavedFormulas unsaved;
    private PageView verdict;
    private DraftPreview preview;
    private List<Diagnostic> listed = List.of();

    /** A file that is open already is not read again. */
    public static void open(Path file) {
        Optional<Path> whole = Optional.of(file.toAbsolutePath().normalize());
        for (IEditorReference each : CaseEditors.page().getEditorReferences()) {
            if (each.getEditor(false) instanceof FormulaEditor editor
                    && editor.document.file().equals(whole)) {
                CaseEditors.page().activate(editor);
                return;
            }
        }
        try {
            open(FormulaDocument.read(whole.get()));
        } catch (IOException e) {
            Prompts.error("Open Correlation", file + " cannot be read: " + FileFaults.describe(e));
        }
    }

    static void open(FormulaDocument document) {
        try {
            CaseEditors.page().openEditor(document, ID);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        document = (FormulaDocument) input;
    }

    @Override
    public void createPartControl(Composite parent) {
        SashForm sides = Look.panes(new SashForm(parent, SWT.HORIZONTAL));
        Composite left = Look.panel(sides);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
        text = new FormulaText(left, document.opening());
        unsaved = new UnsavedFormulas(document, text);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(text);
        GridDataFactory.fillDefaults().applyTo(new Label(left, SWT.SEPARATOR | SWT.HORIZONTAL));
        verdict = new PageView(left);
        GridDataFactory.fillDefaults()
                .hint(0, VERDICT_LINES * verdict.getLineHeight())
                .applyTo(verdict);
        preview = new DraftPreview(sides, document.beside());

        TextHistory history = new TextHistory(text);
        takeOver("save", () -> doSave(new NullProgressMonitor()));
        takeOver("undo", history::undo);
        takeOver("redo", history::redo);
        text.addListener(SWT.Modify, event -> {
            firePropertyChange(PROP_DIRTY);
            check();
        });
        text.addListener(SWT.Dispose, event -> checking.cancel());
        verdict.addListener(SWT.MouseUp, event -> {
            int line = verdict.getLineIndex(event.y);
            if (line < listed.size() && verdict.getSelectionCount() == 0) {
                text.goTo(listed.get(line));
            }
        });
        PluginLibrary.get().onChange().add(text, this::check);
        check();
    }

    /** While this editor is in use, the command acts on its text instead of the project. */
    private void takeOver(String command, Runnable action) {
        getSite()
                .getService(IHandlerService.class)
                .activateHandler(Environment.BUNDLE + "." + command, new AbstractHandler() {
                    @Override
                    public Object execute(ExecutionEvent event) {
                        action.run();
                        return null;
                    }
                });
    }

    private void check() {
        String name = document.getName();
        String typed = text.getText();
        Catalogue catalogue = Environment.get().catalogue();
        checking.start(
                progress -> {
                    FormulaFile file = FormulaFile.check(name, typed, catalogue);
                    // If its id is taken, the method of that id is somebody else's.
                    return new Checked(
                            file,
                            file.methodId()
                                    .flatMap(id -> file.addedTo(catalogue)
                                            .task(file.taskId().orElseThrow())
                                            .findMethod(id))
                                    .filter(method -> method.origin().equals(file.origin())));
                },
                checked -> {
                    listed = checked.file().diagnostics();
                    text.mark(listed);
                    verdict.show(verdictOn(checked.file()), false);
                    preview.show(checked.method());
                });
    }

    private Page verdictOn(FormulaFile file) {
        Page page = new Page();
        listed.forEach(
                fault -> page.add(Words.sentence(fault.toString()), fault.isError() ? Look.error() : Look.warning())
                        .end());
        if (!file.isSound()) {
            return page.add("No case can use it until it is mended. F8 goes to the next fault.", Look.faint())
                    .end();
        }
        page.add("No errors. ", Look.ink(), Look.bold());
        switch (file.exampleCount()) {
            case 0 -> page.add("It has no worked example to guard against slips.", Look.warning());
            case 1 -> page.add("Its worked example passes.");
            default -> page.add("Its " + file.exampleCount() + " worked examples pass.");
        }
        return page.end().add(whereItStands(), Look.faint()).end();
    }

    private String whereItStands() {
        if (document.file().isEmpty()) {
            return "Save it to add it to every case of its task.";
        }
        Optional<FoundPlugin> found = PluginLibrary.get().plugins().found().stream()
                .filter(each -> each.file().equals(document.file().get()))
                .findFirst();
        if (found.isEmpty()) {
            return "It is in no plug-in folder, so no case has it. Install it with Window > Plug-ins.";
        }
        return isDirty()
                ? "Cases get your changes when you save."
                : found.get().problems().stream()
                        .findFirst()
                        .map(cause -> "It is not loaded: " + cause)
                        .orElse("It is saved, and every case of its task has it.");
    }

    @Override
    public boolean isDirty() {
        return text != null && !text.isDisposed() && !text.getText().equals(document.saved());
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        try {
            if (document.hasChangedOnDisk()
                    && Prompts.ask(SAVE, document.getName() + " has been changed by someone else.", "&Replace") != 0) {
                monitor.setCanceled(true);
                return;
            }
            document.save(text.getText(), PluginLibrary.get().plugins());
        } catch (IOException e) {
            monitor.setCanceled(true);
            Prompts.error(SAVE, document.getName() + " is not saved: " + FileFaults.describe(e));
            return;
        }
        unsaved.follow();
        setPartName(document.getName());
        firePropertyChange(PROP_DIRTY);
        PluginLibrary.get().reload();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSaveAs() {}

    @Override
    public void setFocus() {
        text.setFocus();
    }
}
